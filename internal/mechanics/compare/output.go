package compare

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/internal/input"
	"cranetwin/internal/report"
)

func (s Signal) amount(si float64, system report.Units) string {
	if s.negligible(si) {
		si = 0
	}
	return report.Difference(system.Of(s.Unit)).Text(si, 3)
}

// negligible reports an error as small as the rounding of the log's digits.
func (s Signal) negligible(si float64) bool { return math.Abs(si) < s.Scale*1e-7 }

func percent(share float64) string { return fmt.Sprintf("%.2f %%", 100*share) }

// active returns the signals worth a row and a chart, worst first, and the names of those that are idle in both.
func (r *Result) active() (signals []Signal, idle []string) {
	for _, s := range r.Signals {
		if s.idle() {
			idle = append(idle, s.Name)
		} else {
			signals = append(signals, s)
		}
	}
	if len(signals) == 0 {
		return r.Signals, nil
	}
	// Differences too small to be printed do not count, so that rounding does not shuffle the rows.
	slices.SortStableFunc(signals, func(a, b Signal) int { return cmp.Compare(math.Round(b.Relative()*1e4), math.Round(a.Relative()*1e4)) })
	return signals, idle
}

func (r *Result) judged() bool {
	return slices.ContainsFunc(r.Signals, func(s Signal) bool { return s.Verdict() != "" })
}

func (r *Result) errorTable(signals []Signal, system report.Units) report.Table {
	table := report.Table{Header: []string{"Signal", "RMS error", "Of range", "Mean error", "Largest error", "At"}}
	if len(r.Fit) > 0 {
		table.Header = append(table.Header, "RMS before fit")
	}
	if r.judged() {
		table.Header = append(table.Header, "Limit", "Verdict")
	}
	for _, s := range signals {
		at := fmt.Sprintf("%.3f s", s.WorstAt)
		if s.negligible(s.Worst) {
			at = "-"
		}
		cells := report.Cells(s.Name, s.amount(s.RMS, system), percent(s.Relative()), s.amount(s.Mean, system), s.amount(s.Worst, system), at)
		cells[0].Link = "#" + s.Name
		if len(r.Fit) > 0 {
			cells = append(cells, report.Cell{Text: s.amount(s.Unfitted, system)})
		}
		if r.judged() {
			cells = append(cells, report.Cell{Text: s.amount(s.Limit, system)}, report.Cell{Verdict: s.Verdict()})
		}
		table.AddCells(cells...)
	}
	return table
}

func (r *Result) fitTable() report.Table {
	table := report.Table{Header: []string{"Key", "Before", "Fitted", "Change", "Standard error"}}
	for _, e := range r.Fit {
		in := func(v float64, digits int) string { return report.Quantity(e.Unit.ToSI(v), e.Unit, digits) }
		change := "-"
		if share := e.Value/e.Start - 1; number.Finite(share) {
			change = fmt.Sprintf("%+.1f %%", 100*share)
		}
		table.Add(e.Key, in(e.Start, resultDigits), e.Text(), change, in(e.StandardError, 2))
	}
	return table
}

func (r *Result) start() string {
	how := map[Alignment]string{
		Given: "as given", AsLogged: "the log's own zero", FirstRow: "the log's first row",
		Matched: "found by matching the signals", Fitted: "found by the fit",
	}
	return fmt.Sprintf("%.3f s on the log's clock (%s)", math.Round(r.Offset*1000)/1000+0, how[r.Alignment])
}

func (r *Result) stretch() string {
	return fmt.Sprintf("%d rows, from %s s to %s s of the scenario", r.Rows, report.Number(r.From, 5), report.Number(r.To, 5))
}

// summary names the worst signal, or those over their limits.
func (r *Result) summary() string {
	var failed []string
	for _, s := range r.Signals {
		if s.Verdict() == report.Fail {
			failed = append(failed, s.Name)
		}
	}
	if len(failed) > 3 {
		return fmt.Sprintf("%d signals are over their limits.", len(failed))
	}
	if len(failed) > 0 {
		return "Over the limit: " + strings.Join(failed, ", ") + "."
	}
	worst := slices.MaxFunc(r.Signals, func(a, b Signal) int { return cmp.Compare(a.Relative(), b.Relative()) })
	if worst.negligible(worst.RMS) {
		return "The twin and the log agree in every signal."
	}
	return fmt.Sprintf("The largest RMS error is %s of the logged range, in %s.", percent(worst.Relative()), worst.Name)
}

