package record

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"cranetwin/internal/input"
	"cranetwin/internal/report"
	"cranetwin/sim"
)

// Recording is a recorded run.
type Recording struct {
	Name    string // of its file
	Build   string // of the program that made it
	Started string // the local time, as RFC 3339
	// Complete is false if the recording was cut short, as when its process was killed.
	Complete bool

	scenario    []byte
	sleeps      bool
	defaults    map[string]stored // by dotted path
	signals     []sim.Signal
	entries     []entry
	checkpoints []checkpoint
	end         int64
}

// Duration returns the simulated time that the recording covers.
func (r *Recording) Duration() time.Duration { return time.Duration(r.end) * sim.Tick }

// Summary describes the recording in a line or two.
func (r *Recording) Summary() string {
	text := fmt.Sprintf("%s: %.3f s with %d inputs, recorded %s", r.Name, r.Duration().Seconds(), len(r.entries), report.OneLine(r.Started))
	if !r.Complete {
		text += "\nthe recording was cut short, as when its process is killed; it is replayed as far as it goes"
	}
	return text
}

// Open reads a recording.
func Open(path string) (*Recording, error) {
	file, err := input.Open(path)
	if pathErr, ok := errors.AsType[*os.PathError](err); ok {
		return nil, fmt.Errorf("cannot read %s: %w", path, pathErr.Err)
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.Size() > maxFileSize {
		return nil, fmt.Errorf("%s is larger than the limit of %d MiB for a recording", path, maxFileSize>>20)
	}
	return Read(path, file)
}

// Read is Open for a recording that is not a file. The name goes into errors.
func Read(name string, from io.Reader) (*Recording, error) {
	p := parser{Scanner: bufio.NewScanner(input.NewReader(io.LimitReader(from, maxFileSize))), at: input.Pos{File: name}}
	p.Buffer(nil, input.MaxFileSize)
	p.Split(wholeLines)
	r := &Recording{Name: name, defaults: map[string]stored{}}
	err := p.header(r)
	if err == nil {
		err = p.body(r)
	}
	if pathErr, ok := errors.AsType[*os.PathError](p.Err()); ok {
		err = fmt.Errorf("cannot read %s: %w", name, pathErr.Err)
	} else if p.Err() != nil && p.at.Line > 0 {
		err = p.at.Errorf("cannot read past this line: %w", p.Err())
	}
	if err != nil {
		return nil, err
	}
	return r, nil
}

// wholeLines drops a last line without its line break: a number in it may have lost digits.
func wholeLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	whole := atEOF && (bytes.HasSuffix(data, []byte(" "+wordEnd)) || string(data) == wordBegin)
	return bufio.ScanLines(data, whole)
}

type parser struct {
	*bufio.Scanner
	at input.Pos
}

func (p *parser) next() bool {
	more := p.Scan()
	if more {
		p.at.Line++
	}
	return more
}

func (p *parser) header(r *Recording) error {
	p.next()
	number, ours := strings.CutPrefix(p.Text(), magic+" ")
	switch version, err := strconv.Atoi(strings.TrimSpace(number)); {
	case !ours || err != nil || version < 1:
		return fmt.Errorf("%s is not a recording, which starts with %q; make one with \"cranetwin run --record FILE\"", r.Name, magic)
	case version > formatVersion:
		return p.at.Errorf("the recording has format version %d, and this cranetwin reads up to %d; install a newer one", version, formatVersion)
	}
	r.scenario = []byte{'\n'}
	for p.next() {
		word, rest, _ := strings.Cut(p.Text(), " ")
		if word != wordQuote {
			rest = strings.TrimSpace(rest)
		}
		switch word {
		case wordBuild:
			r.Build = rest
		case wordStarted:
			r.Started = rest
		case wordSignals:
			r.signals = knownSignals(rest)
		case wordSleeps:
			r.sleeps = true
		case wordQuote:
			r.scenario = append(r.scenario, rest...)
		case wordDefault:
			key, value, _ := strings.Cut(rest, " ")
			r.defaults[key] = stored{strings.TrimSpace(value), p.at.Line}
		case wordBegin:
			return nil
		}
		// A line for each of the file's, so that an error in the scenario names the file's line.
		if r.scenario = append(r.scenario, '\n'); len(r.scenario) > input.MaxFileSize {
			return p.at.Errorf("the scenario in it is larger than the limit of %d MiB", input.MaxFileSize>>20)
		}
	}
	return p.at.Errorf("the recording is cut off before its first tick, so it holds no run; copy the file again")
}

// knownSignals leaves out those of a newer program, whose checkpoints then rightly fail to match.
func knownSignals(names string) []sim.Signal {
	all := sim.Signals()
	var known []sim.Signal
	for name := range strings.FieldsSeq(names) {
		if i := slices.IndexFunc(all, func(sig sim.Signal) bool { return sig.Name() == name }); i >= 0 && len(known) < len(all) {
			known = append(known, all[i])
		}
	}
	return known
}

func (p *parser) body(r *Recording) error {
	for p.next() {
		words := strings.Fields(p.Text())
		if len(words) == 0 {
			continue
		}
		if err := r.add(words); err != nil {
			return p.at.Errorf("%w; delete this line and those after it to replay the run up to here", err)
		}
	}
	return nil
}

func (r *Recording) add(words []string) error {
	tick, err := strconv.ParseInt(words[0], 10, 64)
	switch {
	case r.Complete:
		return errors.New("there is more after the recording's end")
	case err != nil || tick < 0 || len(words) < 2:
		return errors.New("the line is damaged: it should start with a tick and a word")
	case tick > maxTicks:
		return fmt.Errorf("the tick is beyond the limit of %.0f hours", (maxTicks * sim.Tick).Hours())
	case tick < r.end:
		return errors.New("the ticks are out of order")
	}
	r.end = tick
	switch words[1] {
	case wordEnd:
		r.Complete = true
	case wordCheck:
		c, err := parseCheckpoint(tick, words[2:])
		r.checkpoints = append(r.checkpoints, c)
		return err
	default:
		action, err := parseAction(words[1:])
		r.entries = append(r.entries, entry{tick, action})
		return err
	}
	return nil
}
