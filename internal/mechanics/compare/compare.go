package compare

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/base/stats"
	"cranetwin/internal/report"
	"cranetwin/model/units"
	"cranetwin/scenarios"
)

// Options say what to do with a log.
type Options struct {
	Offset   *float64 // the time on the log's clock at which the scenario starts; nil to find it
	Fit      []string // KEY or KEY=LOW..HIGH
	Within   []string // PERCENT or SIGNAL=LIMIT: the largest RMS error that passes
	Progress func()   // called for each run of a fit; may be nil
}

// Result is the twin set against a log.
type Result struct {
	Scenario  *scenarios.Scenario // with the fitted values
	Log       string
	Offset    float64
	Alignment Alignment
	From, To  float64 // the stretch compared, on the twin's clock
	Rows      int
	Signals   []Signal
	Inputs    []string // the signals of the log that drove the twin
	Fit       []Estimate
	Notes     []string
}

// Signal is the error of one signal, as twin less log, in SI.
type Signal struct {
	Name, Unit     string
	Column, Counts string // the log's heading, and what one count in it is
	Samples        int
	RMS, Mean      float64
	Worst, WorstAt float64
	Scale          float64 // the logged range
	Limit          float64 // on RMS; NaN if there is none
	Unfitted       float64 // RMS before the fit; NaN without one

	constant                   bool
	bit                        bool
	log, twin, errors, earlier []report.Point
}

// Relative is the RMS error as a share of the logged range.
func (s Signal) Relative() float64 { return s.RMS / s.Scale }

// Verdict judges the signal against its limit, if it has one.
func (s Signal) Verdict() report.Verdict {
	if math.IsNaN(s.Limit) {
		return ""
	}
	return report.Judge(s.RMS <= s.Limit)
}

// idle reports a signal that is constant in the log and agrees with the twin.
func (s Signal) idle() bool {
	return s.constant && math.Abs(s.Worst) < s.Scale/1000 && s.Verdict() != report.Fail
}

// Passed reports whether every signal that has a limit keeps it.
func (r *Result) Passed() bool {
	return !slices.ContainsFunc(r.Signals, func(s Signal) bool { return s.Verdict() == report.Fail })
}

// Compare aligns the log with the scenario, fits what the options ask for, and measures the errors.
func Compare(ctx context.Context, scenario *scenarios.Scenario, log *Log, options Options) (*Result, error) {
	limits, err := parseLimits(options.Within, slices.Concat(log.channels, log.empty))
	if err != nil {
		return nil, err
	}
	keys, err := parseKeys(options.Fit, scenario)
	if err != nil {
		return nil, err
	}
	scenario, notes, err := log.prepare(scenario)
	if err != nil {
		return nil, err
	}
	original := twin{scenario, log}
	start := candidate{how: Given}
	if options.Offset != nil {
		start.offset = *options.Offset
	} else if start, err = original.align(ctx); err != nil {
		return nil, err
	}
	if len(log.window(start.offset, original.duration()).time) < 2 {
		return nil, fmt.Errorf("%s: the log runs from %.10g s to %.10g s, and has fewer than two rows in the %.6g s from %.10g s; change --offset, or --set duration",
			log.path, log.time[0], log.time[len(log.time)-1], original.duration(), start.offset)
	}
	r := &Result{Scenario: scenario, Log: log.path, Inputs: namesOf(log.inputs), Notes: slices.Concat(log.notes, notes)}
	if len(keys) > 0 {
		if start, err = r.fit(ctx, original, keys, start, options.Progress); err != nil {
			return nil, err
		}
	}
	r.Offset, r.Alignment = start.offset, start.how
	if err := r.measure(ctx, original); err != nil {
		return nil, err
	}
	for _, c := range slices.Concat(log.channels, log.empty) {
		l, limited := limits[c.name]
		if limited && (c.mapped || l.named) && !slices.ContainsFunc(r.Signals, func(s Signal) bool { return s.Name == c.name }) {
			return nil, fmt.Errorf("%s: --within cannot judge %s, since %s has no values in the stretch compared", log.path, c.name, c.source.Column)
		}
	}
	for i, s := range r.Signals {
		if limit, ok := limits[s.Name]; ok {
			r.Signals[i].Limit = limit.share*s.Scale + limit.amount
		}
	}
	return r, r.judgeFollowing(ctx, log)
}

