package input

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/token"
)

// tagKinds holds the tags that say no more than what kind of value follows.
var tagKinds = map[string]Kind{
	"!!null": Null, "!!seq": List, "!!map": Map, "!!python/tuple": List,
	"!!str": Scalar, "!!int": Scalar, "!!float": Scalar, "!!bool": Scalar, "!!timestamp": Scalar, "!!merge": Scalar,
}

// size is how much a value holds, with its aliases expanded.
type size struct{ values, bytes int }

// anchor is a value that aliases share, so that they cost no memory. Its node is nil until it is complete.
type anchor struct {
	node *Node
	size
}

// builder turns the library's tree into nodes.
type builder struct {
	source
	anchors map[string]*anchor
	tight   map[*token.Token]bool // the tokens that start with a digit right after a comma inside brackets
	total   size
}

// newBuilder must run before the parser, which relinks the tokens.
func newBuilder(s source, tokens token.Tokens) *builder {
	b := &builder{source: s, anchors: map[string]*anchor{}, tight: map[*token.Token]bool{}}
	for _, t := range tokens {
		if follows(t, token.CollectEntryType) && t.Origin != "" && t.Origin[0] >= '0' && t.Origin[0] <= '9' {
			b.tight[t] = true
		}
	}
	return b
}

func (b *builder) count(more size, pos Pos) error {
	b.total = size{b.total.values + more.values, b.total.bytes + more.bytes}
	switch {
	case b.total.values > MaxValues:
		return pos.Errorf("the file has more than the limit of %d values, with its aliases expanded", MaxValues)
	case b.total.bytes > MaxFileSize && len(b.anchors) > 0:
		return pos.Errorf("the file is larger than the limit of %d MiB, with its aliases expanded", MaxFileSize>>20)
	}
	return nil
}

func (b *builder) build(from ast.Node, pos Pos, depth int) (*Node, error) {
	if depth > MaxDepth {
		return nil, pos.Wrap(errTooDeep)
	}
	n := &Node{Kind: Scalar, Pos: pos}
	var err error
	switch v := from.(type) {
	case *ast.AnchorNode:
		return b.buildAnchor(v, pos, depth)
	case *ast.AliasNode:
		return b.buildAlias(v, pos, depth)
	case *ast.TagNode:
		return b.buildTagged(v, pos, depth)
	case *ast.MappingNode:
		err = b.fillMap(n, v.Values, depth)
	case *ast.MappingValueNode:
		err = b.fillMap(n, []*ast.MappingValueNode{v}, depth)
	case *ast.SequenceNode:
		err = b.fillList(n, v.Values, depth)
	case *ast.NullNode:
		n.Kind, n.blank = Null, v.Token.Type == token.ImplicitNullType
	case *ast.LiteralNode:
		n.Value = v.Value.Value
	case ast.ScalarNode:
		n.Value, n.bare = v.GetToken().Value, isPlain(v.GetToken())
	default:
		err = pos.Errorf("this YAML is not read; write keys with values, lists and single values")
	}
	if err != nil {
		return nil, err
	}
	return n, b.count(size{1, len(n.Value)}, pos)
}

func (b *builder) buildAnchor(from *ast.AnchorNode, pos Pos, depth int) (n *Node, err error) {
	a, before := &anchor{}, b.total
	b.anchors[from.Name.GetToken().Value] = a
	if a.node, err = b.build(from.Value, pos, depth); err != nil {
		return nil, err
	}
	a.size = size{b.total.values - before.values, b.total.bytes - before.bytes}
	return a.node, nil
}

func (b *builder) buildAlias(from *ast.AliasNode, pos Pos, depth int) (*Node, error) {
	a := b.anchors[from.Value.GetToken().Value]
	switch {
	case a == nil:
		return nil, pos.Errorf(`the alias %s has no anchor above it; put text that starts with "*" in quotes`, from)
	case a.node == nil:
		return nil, pos.Errorf("the alias %s is inside its own anchor", from)
	case depth+a.node.height() > MaxDepth:
		return nil, pos.Wrap(errTooDeep)
	}
	n := *a.node
	n.Pos = pos
	return &n, b.count(a.size, pos)
}

// height is the number of levels below n.
func (n *Node) height() (levels int) {
	for _, item := range n.Items {
		levels = max(levels, 1+item.height())
	}
	return levels
}

func (b *builder) buildTagged(from *ast.TagNode, pos Pos, depth int) (*Node, error) {
	n, err := b.build(from.Value, pos, depth)
	if err != nil {
		return nil, err
	}
	tag := strings.TrimSpace(from.Start.Value)
	value, isNull := from.Value.(*ast.NullNode)
	switch {
	case n.blank:
	case tag == "!!str" && isNull:
		return pos.Scalar(value.Token.Value), nil
	case n.Kind != tagKinds[tag]:
		return nil, pos.Errorf("the tag %s does not fit its value; remove it", tag)
	}
	return n, nil
}

