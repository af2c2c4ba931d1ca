package input

import (
	"errors"
	"regexp"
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

	maxPath   = 256 // bytes of a key and the keys above it, which every value below them repeats
	maxRun    = 500
	maxBlanks = 1_000 // keys and items with no value; for each, the parser moves the rest of the file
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
	return source{file: name, legacy: isLegacy(data)}.read(text, Pos{File: name, Line: 1})
}

// ParseValue reads a value given outside any file, such as "300 Nm" or "[1 m, 9 m]".
// Errors name the origin and the key.
func ParseValue(origin, key, text string) (*Node, error) {
	pos := Pos{File: origin, Key: key}
	if text = strings.TrimSpace(text); text == "" || !strings.ContainsRune(`[{"'`, rune(text[0])) {
		return pos.Scalar(text), nil
	}
	return source{file: origin, noLines: true}.read(text, pos)
}

// source is where YAML text came from.
type source struct {
	file    string
	noLines bool
	legacy  bool // the file is in a code page, taken to be Windows-1252
}

func (s source) at(t *token.Token) Pos {
	if s.noLines || t == nil || t.Position == nil {
		return Pos{File: s.file}
	}
	return Pos{File: s.file, Line: t.Position.Line}
}

func (s source) read(text string, root Pos) (n *Node, err error) {
	defer func() {
		if recover() != nil { // the YAML library indexes past the end of some malformed input
			n, err = nil, s.at(nil).Errorf("this is not valid YAML")
		}
	}()
	if err := checkMarks(text); err != nil {
		return nil, s.at(nil).Wrap(err)
	}
	if !strings.HasSuffix(text, "\n") {
		text += "\n" // the library drops a tag that ends the file
	}
	tokens, err := s.document(lexer.Tokenize(hideFormulas(text)))
	if err != nil {
		return nil, err
	}
	if err := s.checkShape(tokens); err != nil {
		return nil, s.blameTab(text, err)
	}
	b := newBuilder(s, tokens)
	body, err := s.parse(tokens)
	if err != nil {
		return nil, s.blameTab(text, err)
	}
	return b.build(body, root, 0)
}

func (s source) parse(tokens token.Tokens) (ast.Node, error) {
	file, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if syntax, ok := errors.AsType[yaml.Error](err); ok {
		return nil, s.at(syntax.GetToken()).Errorf(
			"not valid YAML: %s; check the indentation, and quote text that holds \": \"", syntax.GetMessage())
	} else if err != nil {
		return nil, s.at(nil).Wrap(err)
	}
	return file.Docs[0].Body, nil
}

var tabIndent = regexp.MustCompile(`(?m)^ *\t[ \t]*[^\s#]`)

// blameTab blames a tab in the indentation, if there is one, for a file that does not parse.
func (s source) blameTab(text string, otherwise error) error {
	at := tabIndent.FindStringIndex(text)
	if at == nil {
		return otherwise
	}
	return Pos{File: s.file, Line: 1 + strings.Count(text[:at[0]], "\n")}.Errorf("this line is indented with a tab; YAML needs spaces")
}
