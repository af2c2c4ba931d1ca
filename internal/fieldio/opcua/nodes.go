package opcua

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/gopcua/opcua/id"
	"github.com/gopcua/opcua/ua"

	"cranetwin/internal/base/words"
	"cranetwin/internal/fieldio/wiring"
)

// namePlace is where a pattern of node ids takes the tag's name.
const namePlace = "{name}"

// node is a tag's place in the server. All but tag and address is learnt anew on each connection.
type node struct {
	tag     *wiring.Tag
	address string
	written bool // by the twin

	id   *ua.NodeID
	kind *kind

	sent        float64
	hasSent     bool
	toldOfRange bool
	toldOfType  bool
}

func (n *node) String() string { return fmt.Sprintf("%s (%s)", n.tag.Name, n.address) }

var nodeForm = regexp.MustCompile(`^(ns=\d+;|nsu=[^;]+;)?(i=\d+|[sgb]=.+)$`)

// placeTags gives each of the controller's tags its node, and last the step if there is one.
func placeTags(c *Config) (inputs, outputs []*node, step *node, err error) {
	var problems, homeless []string
	owners := map[string]*node{}
	place := func(t *wiring.Tag, written bool) *node {
		n := &node{tag: t, address: t.Node, written: written}
		if n.address == "" {
			n.address = strings.ReplaceAll(c.Nodes, namePlace, nameOf(t))
		}
		switch other := owners[n.address]; {
		case n.address == "":
			homeless = append(homeless, t.Name)
		case !nodeForm.MatchString(n.address):
			problems = append(problems, fmt.Sprintf("%v: a node id is written as ns=4;s=NAME, ns=4;i=NUMBER or nsu=URI;s=NAME", n))
		case other != nil && (written || other.written):
			problems = append(problems, fmt.Sprintf("%v: that is the node of %s too", n, other.tag.Name))
		}
		owners[n.address] = n
		return n
	}
	for _, t := range c.Wiring.Inputs {
		inputs = append(inputs, place(t, true))
	}
	for _, t := range c.Wiring.Outputs {
		outputs = append(outputs, place(t, false))
	}
	switch {
	case len(outputs) == 0:
		return nil, nil, nil, errors.New("the wiring has no outputs, so the PLC could do nothing")
	case c.Lockstep && c.Wiring.Step == nil:
		return nil, nil, nil, errors.New("--lockstep needs the tag step, which this wiring lacks")
	case c.Lockstep:
		step = place(c.Wiring.Step, true)
	}
	if homeless != nil {
		problems = append(problems, fmt.Sprintf("no node for %s: give each tag a node in the wiring, or all of them one with --nodes 'ns=4;s=GVL.%s'", words.List(homeless, "and", 5), namePlace))
	}
	return inputs, outputs, step, listed("the tags cannot be placed on OPC UA", problems)
}

// nameOf returns a tag's name as the wiring file spells it, spaces and all.
func nameOf(t *wiring.Tag) string {
	if _, written, ok := strings.Cut(t.Pos.Key, "."); ok && t.Role == "" {
		return written
	}
	return strings.ReplaceAll(t.Name, ".", "_")
}

func listed(heading string, problems []string) error {
	if problems == nil {
		return nil
	}
	return errors.New(heading + ":\n  " + strings.Join(problems, "\n  "))
}

// learnServer reads the server's limits, and returns its namespaces.
func (p *PLC) learnServer(ctx context.Context) (namespaces []string, err error) {
	p.mostReads, p.mostWrites = 1, usualBatch
	results, err := p.read(ctx, []*ua.ReadValueID{
		valueOf(ua.NewNumericNodeID(0, id.Server_ServerCapabilities_OperationLimits_MaxNodesPerRead)),
		valueOf(ua.NewNumericNodeID(0, id.Server_ServerCapabilities_OperationLimits_MaxNodesPerWrite)),
		valueOf(ua.NewNumericNodeID(0, id.Server_NamespaceArray)),
	})
	if err != nil {
		return nil, err
	}
	limit := func(result *ua.DataValue) int {
		if most, _ := numberIn(result.Value); good(result.Status) && most >= 1 { // 0 states no limit
			return int(min(most, usualBatch))
		}
		return usualBatch
	}
	p.mostReads, p.mostWrites = limit(results[0]), limit(results[1])
	if list := results[2].Value; list != nil {
		namespaces, _ = list.Value().([]string)
	}
	return namespaces, nil
}