// child returns the place of the value under a key or an index that is written at t.
func (b *builder) child(parent *Node, step string, t *token.Token) Pos {
	at := parent.child(step)
	at.Line = b.at(t).Line
	return at
}

func (b *builder) fillMap(n *Node, pairs []*ast.MappingValueNode, depth int) error {
	n.Kind = Map
	var merges []*Node
	for _, pair := range pairs {
		t := pair.Key.GetToken()
		if last := len(n.Items) - 1; last >= 0 && b.tight[t] && pair.Value.Type() == ast.NullType && rejoin(n.Items[last], t.Value) {
			continue
		}
		key, err := b.build(pair.Key, Pos{b.file, b.at(t).Line, n.Key}, depth+1)
		switch {
		case err != nil:
			return err
		case key.Kind != Scalar:
			return key.Errorf("a key is a name, not null, a list or a map; put it in quotes")
		case len(key.Value) > maxPath:
			return key.Wrap(errLongKey)
		case len(n.Keys) == MaxKeys:
			return key.Wrap(errTooManyKeys)
		}
		b.total.values-- // a key is no value
		value, err := b.build(pair.Value, b.child(n, key.Value, t), depth+1)
		switch {
		case err != nil:
			return err
		case key.Value == "<<" && t.Indicator != token.QuotedScalarIndicator:
			merges = append(merges, value)
		default:
			n.Keys, n.Items = append(n.Keys, key.Value), append(n.Items, value)
		}
	}
	return complete(n, merges)
}

// complete refuses a key that is given twice, in whatever case, and adds those that << brings and n lacks.
func complete(n *Node, merges []*Node) error {
	type origin struct{ line, merge int }
	const own = -1
	seen := make(map[string]origin, len(n.Keys))
	for i, key := range n.Keys {
		if first, ok := seen[caseless(key)]; ok {
			return n.Items[i].Errorf("this key is repeated: it is already given on line %d; remove one", first.line)
		}
		seen[caseless(key)] = origin{n.Items[i].Line, own}
	}
	for m, merge := range merges {
		bases := []*Node{merge}
		if merge.Kind == List {
			bases = merge.Items
		}
		for _, base := range bases {
			if base.Kind != Map {
				return base.Errorf("<< merges a map, or a list of maps")
			}
			for i, key := range base.Keys {
				if first, ok := seen[caseless(key)]; !ok {
					seen[caseless(key)] = origin{merge.Line, m}
					n.Keys, n.Items = append(n.Keys, key), append(n.Items, base.Items[i])
				} else if first.merge != own && first.merge != m {
					return merge.Errorf("this and the << on line %d both give %q; write <<: [*first, *second], where the first wins", first.line, key)
				}
			}
		}
	}
	if len(n.Keys) > MaxKeys {
		return n.Wrap(errTooManyKeys)
	}
	return nil
}

// caseless is the same for all the spellings that strings.EqualFold takes as one.
func caseless(key string) string { return strings.ToLower(strings.ToUpper(key)) }

func (b *builder) fillList(n *Node, items []ast.Node, depth int) error {
	n.Kind = List
	// In [0,77, 0,84] the spaced commas separate, so the tight ones are decimal marks.
	spaced, points := false, false
	for i, item := range items {
		spaced = spaced || i > 0 && !b.tight[item.GetToken()]
		points = points || item.Type() == ast.FloatType
	}
	for _, item := range items {
		t := item.GetToken()
		if last := len(n.Items) - 1; last >= 0 && spaced && b.tight[t] && rejoin(n.Items[last], t.Value) {
			if joined := n.Items[last]; points && !strings.HasPrefix(joined.Value, "0,") {
				return joined.Errorf("%s may be one number or two, since this list also has a decimal point; write a point, or a space after the comma", joined.Value)
			}
			continue
		}
		value, err := b.build(item, b.child(n, strconv.Itoa(len(n.Items)), t), depth+1)
		if err != nil {
			return err
		}
		n.Items = append(n.Items, value)
	}
	return nil
}

var endsInInteger = regexp.MustCompile(`(^|[ <>=(])[-+−]?\d+(,\d+)*$`)

// rejoin mends a number that YAML cut at its comma, as in {torque: 2,58 Nm}.
func rejoin(head *Node, tail string) bool {
	const longest = 2_000 // of a condition; joining a longer row of digits would take its square
	if !head.bare || len(head.Value) > longest || !endsInInteger.MatchString(head.Value[max(0, len(head.Value)-40):]) {
		return false
	}
	head.Value += "," + tail
	return true
}