func (r *Result) measure(ctx context.Context, original twin) (err error) {
	log := original.log
	w := log.window(r.Offset, original.duration())
	if len(w.time) == 0 {
		return fmt.Errorf("%s: the fit moved the log off the scenario; fix its start with --offset", log.path)
	}
	r.Rows, r.From, r.To = len(w.time), max(0, w.time[0]-r.Offset), w.time[len(w.time)-1]-r.Offset
	if r.Signals, err = (twin{r.Scenario, log}).errors(ctx, w, r.Offset); err != nil {
		return err
	}
	if len(r.Fit) > 0 {
		before, err := original.errors(ctx, w, r.Offset)
		if err != nil {
			return err
		}
		for i, s := range before {
			r.Signals[i].Unfitted, r.Signals[i].earlier = s.RMS, s.twin
		}
	}
	r.Signals = slices.DeleteFunc(r.Signals, func(s Signal) bool {
		if s.Samples == 0 {
			r.notef("%s has no values in the stretch compared", s.Name)
		}
		return s.Samples == 0
	})
	if len(r.Signals) == 0 {
		return fmt.Errorf("%s: no column has values in the stretch compared; change --offset", log.path)
	}
	r.noteUnsigned()
	if early := r.Offset - log.time[0]; early > 10*tick {
		r.notef("the first %s s of the log come before the scenario starts and were not compared", report.Number(early, 4))
	}
	if late := log.time[len(log.time)-1] - r.Offset - original.duration(); late > 10*tick {
		r.notef(`the last %s s of the log come after the scenario ends; --set "duration=%.0f s" would compare them`,
			report.Number(late, 4), math.Ceil(original.duration()+late))
	}
	return nil
}

func (r *Result) notef(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// errors measures each channel of the window, and keeps enough of it to draw.
func (t twin) errors(ctx context.Context, w window, offset float64) ([]Signal, error) {
	signals := make([]Signal, len(w.channels))
	curves := make([]struct{ log, twin, errors report.Thinner }, len(w.channels))
	differences := make([]stats.Summary, len(w.channels))
	err := t.sample(ctx, w, offset, func(row int, values []float64) {
		at := max(0, w.time[row]-offset)
		for i, v := range values {
			logged := w.channels[i].values[row]
			curves[i].twin.Add(at, v)
			if math.IsNaN(logged) {
				continue
			}
			differences[i].Add(v-logged, at)
			curves[i].log.Add(at, logged)
			curves[i].errors.Add(at, v-logged)
		}
	})
	for i, c := range w.channels {
		s, d := &signals[i], &differences[i]
		s.Name, s.Unit, s.bit, s.Scale, s.constant = c.name, c.unit, c.bit, c.scale, c.constant
		s.Column, s.Counts = c.source.Column.Heading(), c.source.Scale()
		s.Samples, s.Mean, s.RMS, s.Worst, s.WorstAt = int(d.Count), d.Mean(), d.RMS(), d.Extreme, d.PeakAt
		s.Limit, s.Unfitted = math.NaN(), math.NaN()
		s.log, s.twin, s.errors = curves[i].log.Points(), curves[i].twin.Points(), curves[i].errors.Points()
	}
	return signals, err
}

// limit is a share of a signal's range or an amount in SI; the other is zero.
type limit struct {
	share, amount float64
	named         bool // set for this signal alone
}

// parseLimits reads the --within flags. A later one overrides an earlier one.
func parseLimits(specs []string, channels []channel) (map[string]limit, error) {
	limits := map[string]limit{}
	for _, spec := range specs {
		pattern, text, named := strings.Cut(spec, "=")
		if !named {
			pattern, text = "*", spec
		}
		found := false
		for _, c := range channels {
			if !matches([]string{pattern}, c.name) {
				continue
			}
			l, err := parseLimit(text, c.unit)
			if err != nil {
				return nil, fmt.Errorf("--within %s: for %s: %w", spec, c.name, err)
			}
			l.named = !strings.Contains(pattern, "*")
			limits[c.name], found = l, true
		}
		if !found {
			return nil, fmt.Errorf("--within %s: no such signal is being compared", spec)
		}
	}
	return limits, nil
}

func parseLimit(text, like string) (limit, error) {
	v, unit, err := units.Split(text)
	switch {
	case err == nil && v < 0:
		return limit{}, fmt.Errorf("%s is below zero", text)
	case err == nil && unit.String() == "%":
		return limit{share: v / 100}, nil
	case like == "degC":
		like = "K" // a difference
	}
	amount, err := units.Parse(text, like)
	return limit{amount: amount}, err
}
