package draft

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"cranetwin/internal/project/rewrite"
	"cranetwin/plc/st"
)

// A name may be in any alphabet, which \w and \b do not know.
const (
	letter    = `[\pL\pM\pN_]`
	notLetter = `[^\pL\pM\pN_]`
)

// The compiler drops comments, which say much of a tag, and refuses a list of variables with no program.
// So the declarations are picked out of the text.
var (
	section     = regexp.MustCompile(`(?is)\b(PROGRAM|FUNCTION_BLOCK|FUNCTION|METHOD)\s+` + letter + `|\b(VAR(?:_[A-Z_]+)?)\b(.*?)\bEND_VAR\b`)
	declaration = regexp.MustCompile(`(?i)((?:` + letter + `+\s*,\s*)*` + letter + `+)?\s*(?:\bAT\s*(%[\w.*]+))?\s*:\s*(` + letter + `+)\s*(:=[^;]*)?;`)
	bareAddress = regexp.MustCompile(`(?i)%[IQ][XBWD]?\d+(\.\d+)?`)
	constant    = regexp.MustCompile(`(?i)^\s*CONSTANT\b`)
)

// Declarations returns what may be a program's inputs and outputs.
func Declarations(sources []st.Source) []Tag {
	var tags, globals []Tag
	var code strings.Builder
	for _, source := range sources {
		blanked := bareCode(source.Text)
		unit, end := "", 0
		for _, m := range section.FindAllStringSubmatchIndex(blanked, -1) {
			code.WriteString(blanked[end:m[0]] + ";")
			if end = m[1]; m[2] >= 0 {
				unit = strings.ToUpper(blanked[m[2]:m[3]])
				continue
			}
			kind := strings.ToUpper(blanked[m[4]:m[5]])
			if constant.MatchString(blanked[m[6]:m[7]]) || kind == "VAR_EXTERNAL" || kind == "VAR_TEMP" {
				continue
			}
			for t, hasValue := range declared(source.Text, blanked, m[6], m[7]) {
				if unit == "PROGRAM" && t.Address == "" {
					t.Direction = directionNames[key(kind)]
				}
				switch {
				case t.Address != "" || t.Direction != "":
					tags = append(tags, t)
				case typeNames[key(t.Type)] != "" && !hasValue && (kind == "VAR_GLOBAL" || unit == "PROGRAM"):
					globals = append(globals, t)
				}
			}
		}
		code.WriteString(blanked[end:] + ";")
	}
	for _, address := range bareAddress.FindAllString(code.String(), -1) {
		at := placeOf(address).at
		if at != "" && !slices.ContainsFunc(tags, func(t Tag) bool { return placeOf(t.Address).at == at }) {
			tags = append(tags, Tag{Name: strings.NewReplacer("%", "", ".", "_").Replace(at), Address: at})
		}
	}
	if slices.ContainsFunc(tags, func(t Tag) bool { return cmp.Or(t.Direction, placeOf(t.Address).direction) != "" }) {
		globals = nil // a program that says where its I/O is keeps the rest for itself
	}
	tags = append(tags, globals...)
	for i := range tags {
		tags[i].use = useOf(tags[i].Name, code.String())
	}
	return tags
}

// bareCode puts spaces for comments, pragmas and strings, so that a place in the code is the same place in the text.
func bareCode(text string) string {
	code := []byte(text)
	for i, b := range code {
		if b != '\n' {
			code[i] = ' '
		}
	}
	for _, t := range rewrite.Lex(text) {
		if t.Kind != rewrite.Pragma && t.Kind != rewrite.Bad && !strings.ContainsAny(t.Text, `'"`) {
			copy(code[t.Offset:], t.Text)
		}
	}
	return string(code)
}

// declared yields the variables of one section, and whether each has an initial value.
func declared(text, blanked string, from, to int) func(func(Tag, bool) bool) {
	return func(yield func(Tag, bool) bool) {
		body := blanked[from:to]
		for _, m := range declaration.FindAllStringSubmatchIndex(body, -1) {
			group := func(i int) string { return body[max(m[2*i], 0):max(m[2*i+1], 0)] }
			names := group(1)
			if names == "" || strings.EqualFold(names, "AT") {
				continue
			}
			t := Tag{Address: group(2), Type: group(3), Comment: commentAt(text, blanked, from+m[2], from+m[1])}
			for name := range strings.SplitSeq(names, ",") {
				if t.Name = strings.TrimSpace(name); !yield(t, m[8] >= 0) {
					return
				}
			}
		}
	}
}

// commentAt returns the comment after a declaration, or else one that has the line above it to itself.
func commentAt(text, blanked string, from, to int) string {
	lineStart := strings.LastIndexByte(text[:from], '\n') + 1
	rest, _, _ := strings.Cut(blanked[to:], "\n")
	comment := text[to : to+len(rest)-len(strings.TrimLeft(rest, " \t"))]
	if above := strings.LastIndexByte(text[:max(lineStart-1, 0)], '\n') + 1; strings.TrimSpace(comment) == "" && strings.TrimSpace(blanked[above:from]) == "" {
		comment = text[above:lineStart]
	}
	comment = strings.TrimSpace(comment)
	if strings.HasPrefix(comment, "{") {
		return ""
	}
	return strings.Join(strings.Fields(strings.Trim(comment, "(*)/")), " ")
}

// useOf takes a variable that the code writes for an output, and one that it only reads for an input.
func useOf(name, code string) Direction {
	const owner = `(` + letter + `+\.)?`
	name = regexp.QuoteMeta(name)
	switch {
	case regexp.MustCompile(`(?i)(^|[;:\n]|\b(THEN|ELSE|DO|BEGIN)\s)\s*` + owner + name + `\s*:=|=>\s*` + owner + name + notLetter).MatchString(code):
		return Out
	case regexp.MustCompile(`(?i)(^|` + notLetter + `)` + name + notLetter).MatchString(code):
		return In
	}
	return ""
}