// The attributes that say whether a node can serve a tag, in the order in which inspect takes them.
var attributes = []ua.AttributeID{ua.AttributeIDDataType, ua.AttributeIDValueRank, ua.AttributeIDAccessLevel, ua.AttributeIDUserAccessLevel, ua.AttributeIDValue}

// learnNodes names every node that is unfit, not just the first.
func (p *PLC) learnNodes(ctx context.Context, namespaces []string) error {
	var problems []string
	var asked []*node
	var questions []*ua.ReadValueID
	owners := map[string]*node{} // two spellings may name one node
	for _, n := range p.nodes {
		parsed, err := ua.ParseExpandedNodeID(n.address, namespaces)
		if err != nil {
			problems = append(problems, fmt.Sprintf("%v: %v", n, strings.TrimPrefix(err.Error(), "opcua: ")))
			continue
		}
		// Parsed again from its plain form, it loses the mark of a namespace URI, which a request may not carry.
		if n.id, err = ua.ParseNodeID(parsed.NodeID.String()); err != nil {
			return refusal{fmt.Errorf("%v: %w", n, err)}
		}
		if other := owners[n.id.String()]; other != nil && (n.written || other.written) {
			problems = append(problems, fmt.Sprintf("%v: that is the node of %s too", n, other.tag.Name))
		}
		owners[n.id.String()], n.hasSent, asked = n, false, append(asked, n)
		for _, attribute := range attributes {
			questions = append(questions, &ua.ReadValueID{NodeID: n.id, AttributeID: attribute})
		}
	}
	answers, err := p.read(ctx, questions)
	if err != nil {
		return err
	}
	unknown := false
	for i, n := range asked {
		own := answers[i*len(attributes):]
		if problem := n.inspect(own); problem != "" {
			problems, unknown = append(problems, fmt.Sprintf("%v: %s", n, problem)), unknown || !good(own[0].Status)
		}
	}
	if unknown {
		var known []string
		for i, uri := range namespaces {
			known = append(known, fmt.Sprintf("%d is %q", i, uri))
		}
		problems = append(problems, "of its namespaces, "+strings.Join(known, ", "))
	}
	if err := listed("these nodes cannot serve their tags", problems); err != nil {
		return refusal{err}
	}
	return nil
}

// inspect takes the node's data type, or says what is wrong with it.
func (n *node) inspect(answers []*ua.DataValue) (problem string) {
	dataType, rank, value := answers[0], answers[1], answers[4]
	switch statusName(dataType.Status) {
	case "BadNodeIDUnknown", "BadNodeIDInvalid":
		return "the server has no such node"
	case "BadAttributeIDInvalid":
		return "it is not a variable"
	}
	if !good(dataType.Status) || dataType.Value == nil {
		return "its data type cannot be read: " + statusName(dataType.Status)
	}
	// A maker's own type, such as WORD, shows in the value which built-in one it stands for.
	n.kind = nil
	if t := dataType.Value.NodeID(); t != nil && t.Namespace() == 0 && t.IntID() <= uint32(ua.TypeIDDouble) {
		n.kind = kinds[ua.TypeID(t.IntID())]
	} else if _, isNumber := numberIn(value.Value); isNumber {
		n.kind = kinds[value.Value.Type()]
	}
	dimensions, _ := numberIn(rank.Value)
	switch {
	case dimensions > 0 || value.Value != nil && value.Value.Has(ua.VariantArrayValues):
		return "it is an array; name one element of it"
	case n.kind == nil:
		return "it holds neither a number nor a Boolean"
	case n.kind.name == "Boolean" && n.tag.Type != wiring.Bool && (n.tag.Typed || !n.tag.Output):
		return fmt.Sprintf("it is a Boolean, and the tag is %s", n.tag.Type)
	case !n.kind.whole && !n.tag.Typed && n.tag.Type != wiring.Bool && !n.toldOfType:
		n.toldOfType = true
		n.tag.Pos.Warnf("its node is a %s, and a tag with no type is an int16, so fractions are lost; add \"type: real\"", n.kind.name)
	}
	for i, whose := range []string{"", " for this user"} {
		level, stated := numberIn(answers[2+i].Value)
		switch access := ua.AccessLevelType(level); {
		case !stated:
		case n.written && access&ua.AccessLevelTypeCurrentWrite == 0:
			return "it is read-only" + whose + ", and the twin must write it"
		case n.tag.Output && access&ua.AccessLevelTypeCurrentRead == 0:
			return "it is not readable" + whose
		}
	}
	return ""
}

func valueOf(id *ua.NodeID) *ua.ReadValueID {
	return &ua.ReadValueID{NodeID: id, AttributeID: ua.AttributeIDValue}
}
