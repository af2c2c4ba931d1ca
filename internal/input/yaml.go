package input

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"
)

// Limits on a YAML file.
const (
	MaxDepth  = 32
	MaxKeys   = 2_000     // in one map
	MaxValues = 1_000_000 // counted with every alias expanded
)

// Load reads and parses a YAML file.
func Load(path string) (*Node, error) {
	data, err := ReadBytes(path)
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

// Parse reads one YAML document. The name goes into errors.
func Parse(name string, data []byte) (*Node, error) {
	text, err := Text(name, data)
	if err != nil {
		return nil, err
	}
	b := builder{file: name, anchors: map[string]ast.Node{}, legacy: isLegacy(data)}
	body, err := b.parse(text)
	if err != nil {
		return nil, err
	}
	if body == nil {
		return nil, Pos{File: name}.Errorf("the file is empty")
	}
	return b.build(body, Pos{File: name, Line: 1}, 0)
}

// ParseValue reads a value given outside any file, such as "300 Nm" or "[1 m, 9 m]".
// Errors name the origin and the key.
func ParseValue(origin, key, text string) (*Node, error) {
	pos := Pos{File: origin, Key: key}
	if text = strings.TrimSpace(text); text == "" || !strings.ContainsRune(`[{"'`, rune(text[0])) {
		return &Node{Kind: Scalar, Value: text, Pos: pos}, nil
	}
	b := builder{file: origin, anchors: map[string]ast.Node{}, noLines: true}
	body, err := b.parse(text)
	if err != nil {
		return nil, err
	}
	return b.build(body, pos, 0)
}

type builder struct {
	file    string
	anchors map[string]ast.Node
	tight   map[*token.Token]bool
	values  int
	noLines bool
	legacy  bool // the file is in a code page, taken to be Windows-1252
}

func (b *builder) line(t *token.Token) int {
	if b.noLines || t == nil || t.Position == nil {
		return 0
	}
	return t.Position.Line
}

// parse returns the body of the only document, or nil if there is none.
func (b *builder) parse(text string) (body ast.Node, err error) {
	defer func() {
		if recover() != nil { // the YAML library indexes past the end of some malformed input
			body, err = nil, Pos{File: b.file}.Errorf("this is not valid YAML")
		}
	}()
	marks := 0
	for _, mark := range []string{"\n", ",", ":", "[", "{", "- "} {
		marks += strings.Count(text, mark)
	}
	if marks > MaxValues {
		return nil, Pos{File: b.file}.Errorf("the file has more than the limit of %d lines, keys and list items", MaxValues)
	}
	tokens := lexer.Tokenize(hideFormulas(text))
	for _, t := range tokens {
		t.Value = showFormulas(t.Value)
	}
	if err := b.screen(tokens); err != nil {
		return nil, tabError(b.file, text, err)
	}
	b.tight = tightDigits(tokens)
	file, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if syntax, ok := errors.AsType[yaml.Error](err); ok {
		err = Pos{File: b.file, Line: b.line(syntax.GetToken())}.Errorf(
			"not valid YAML: %s; check the indentation, and quote text that holds \": \"", syntax.GetMessage())
		return nil, tabError(b.file, text, err)
	} else if err != nil {
		return nil, Pos{File: b.file}.Wrap(err)
	}
	for _, doc := range file.Docs {
		if doc.Body == nil || doc.Body.Type() == ast.DirectiveType {
			continue
		}
		if body != nil {
			return nil, Pos{File: b.file, Line: b.line(doc.Start)}.Errorf("a second YAML document starts here; put it in a file of its own")
		}
		body = doc.Body
	}
	return body, nil
}

// foreign matches what other scripts look like in Windows-1252. Western words have no three accents in a row.
var foreign = regexp.MustCompile(`[^\x00-\x7f]{3}`)

// screen refuses what the parser would take long over, or would garble, before it starts.
func (b *builder) screen(tokens token.Tokens) error {
	type level struct{ column, keys int }
	var open []level
	brackets := 0
	for _, t := range tokens {
		at := Pos{File: b.file, Line: b.line(t)}
		if b.legacy && t.Type != token.CommentType && foreign.MatchString(t.Value) {
			return at.Errorf("%q seems to be in a code page other than Windows-1252; save the file as UTF-8", t.Value)
		}
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			brackets++
		case token.SequenceEndType, token.MappingEndType:
			brackets--
		case token.SequenceEntryType, token.MappingKeyType, token.MappingValueType:
			if brackets > 0 {
				continue
			}
			column, keys := t.Position.Column, 0
			if t.Type == token.MappingValueType && t.Prev != nil {
				column, keys = t.Prev.Position.Column, 1
			}
			for len(open) > 0 && open[len(open)-1].column > column {
				open = open[:len(open)-1]
			}
			if len(open) == 0 || open[len(open)-1].column < column {
				open = append(open, level{column: column})
			}
			if open[len(open)-1].keys += keys; open[len(open)-1].keys > MaxKeys {
				return at.Errorf("a map has more than the limit of %d keys", MaxKeys)
			}
		}
		if brackets+len(open) > MaxDepth {
			return at.Errorf("values are nested deeper than the limit of %d", MaxDepth)
		}
	}
	return nil
}

var tabIndent = regexp.MustCompile(`(?m)^ *\t[ \t]*[^\s#]`)

