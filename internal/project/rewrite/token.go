package rewrite

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Kind is a sort of token.
type Kind uint8

// The kinds of token.
const (
	End     Kind = iota
	Bad          // a comment, pragma or text that is never closed
	Word         // a name or a keyword
	Quoted       // "name"
	Local        // #name or #"name"
	Literal      // 12, 1.5, 16#FF, T#2s, 'text'
	Address      // %IW64
	Pragma       // { ... }
	Symbol
	Title // what follows TITLE in a Siemens block's heading
)

// Token is a piece of a program. A front end may change its Text.
type Token struct {
	Kind         Kind
	Text         string
	Name         string // as it was written, without # and double quotes
	Key          string // Name in upper case
	Line, Column int    // from 1
	Offset, Size int    // in bytes
}

// Is reports whether the token is one of some keywords or symbols.
func (t Token) Is(keys ...string) bool {
	return (t.Kind == Word || t.Kind == Symbol) && slices.Contains(keys, t.Key)
}

// IsName reports whether the token is a name or a keyword.
func (t Token) IsName() bool { return t.Kind == Word || t.Kind == Quoted || t.Kind == Local }

// Tokens is a text without its comments.
type Tokens []Token

// At returns a token, or one of the kind End.
func (ts Tokens) At(i int) Token {
	if i < 0 || len(ts) == 0 {
		return Token{Line: 1, Column: 1}
	} else if last := ts[len(ts)-1]; i >= len(ts) {
		return Token{Line: last.Line, Column: last.Column + last.Size}
	}
	return ts[i]
}

// Apply returns the text that the tokens came from, with their changes.
func (ts Tokens) Apply(text string) string {
	var out strings.Builder
	done := 0
	for _, t := range ts {
		out.WriteString(text[done:t.Offset])
		out.WriteString(t.Text)
		done = t.Offset + t.Size
	}
	return out.String() + text[done:]
}

// Lex splits Structured Text, and passes over the same comments as the compiler.
func Lex(text string) Tokens { return (&lexer{text: text}).run() }

// LexSCL splits Siemens SCL, in which titles and the names of regions are free text.
func LexSCL(text string) Tokens { return (&lexer{text: text, scl: true}).run() }

type lexer struct {
	text         string
	offset       int
	line, column int
	tokens       Tokens
	scl          bool
	inBody       bool
	flat         bool // comments do not nest
}

func (l *lexer) run() Tokens {
	l.line, l.column = 1, 1
	for l.offset < len(l.text) {
		rest := l.text[l.offset:]
		kind, size := l.measure(rest)
		if kind != End {
			t := Token{Kind: kind, Text: rest[:size], Name: rest[:size], Line: l.line, Column: l.column, Offset: l.offset, Size: size}
			if kind == Quoted || kind == Local {
				t.Name = strings.Trim(strings.TrimPrefix(t.Name, "#"), `"`)
			}
			t.Key = strings.ToUpper(t.Name)
			l.inBody = t.Is("BEGIN") || l.inBody && (kind != Word || !strings.HasSuffix(t.Key, "_BLOCK") && t.Key != "END_FUNCTION")
			l.tokens = append(l.tokens, t)
		}
		for _, r := range rest[:size] {
			if l.column++; r == '\n' {
				l.line, l.column = l.line+1, 1
			}
		}
		l.offset += size
	}
	return l.tokens
}

var (
	number    = regexp.MustCompile(`^\d[\d_]*(?:#\w+|(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?)`)
	dated     = regexp.MustCompile(`^(?i:L?D|L?DT|DTL|L?DATE|L?TOD|L?TIME_OF_DAY|L?DATE_AND_TIME)#\d[\d_]*(?:[-:.]\d+)*`)
	typed     = regexp.MustCompile(`^\w+(?:#\w+)*#[-+]?\w*(?:\.\d\w*)*(?:[-+]\d+)?`)
	address   = regexp.MustCompile(`^%[A-Za-z]+(?:\*|\d*(?:\.\d+)*)`)
	symbol    = regexp.MustCompile(`^(?::=|=>|<=|>=|<>|\*\*|\.\.|[-+*/?=!]=|&&|\|\|)`)
	onlyWords = regexp.MustCompile(`^[\pL\pN_\s]*$`)
	opensCode = regexp.MustCompile(`(?i)^\s*(END_\w+|ELSE|ELSIF|IF|CASE|FOR|WHILE|REPEAT|UNTIL|RETURN|EXIT|CONTINUE)\b`)
	// After TITLE or REGION, these show a variable of that name.
	usedAsName = regexp.MustCompile(`^[ \t]*(?::|\.\w|\[[^\]]*\][ \t]*:=|[-+*/]=)`)
)

// longest bounds what a pattern looks at, so that each token costs the same.
const longest = 300

