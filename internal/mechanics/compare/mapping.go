package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"path"
	"slices"
	"strings"

	"cranetwin/internal/base/words"
	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/logfile"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// Mapping says which columns of a log are which signals.
type Mapping struct {
	Map        []string // SIGNAL=COLUMN, with a unit in brackets if the log has none
	Only       []string // patterns such as hoist.*; empty for all
	Inputs     []string // patterns of signals that drive the twin instead of being compared
	Follow     []string // positions or speeds that the twin's motions are made to follow
	TraceUnits bool     // a column without a unit has its signal's
}

// channel is a signal with its logged values.
type channel struct {
	name     string
	unit     string
	bit      bool
	source   logfile.Channel
	values   []float64 // by row of the log, in SI; NaN where there is none
	scale    float64   // what an error is measured against
	constant bool
	mapped   bool // by the user, not by its heading
}

// Log is a measured log whose columns have been matched to signals.
type Log struct {
	path     string
	time     []float64
	channels []channel
	inputs   []channel
	empty    []channel // matched, but without values
	courses  []*course
	notes    []string
}

// Load reads the columns of a log that name a signal or that the mapping gives one.
func Load(ctx context.Context, scenario *scenarios.Scenario, path string, options logfile.Options, mapping Mapping) (*Log, error) {
	options.Seconds = mapping.TraceUnits
	file, err := logfile.Open(path, options)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	known, err := signalsOf(scenario)
	if err != nil {
		return nil, err
	}
	log := &Log{path: path}
	channels, err := log.match(file, known, mapping)
	if err != nil {
		return nil, err
	}
	var sources []logfile.Channel
	for _, c := range channels {
		sources = append(sources, c.source)
	}
	data, err := file.Read(ctx, sources)
	if err != nil {
		return nil, err
	}
	log.time, log.notes = data.Time, append(log.notes, data.Notes...)
	for i, c := range channels {
		c.values = data.Values[i]
		switch {
		case !slices.ContainsFunc(c.values, func(v float64) bool { return !math.IsNaN(v) }):
			if matches(mapping.Follow, c.name) {
				return nil, fmt.Errorf("%s: --follow %s: %s has no values", path, c.name, c.source.Column)
			}
			log.notes = append(log.notes, fmt.Sprintf("%s has no values", c.source.Column))
			log.empty = append(log.empty, c)
		case matches(mapping.Follow, c.name):
			if err := log.follow(c, scenario, mapping); err != nil {
				return nil, fmt.Errorf("--follow %s: %w", c.name, err)
			}
		case matches(mapping.Inputs, c.name):
			log.inputs = append(log.inputs, c)
		default:
			if err := log.checkSign(c); err != nil {
				return nil, err
			}
			log.channels = append(log.channels, c)
		}
	}
	if len(log.channels) == 0 {
		return nil, fmt.Errorf("%s: no column is left with values to compare", path)
	}
	log.maskRest()
	return log, nil
}

// match gives each signal its column: the one that the user names, or else the one that bears its name.
func (l *Log) match(file *logfile.File, known []channel, mapping Mapping) ([]channel, error) {
	columns, err := stated(file, known, mapping.Map)
	if err != nil {
		return nil, err
	}
	taken := map[int]bool{}
	for _, column := range columns {
		taken[column.Number] = true
	}
	var channels []channel
	unused := slices.DeleteFunc(slices.Clone(file.Columns), func(c logfile.Column) bool { return taken[c.Number] || file.IsTime(c) })
	for _, c := range known {
		column, isStated := columns[c.name]
		named := slices.DeleteFunc(slices.Clone(unused), func(column logfile.Column) bool { return !column.Is(c.name) })
		unused = slices.DeleteFunc(unused, func(column logfile.Column) bool { return slices.Contains(named, column) })
		switch {
		case len(mapping.Only) > 0 && !matches(mapping.Only, c.name) && !matches(mapping.Inputs, c.name) && !matches(mapping.Follow, c.name):
			continue
		case isStated:
		case len(named) == 0 || c.name == bookkeeping && len(mapping.Only) == 0:
			continue
		case len(named) > 1:
			return nil, fmt.Errorf("%s: columns %d and %d both look like %s; choose with --map %[4]s=%[2]d", l.path, named[0].Number, named[1].Number, c.name)
		default:
			column = named[0]
		}
		c.mapped = isStated
		if c.source, err = asSignal(column, c, mapping.TraceUnits); err != nil {
			return nil, fmt.Errorf("%s: %w", l.path, err)
		}
		channels = append(channels, c)
	}
	if err := mapping.checkPatterns(channels); err != nil {
		return nil, fmt.Errorf("%s: %w", l.path, err)
	}
	if len(channels) == 0 {
		return nil, fmt.Errorf(`%s: no column has the name of a signal; say which is which, as in --map "hoist.motor_speed=2 [rpm]"; %s`, l.path, file.List())
	}
	l.noteUnused(unused)
	return channels, nil
}

