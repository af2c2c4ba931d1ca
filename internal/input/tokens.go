package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/goccy/go-yaml/token"
)

// document returns the tokens of the only document that has any, without its comments and marks.
// The library's parser loses what follows an empty document, so it never sees a mark.
func (s source) document(all token.Tokens) (token.Tokens, error) {
	var kept token.Tokens
	var end *token.Token
	directiveLine := 0
	for _, t := range all {
		switch {
		case t.Type == token.CommentType, t.Position.Line == directiveLine:
		case t.Type == token.DirectiveType && t.Position.Column == 1:
			if t.Next == nil || !strings.HasPrefix(t.Next.Value, "YAML") {
				return nil, s.at(t).Errorf("a line that starts with %% is a YAML directive, and only %%YAML is read; a comment starts with #")
			}
			directiveLine = t.Position.Line
		case t.Type == token.DocumentHeaderType, t.Type == token.DocumentEndType:
			if len(kept) > 0 && end == nil {
				end = t
			}
		case end != nil:
			return nil, s.at(end).Errorf("a second YAML document starts here; remove this line, or put the rest in a file of its own")
		default:
			kept.Add(t)
		}
	}
	if len(kept) == 0 {
		return nil, s.at(nil).Errorf("the file is empty")
	}
	kept[0].Prev, kept[len(kept)-1].Next = nil, nil
	for _, t := range kept {
		mend(t)
		if err := s.checkToken(t); err != nil {
			return nil, err
		}
	}
	return kept, nil
}

func follows(t *token.Token, types ...token.Type) bool {
	return t.Prev != nil && slices.Contains(types, t.Prev.Type)
}

func endsItem(t *token.Token) bool {
	return t.Type == token.CollectEntryType || t.Type == token.SequenceEndType || t.Type == token.MappingEndType
}

// isPlain reports whether t is a value with no quotes around it, and no | or > before it.
func isPlain(t *token.Token) bool {
	return t.Indicator == token.NotIndicator && t.Type != token.InvalidType && t.Type != token.MergeKeyType &&
		!follows(t, token.LiteralType, token.FoldedType, token.AnchorType, token.AliasType)
}

// mend gives a token the text that was written. The library drops tabs, making 10 of 1<tab>0.
func mend(t *token.Token) {
	if written := strings.Trim(t.Origin, " \t\n"); isPlain(t) && strings.ContainsAny(written, "\t\n") {
		t.Type, t.Value = token.StringType, fold(written)
	}
	t.Value = showFormulas(t.Value)
}

// fold joins the lines of a plain value with spaces. An empty line stands for a line break.
func fold(written string) string {
	var out strings.Builder
	joint := ""
	for line := range strings.Lines(written) {
		if line = strings.Trim(line, " \t\n"); line == "" {
			out.WriteByte('\n')
			joint = ""
		} else {
			out.WriteString(joint + line)
			joint = " "
		}
	}
	return out.String()
}

var (
	// foreign matches what other scripts look like in Windows-1252. Western words have no three accents in a row.
	foreign = regexp.MustCompile(`[^\x00-\x7f]{3}`)
	// anchorName leaves out what is more likely an operator, as in "&& powered".
	anchorName = regexp.MustCompile(`^[^&*!=<>|(]`)
)

func (s source) checkToken(t *token.Token) error {
	_, known := tagKinds[strings.TrimSpace(t.Value)]
	switch at := s.at(t); {
	case s.legacy && foreign.MatchString(t.Value):
		return at.Errorf("%q seems to be in a code page other than Windows-1252; save the file as UTF-8", t.Value)
	case t.Type == token.TagType && !known && strings.HasPrefix(t.Value, "!!"):
		return at.Errorf("the YAML tag %s is not read; remove it and write a plain value, list or map", t.Value)
	case t.Type == token.TagType && !known, t.Type == token.InvalidType && strings.HasPrefix(strings.TrimSpace(t.Origin), "!"):
		return at.Errorf(`YAML takes "!" at the start of a value as a tag; in a condition write "not", and put other text in quotes`)
	case t.Type == token.TagType && (t.Next == nil || endsItem(t.Next)):
		return at.Errorf("the tag %s has no value after it; remove it", t.Value) // the library would make one up
	case t.Type == token.AnchorType && (t.Next == nil || !anchorName.MatchString(t.Next.Value)):
		return at.Errorf(`YAML takes "&" at the start of a value as an anchor; put the value in quotes`)
	case t.Type == token.MergeKeyType && strings.TrimSpace(t.Origin) != "<<": // the library drops the text before it
		return at.Errorf(`YAML takes "<<:" as a merge; put the text in quotes`)
	case t.Type == token.MappingKeyType:
		return at.Errorf(`YAML takes "? " as the start of a complex key, which is not read; write "key: value", or put the text in quotes`)
	}
	return nil
}