// measure returns the next token's kind and size, or End for what is passed over.
func (l *lexer) measure(rest string) (Kind, int) {
	r, size := utf8.DecodeRuneInString(rest)
	near := rest[:min(len(rest), longest)]
	switch {
	case unicode.IsSpace(r):
		return End, size
	case strings.HasPrefix(rest, "//"):
		return End, lineSize(rest)
	case strings.HasPrefix(rest, "(*"):
		return l.comment(rest, "(*", "*)")
	case strings.HasPrefix(rest, "/*") && l.scl:
		return l.comment(rest, "/*", "*/")
	case strings.HasPrefix(rest, "/*"):
		return nested(End, rest, "/*", "*/")
	case l.scl && strings.HasPrefix(rest, "(/*"): // a comment in several languages
		return closedBy(End, rest, "*/)")
	case r == '{' && l.scl:
		return closedBy(Pragma, rest, "}")
	case r == '{':
		return nested(Pragma, rest, "{", "}")
	case r == '"' && l.scl:
		return quoted(Quoted, rest, 0, false)
	case r == '\'', r == '"':
		return quoted(Literal, rest, 0, true)
	case strings.HasPrefix(rest, `#"`):
		return quoted(Local, rest, 1, false)
	case r == '#' && wordSize(rest[1:]) > 0:
		return Local, 1 + wordSize(rest[1:])
	case r == '%' && address.MatchString(near):
		return Address, len(address.FindString(near))
	case '0' <= r && r <= '9' && l.tokens.At(len(l.tokens)-1).Is("."): // a bit's number
		return Literal, wordSize(rest)
	case '0' <= r && r <= '9':
		return Literal, len(number.FindString(near))
	case isWordRune(r):
		return l.word(rest, near)
	}
	return Symbol, max(size, len(symbol.FindString(near[:min(len(near), 2)])))
}

// operators may stand right before a #name.
var operators = []string{"IF", "ELSIF", "THEN", "ELSE", "NOT", "AND", "OR", "XOR", "MOD", "CASE", "OF", "FOR", "TO", "BY", "DO", "WHILE", "UNTIL"}

func (l *lexer) word(rest, near string) (Kind, int) {
	size := wordSize(rest)
	key, after := strings.ToUpper(rest[:size]), rest[size:]
	switch {
	case strings.HasPrefix(after, "#'"):
		return quoted(Literal, rest, size+1, true)
	case strings.HasPrefix(after, "#") && !slices.Contains(operators, key):
		literal := dated.FindString(near)
		if literal == "" {
			literal = typed.FindString(near)
			if i := strings.LastIndexAny(literal, "-+"); i > size+1 && (!strings.Contains(key, "REAL") || !strings.ContainsAny(literal[i-1:i], "eE")) {
				literal = literal[:i] // a sum, and no exponent
			}
		}
		return Literal, max(len(literal), size+1)
	case !l.scl || key != "TITLE" && key != "REGION" && key != "END_REGION" || usedAsName.MatchString(after[:min(len(after), longest)]):
	case key == "TITLE":
		if !l.inBody && strings.HasPrefix(strings.TrimLeft(after, " \t"), "=") {
			return Title, lineSize(rest)
		}
	case key == "END_REGION":
		if tail := after[:lineSize(after[:min(len(after), longest)])]; onlyWords.MatchString(tail) && !opensCode.MatchString(tail) {
			return End, size + len(tail) // the region's name again
		}
		return End, size
	case l.tokens.At(len(l.tokens)-1).Line < l.line || l.tokens.At(len(l.tokens)-1).Is(";", "BEGIN", "THEN", "ELSE", "DO", ":"):
		if line := after[:lineSize(after[:min(len(after), longest)])]; strings.Contains(strings.ToUpper(line), "END_REGION") {
			name := strings.TrimLeft(line, " \t") // all on one line, so its name is one word
			return End, size + len(line) - len(name) + wordSize(name)
		}
		return End, lineSize(rest)
	}
	return Word, size
}

func isWordRune(r rune) bool {
	return r == '_' || unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number)
}

func wordSize(text string) int {
	if i := strings.IndexFunc(text, func(r rune) bool { return !isWordRune(r) }); i >= 0 {
		return i
	}
	return len(text)
}

func lineSize(text string) int {
	if i := strings.IndexByte(text, '\n'); i >= 0 {
		return i
	}
	return len(text)
}

func closedBy(kind Kind, rest, closer string) (Kind, int) {
	if i := strings.Index(rest, closer); i >= 0 {
		return kind, i + len(closer)
	}
	return Bad, len(rest)
}

// quoted measures up to the quote that matches the one at an index, on the same line.
func quoted(kind Kind, rest string, quote int, escapes bool) (Kind, int) {
	for i := quote + 1; i < len(rest) && rest[i] != '\n'; i++ {
		if rest[i] == rest[quote] {
			return kind, i + 1
		} else if escapes && rest[i] == '$' && i+1 < len(rest) && rest[i+1] != '\n' {
			i++
		}
	}
	return Bad, lineSize(rest)
}

// nested measures a comment or pragma that may hold others of its kind.
func nested(kind Kind, rest, opener, closer string) (Kind, int) {
	for i, depth := 0, 0; i < len(rest); i++ {
		if strings.HasPrefix(rest[i:], opener) {
			i, depth = i+len(opener)-1, depth+1
		} else if strings.HasPrefix(rest[i:], closer) {
			if i, depth = i+len(closer)-1, depth-1; depth == 0 {
				return kind, i + 1
			}
		}
	}
	return Bad, len(rest)
}

// comment lets comments nest, until one shows that its author's compiler did not.
func (l *lexer) comment(rest, opener, closer string) (Kind, int) {
	if !l.flat {
		if kind, size := nested(End, rest, opener, closer); kind != Bad {
			return kind, size
		}
	}
	l.flat = true
	kind, size := closedBy(End, rest[len(opener):], closer)
	return kind, len(opener) + size
}