// tabError blames a tab in the indentation, if there is one, for a file that does not parse.
func tabError(file, text string, otherwise error) error {
	at := tabIndent.FindStringIndex(text)
	if at == nil {
		return otherwise
	}
	return Pos{File: file, Line: 1 + strings.Count(text[:at[0]], "\n")}.Errorf("this line is indented with a tab; YAML needs spaces")
}

func (b *builder) build(from ast.Node, pos Pos, depth int) (*Node, error) {
	if b.values++; b.values > MaxValues {
		return nil, pos.Errorf("the file has more than the limit of %d values, with its aliases expanded", MaxValues)
	}
	if depth > MaxDepth {
		return nil, pos.Errorf("values are nested deeper than the limit of %d; does an alias refer to itself?", MaxDepth)
	}
	switch v := from.(type) {
	case nil, *ast.NullNode:
		return &Node{Pos: pos}, nil
	case *ast.AnchorNode:
		b.anchors[v.Name.GetToken().Value] = v.Value
		return b.build(v.Value, pos, depth+1)
	case *ast.AliasNode:
		target, ok := b.anchors[v.Value.GetToken().Value]
		if !ok {
			return nil, pos.Errorf("the alias %s has no anchor above it", v)
		}
		return b.build(target, pos, depth+1)
	case *ast.TagNode:
		return b.build(v.Value, pos, depth+1)
	case *ast.MappingNode:
		return b.buildMap(v.Values, pos, depth)
	case *ast.MappingValueNode:
		return b.buildMap([]*ast.MappingValueNode{v}, pos, depth)
	case *ast.SequenceNode:
		return b.buildList(v, pos, depth)
	case *ast.LiteralNode:
		return &Node{Kind: Scalar, Value: v.Value.Value, Pos: pos}, nil
	case *ast.StringNode:
		return &Node{Kind: Scalar, Value: v.Value, Pos: pos}, nil
	}
	return &Node{Kind: Scalar, Value: from.GetToken().Value, Pos: pos}, nil
}

func (b *builder) buildMap(pairs []*ast.MappingValueNode, pos Pos, depth int) (*Node, error) {
	if len(pairs) > MaxKeys {
		return nil, pos.Errorf("a map has more than the limit of %d keys", MaxKeys)
	}
	n := &Node{Kind: Map, Pos: pos}
	var merged []*Node
	for _, pair := range pairs {
		key := pair.Key.GetToken()
		if last := len(n.Items) - 1; last >= 0 && b.tight[key] && pair.Value.Type() == ast.NullType && rejoin(n.Items[last], key.Value) {
			continue
		}
		at := pos.child(key.Value)
		at.Line = b.line(key)
		value, err := b.build(pair.Value, at, depth+1)
		switch i := n.index(key.Value); {
		case err != nil:
			return nil, err
		case pair.Key.IsMergeKey() && value.Kind == List:
			merged = append(merged, value.Items...)
		case pair.Key.IsMergeKey():
			merged = append(merged, value)
		case i >= 0:
			return nil, at.Errorf("this key is repeated: it is already given on line %d; remove one", n.Items[i].Line)
		default:
			n.Keys, n.Items = append(n.Keys, key.Value), append(n.Items, value)
		}
	}
	for _, base := range merged {
		if base.Kind != Map {
			return nil, base.Errorf("<< merges a map, or a list of maps")
		}
		for i, key := range base.Keys {
			if n.index(key) < 0 {
				n.Keys, n.Items = append(n.Keys, key), append(n.Items, base.Items[i])
			}
		}
	}
	return n, nil
}

func (b *builder) buildList(list *ast.SequenceNode, pos Pos, depth int) (*Node, error) {
	n := &Node{Kind: List, Pos: pos}
	// In [0,77, 0,84] the spaced commas separate, so the tight ones are decimal marks.
	spaced := false
	for _, item := range list.Values[min(1, len(list.Values)):] {
		spaced = spaced || !b.tight[item.GetToken()]
	}
	for _, item := range list.Values {
		t := item.GetToken()
		if last := len(n.Items) - 1; last >= 0 && spaced && b.tight[t] && rejoin(n.Items[last], t.Value) {
			continue
		}
		at := pos.child(strconv.Itoa(len(n.Items)))
		at.Line = b.line(t)
		value, err := b.build(item, at, depth+1)
		if err != nil {
			return nil, err
		}
		n.Items = append(n.Items, value)
	}
	return n, nil
}

// tightDigits finds the tokens that start with a digit right after a comma inside brackets.
// It must run before the parser, which relinks them.
func tightDigits(tokens token.Tokens) map[*token.Token]bool {
	tight := map[*token.Token]bool{}
	for _, t := range tokens {
		if t.Prev != nil && t.Prev.Type == token.CollectEntryType && t.Origin != "" && t.Origin[0] >= '0' && t.Origin[0] <= '9' {
			tight[t] = true
		}
	}
	return tight
}

var endsInInteger = regexp.MustCompile(`(^|[ <>=(])[-+−]?\d+(,\d+)*$`)

// rejoin mends a number that YAML cut at its comma, as in {torque: 2,58 Nm}.
func rejoin(head *Node, tail string) bool {
	if head.Kind != Scalar || !endsInInteger.MatchString(head.Value) {
		return false
	}
	head.Value += "," + tail
	return true
}
