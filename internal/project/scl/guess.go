package scl

import (
	"cmp"
	"slices"
	"strings"

	"cranetwin/internal/base/words"
	"cranetwin/internal/project/rewrite"
)

// A source does not hold the tag table, so the types of its tags are guessed from how it uses them.

// certainty ranks the evidence for a type.
type certainty int

const (
	byBit      certainty = iota + 1 // beside 0 or 1
	byOperator                      // under AND, or in a sum
	byLiteral                       // beside another whole number
	byType                          // beside a value of that type
	byRule                          // where only that type may stand
)

type guess struct {
	name      string
	certainty certainty
	depth     int  // in an assumed data block
	written   bool // by the program
	changed   bool
}

// widening lists types so that the later of two holds what the program puts into either.
var widening = []string{"BYTE", "USINT", "SINT", "WORD", "UINT", "INT", "DWORD", "UDINT", "DINT", "LWORD", "ULINT", "LINT", "REAL", "LREAL"}

func (g *guess) offer(name string, c certainty) {
	if g == nil || name == "" {
		return
	}
	old, offered := slices.Index(widening, g.name), slices.Index(widening, name)
	if c > g.certainty || c == g.certainty && offered > old && (old >= 0 || c < byType) {
		g.name, g.certainty, g.changed = name, c, true
	}
}

// term is what is known of an expression.
type term struct {
	name      string
	certainty certainty
	open      []*guess // that have the expression's type
}

const maxOpen = 16

func (a term) offer(name string, c certainty) {
	for _, g := range a.open {
		g.offer(name, c)
	}
}

// meet lets two values that must suit each other say so, and returns both as one.
func meet(a, b term) term {
	a.offer(b.name, min(b.certainty, byType))
	b.offer(a.name, min(a.certainty, byType))
	both := guess{name: a.name, certainty: min(a.certainty, byType)}
	both.offer(b.name, min(b.certainty, byType))
	open := append(slices.Clip(a.open), b.open...)
	return term{both.name, both.certainty, open[:min(len(open), maxOpen)]}
}

func (t *translator) guessTypes() {
	var leaves []leaf
	for _, b := range t.used {
		if b.assumed {
			leaves = t.leavesOf(leaves, b, b.name.Name, b.typ)
		}
		for _, v := range b.typ.members {
			if v.section == constants && v.typ.guess != nil {
				v.typ.name = word(t.constantType(b, v), v.name)
			}
		}
	}
	const passes = 5 // each carries a type one tag further
	for pass, changed := 0, len(leaves) > 0; pass < passes && changed; pass++ {
		for _, b := range t.used {
			if b.isCode() && !b.library {
				(&guesser{translator: t, tokens: b.body, operands: b.operands}).statements()
			}
		}
		changed = false
		for _, l := range leaves {
			changed, l.typ.guess.changed = changed || l.typ.guess.changed, false
		}
	}
	t.settle(leaves)
}

// leaf is an assumed tag, or a member of an assumed data block.
type leaf struct {
	block *block
	path  string
	typ   *dataType
}

func (t *translator) leavesOf(leaves []leaf, b *block, path string, typ *dataType) []leaf {
	if typ.name.Name != "" { // an instance, which may have been read before its call showed that
		for _, early := range typ.members {
			if v := t.open(typ).byKey[early.name.Key]; v != nil {
				*early.typ = *v.typ
			}
		}
		typ.members, typ.byKey = nil, nil
	}
	if len(typ.members) == 0 {
		return append(leaves, leaf{b, path, typ})
	}
	for _, v := range typ.members {
		leaves = t.leavesOf(leaves, b, path+"."+v.name.Name, v.typ)
	}
	return leaves
}

// constantType returns the type of one of STEP 7's constants, which is that of its value.
func (t *translator) constantType(b *block, v *variable) string {
	whole := guess{name: "INT", certainty: byLiteral}
	for _, tk := range v.initial {
		if other := b.typ.byKey[tk.Key]; tk.Kind == rewrite.Literal {
			whole.offer(literalType(tk))
		} else if tk.Is("TRUE", "FALSE") {
			whole.offer("BOOL", byType)
		} else if other != nil && other.typ.name.Key != "INT" {
			whole.offer(other.typ.name.Key, byType)
		}
	}
	if len(v.initial) == 1 && strings.HasPrefix(v.initial[0].Key, "16#") && whole.name == "INT" {
		return "WORD"
	}
	return whole.name
}

// settle gives each leaf its type, and tells what was assumed.
func (t *translator) settle(leaves []leaf) {
	var tags, members, instances []string
	var first [3]*block
	note := func(list *[]string, i int, b *block, text string) {
		*list, first[i] = append(*list, text), cmp.Or(first[i], b)
	}
	for _, l := range leaves {
		g := l.typ.guess
		switch {
		case l.typ.name.Name != "":
			if b := t.typeBlock(l.typ.name); b != nil && !b.library {
				note(&instances, 2, l.block, l.path+" of "+l.typ.name.Name)
			}
			continue
		case isSystemTag(l.block):
			l.typ.name = word("BOOL", l.block.name)
			continue
		}
		l.typ.name = word(cmp.Or(g.name, "BOOL"), l.block.name)
		if b := t.typeBlock(l.typ.name); b != nil {
			t.reach([]*block{b})
		}
		text := l.path + " : " + l.typ.name.Name
		if !g.written {
			text += " (only read)"
		}
		if l.typ == l.block.typ {
			note(&tags, 0, l.block, text)
		} else {
			note(&members, 1, l.block, text)
		}
	}
	for i, w := range []struct {
		list   []string
		format string
	}{
		{tags, "no file declares these names, so they are taken as PLC tags that start at 0, with types guessed from their use: %s; add the tag table's XML or .sdf export to the folder to be exact"},
		{members, "no file declares the data blocks of these, so they start at 0, with types guessed from their use: %s; add the blocks' sources to the folder to be exact"},
		{instances, "no file declares these instances, so they have their blocks' own start values: %s"},
	} {
		if len(w.list) > 0 {
			t.Warnings = append(t.Warnings, first[i].errorf(first[i].name, w.format, some(w.list)))
		}
	}
}

func some(items []string) string { return words.List(items, "and", 100) }
