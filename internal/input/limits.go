package input

import (
	"errors"
	"fmt"
	"strings"

	"github.com/goccy/go-yaml/token"
)

// checkMarks bounds the number of tokens before any is made, since each takes some 200 bytes.
func checkMarks(text string) error {
	count := func(marks ...string) (n int) {
		for _, mark := range marks {
			n += strings.Count(text, mark)
		}
		return n
	}
	if count("\n", ",", ":", "[", "{", "- ", "-\t") > MaxValues {
		return fmt.Errorf("the file has more than the limit of %d lines, keys and list items", MaxValues)
	}
	if count("]", "}", "&", "*", "!", "? ", "<<", "...", "@", "`")+count(`"`, "'")/2 > MaxValues {
		return fmt.Errorf("the file has more than the limit of %d quoted texts and other YAML marks", MaxValues)
	}
	run := 0
	for i := range len(text) {
		// The library looks to the end of such a run from each of its characters.
		if c := text[i]; c == '\t' || c == '<' || c == ' ' && run > 0 {
			run++
		} else {
			run = 0
		}
		if run > maxRun {
			return fmt.Errorf("the file has more than the limit of %d tabs or < in a row", maxRun)
		}
	}
	for line := range strings.Lines(text) {
		if line[0] == '%' && len(line) > maxRun { // each word of a directive is a token
			return fmt.Errorf("a line that starts with %% is longer than the limit of %d bytes", maxRun)
		}
	}
	return nil
}

// level is a map or a list that is open.
type level struct {
	column int // 0 inside brackets
	keys   int
	key    int // the length of the latest
}

// shape follows the nesting of a file, token by token.
type shape struct {
	open             []level
	brackets, blanks int
}

// checkShape refuses what would cost the parser time or memory out of proportion, before it starts.
func (s source) checkShape(tokens token.Tokens) error {
	var file shape
	for _, t := range tokens {
		if err := file.add(t); err != nil {
			return s.at(t).Wrap(err)
		}
	}
	return nil
}

func (s *shape) add(t *token.Token) error {
	switch t.Type {
	case token.SequenceStartType, token.MappingStartType:
		s.brackets, s.open = s.brackets+1, append(s.open, level{})
	case token.SequenceEndType, token.MappingEndType:
		if s.brackets > 0 {
			s.brackets, s.open = s.brackets-1, s.open[:len(s.open)-1]
		}
	case token.SequenceEntryType:
		if s.brackets > 0 && t.Prev.Position.Line == t.Position.Line {
			return errors.New(`inside brackets, items take commas and no "- "; a minus sign has no space after it`)
		}
		// The parser would put the next key of the map around the list into this item.
		if s.enter(t, t) && s.open[len(s.open)-1].keys > 0 && t.Next != nil && t.Next.Type != t.Type {
			return errors.New(`this item has no value; remove its "-"`)
		}
	case token.MappingValueType:
		if t.Prev != nil {
			s.enter(keyStart(t.Prev), t)
			return s.addKey(t.Prev.Value)
		}
	}
	return s.check()
}

// keyStart returns the anchor, alias mark or tag in front of a key, or else the key.
func keyStart(key *token.Token) *token.Token {
	for start := key; ; start = start.Prev {
		isName := start.Prev != nil && follows(start.Prev, token.AnchorType)
		if !isName && !follows(start, token.AnchorType, token.AliasType, token.TagType) || start.Prev.Position.Line != key.Position.Line {
			return start
		}
	}
}

// enter moves to the level of a key or an item that begins at start. Its value follows mark, unless it is blank.
func (s *shape) enter(start, mark *token.Token) (blank bool) {
	column, next := start.Position.Column, mark.Next
	blank = next == nil || endsItem(next) ||
		next.Position.Line > mark.Position.Line && next.Position.Column <= column && (next.Type != token.SequenceEntryType || start == mark)
	if blank {
		s.blanks++
	}
	if s.brackets > 0 {
		return blank
	}
	for len(s.open) > 0 && s.open[len(s.open)-1].column > column {
		s.open = s.open[:len(s.open)-1]
	}
	if len(s.open) == 0 || s.open[len(s.open)-1].column < column {
		s.open = append(s.open, level{column: column})
	}
	return blank
}

func (s *shape) addKey(key string) error {
	top := &s.open[len(s.open)-1]
	top.keys, top.key = top.keys+1, len(key)
	if top.keys > MaxKeys {
		return errTooManyKeys
	}
	path := 0
	for _, l := range s.open {
		path += l.key
	}
	if path > maxPath {
		return errLongKey
	}
	return s.check()
}

func (s *shape) check() error {
	if len(s.open) > MaxDepth {
		return errTooDeep
	}
	if s.blanks > maxBlanks {
		return fmt.Errorf("the file has more than the limit of %d keys and items with no value; remove them", maxBlanks)
	}
	return nil
}

var (
	errTooManyKeys = fmt.Errorf("a map has more than the limit of %d keys", MaxKeys)
	errLongKey     = fmt.Errorf("this key, with the keys above it, is longer than the limit of %d bytes; put text that holds \": \" in quotes", maxPath)
	errTooDeep     = fmt.Errorf("values are nested deeper than the limit of %d", MaxDepth)
)