// bookkeeping measures the integrator, not the crane, so it is compared only on request.
const bookkeeping = "energy.residual"

// stated reads the --map flags.
func stated(file *logfile.File, known []channel, specs []string) (map[string]logfile.Column, error) {
	columns := map[string]logfile.Column{}
	names := namesOf(known)
	for _, spec := range specs {
		name, ref, ok := strings.Cut(spec, "=")
		if !ok {
			return nil, fmt.Errorf("--map %q: write SIGNAL=COLUMN", spec)
		}
		find := func(name string) int {
			return slices.IndexFunc(names, func(n string) bool { return strings.EqualFold(n, strings.TrimSpace(name)) })
		}
		i := find(name)
		if i < 0 && find(ref) >= 0 { // the other way round is just as clear
			i, ref = find(ref), name
		}
		if i < 0 {
			if strings.EqualFold(strings.TrimSpace(name), "time") {
				return nil, fmt.Errorf("--map %q: name the time column with --time %q", spec, ref)
			}
			return nil, fmt.Errorf("--map: there is no signal %q%s", name, input.Suggest(name, names))
		}
		if _, repeated := columns[names[i]]; repeated {
			return nil, fmt.Errorf("--map: %s is given twice", names[i])
		}
		column, err := file.Find(ref)
		if err != nil {
			return nil, err
		}
		columns[names[i]] = column
	}
	return columns, nil
}

func asSignal(column logfile.Column, c channel, traceUnits bool) (logfile.Channel, error) {
	source, err := column.As(c.unit)
	hint := ""
	if errors.Is(err, logfile.ErrNoUnit) {
		hint = ", or add --trace-units if the columns have the units of a trace"
		if traceUnits {
			source, err = column.In(c.unit).As(c.unit)
		}
	}
	if err != nil {
		return source, fmt.Errorf(`%w; say what one count is, as in --map "%s=%s [%s]"%s`, err, c.name, column.Ref(), cmp.Or(c.unit, "-"), hint)
	}
	return source, nil
}

func (m Mapping) checkPatterns(channels []channel) error {
	names := namesOf(channels)
	for i, patterns := range [][]string{m.Inputs, m.Follow, m.Only} {
		for _, pattern := range patterns {
			if !slices.ContainsFunc(names, func(name string) bool { return matches([]string{pattern}, name) }) {
				return fmt.Errorf("%s %s: the log has no such signal; check its spelling, or give its column with --map",
					[]string{"--inputs", "--follow", "--only"}[i], pattern)
			}
		}
	}
	for _, name := range names {
		if !matches(m.Inputs, name) {
			continue
		}
		if signal, err := sim.Lookup(name); err != nil || signal.Kind() != sim.Operator && signal.Kind() != sim.Output {
			return fmt.Errorf("--inputs: %s is a result; only the pendant and the controller's outputs can drive the twin; for a position or a speed, use --follow", name)
		}
	}
	return nil
}

func (l *Log) noteUnused(columns []logfile.Column) {
	var names []string
	for _, column := range columns {
		if column.HasValues() {
			names = append(names, column.String())
		}
	}
	if len(names) > 0 {
		l.notes = append(l.notes, "not compared, for want of a --map: "+words.List(names, "and", 8))
	}
}

// drives reports whether the log moves the twin, so that no shift could align the two.
func (l *Log) drives() bool { return len(l.inputs)+len(l.courses) > 0 }

func matches(patterns []string, name string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		ok, _ := path.Match(strings.ToLower(strings.TrimSpace(pattern)), strings.ToLower(name))
		return ok
	})
}

func namesOf(channels []channel) []string {
	names := make([]string, len(channels))
	for i, c := range channels {
		names[i] = c.name
	}
	return names
}