// WriteText prints the result for a terminal.
func (r *Result) WriteText(w io.Writer, system report.Units) error {
	signals, idle := r.active()
	text := fmt.Sprintf("%s\nStart: %s\nCompared: %s; error = twin - log\n", report.OneLine(r.Scenario.Name), r.start(), r.stretch())
	if len(r.Inputs) > 0 {
		text += fmt.Sprintf("Driven by the log: %s\n", strings.Join(r.Inputs, ", "))
	}
	text += "\n" + r.errorTable(signals, system).Text(w) + "\n"
	if len(r.Fit) > 0 {
		text += r.fitTable().Text(w) + "\n"
	}
	if len(idle) > 0 {
		text += fmt.Sprintf("Constant and in agreement: %d more of the %d signals.\n", len(idle), len(r.Signals))
	}
	for _, note := range r.Notes {
		text += "Note: " + report.OneLine(note) + "\n"
	}
	_, err := fmt.Fprintln(w, text+r.summary())
	return err
}

// Overrides returns the fitted keys as the set mapping of a scenario file.
func (r *Result) Overrides() string {
	var out strings.Builder
	out.WriteString("set:\n")
	for _, e := range r.Fit {
		fmt.Fprintf(&out, "  %s: %s\n", input.Quote(e.Key), input.Quote(e.Text()))
	}
	return out.String()
}

// WriteOverrides writes the file that --set @FILE reads.
func (r *Result) WriteOverrides(w io.Writer) error {
	_, err := fmt.Fprintf(w, "# Fitted to %q by cranetwin compare.\nversion: 1\n%s", filepath.Base(r.Log), r.Overrides())
	return err
}

// jsonVersion is the version of the JSON result.
const jsonVersion = 1

// WriteJSON writes the result for scripts. Errors are in each signal's unit.
func (r *Result) WriteJSON(w io.Writer, system report.Units) error {
	type signal struct {
		Name     string   `json:"name"`
		Column   string   `json:"column"`
		Unit     string   `json:"unit"`
		Samples  int      `json:"samples"`
		RMS      float64  `json:"rms_error"`
		Relative float64  `json:"relative_error"`
		Mean     float64  `json:"mean_error"`
		Worst    float64  `json:"largest_error"`
		WorstAt  float64  `json:"largest_error_at"`
		Unfitted *float64 `json:"rms_error_before_fit,omitempty"`
		Limit    *float64 `json:"limit,omitempty"`
		Passed   bool     `json:"passed"`
	}
	type estimate struct {
		Key           string   `json:"key"`
		Unit          string   `json:"unit"`
		Before        *float64 `json:"before"`
		Value         float64  `json:"value"`
		StandardError *float64 `json:"standard_error"`
	}
	out := struct {
		Version   int        `json:"version"`
		Scenario  string     `json:"scenario"`
		Log       string     `json:"log"`
		Passed    bool       `json:"passed"`
		Offset    float64    `json:"offset"`
		Alignment Alignment  `json:"alignment"`
		Rows      int        `json:"rows"`
		Signals   []signal   `json:"signals"`
		Fit       []estimate `json:"fit,omitempty"`
		Notes     []string   `json:"notes,omitempty"`
	}{jsonVersion, r.Scenario.Name, r.Log, r.Passed(), math.Round(r.Offset*1e6)/1e6 + 0, r.Alignment, r.Rows, nil, nil, r.Notes}
	for _, s := range r.Signals {
		unit := system.Of(s.Unit)
		in := report.Difference(unit).Number
		out.Signals = append(out.Signals, signal{
			s.Name, s.Column, unit.String(), s.Samples, in(s.RMS), s.Relative(), in(s.Mean), in(s.Worst), s.WorstAt,
			number.Nullable(in(s.Unfitted)), number.Nullable(in(s.Limit)), s.Verdict() != report.Fail,
		})
	}
	for _, e := range r.Fit {
		out.Fit = append(out.Fit, estimate{e.Key, e.Unit.String(), number.Nullable(number.Round(e.Start, searchDigits)), e.Value, number.Nullable(e.StandardError)})
	}
	return report.WriteJSON(w, out)
}
