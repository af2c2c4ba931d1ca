package training

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/input"
	"cranetwin/internal/report"
)

// History is a list of records, oldest first.
type History []*Record

func (h History) where(keep func(*Record) bool) History {
	return slices.DeleteFunc(slices.Clone(h), func(r *Record) bool { return !keep(r) })
}

// Of returns one trainee's records.
func (h History) Of(trainee string) History {
	return h.where(func(r *Record) bool { return sameTrainee(r.Trainee, trainee) })
}

// At returns the records of one exercise.
func (h History) At(exercise string) History {
	return h.where(func(r *Record) bool { return strings.EqualFold(r.Exercise, exercise) })
}

// Narrow returns the records of a trainee and of an exercise, given by name or path; either may be empty.
// A name that no record has is an error, since it is most likely misspelt.
func (h History) Narrow(trainee, exercise string) (History, error) {
	if trainee != "" {
		if len(h.Of(trainee)) == 0 {
			return nil, fmt.Errorf("no attempt is recorded for the trainee %q%s", trainee, input.Suggest(trainee, h.Trainees()))
		}
		h = h.Of(trainee)
	}
	if exercise == "" {
		return h, nil
	}
	id := exercise
	if len(h.At(id)) == 0 {
		id = idOf(exercise)
	}
	if len(h.At(id)) == 0 {
		var ids []string
		for _, r := range h {
			ids = append(ids, r.Exercise)
		}
		slices.Sort(ids)
		return nil, fmt.Errorf("no attempt at %q is recorded%s", id, input.Suggest(id, slices.Compact(ids)))
	}
	return h.At(id), nil
}

// Trainees lists the names in the history, the most recently seen first.
func (h History) Trainees() []string {
	var names []string
	seen := map[string]bool{}
	for _, r := range slices.Backward(h) {
		if !seen[r.Trainee] && !slices.ContainsFunc(names, func(name string) bool { return sameTrainee(name, r.Trainee) }) {
			names = append(names, r.Trainee)
		}
		seen[r.Trainee] = true
	}
	return names
}

// Best returns the highest unassisted pass, else the highest assisted one, else the highest attempt that was
// completed, else the latest. It returns nil for an empty history.
func (h History) Best() *Record {
	rank := func(r *Record) int {
		switch {
		case r.Edited():
			return -1
		case r.Passed() && !r.Assisted():
			return 4*fullScore + r.Score
		case r.Passed():
			return 2*fullScore + r.Score
		case r.Outcome == BelowMark:
			return 1 + r.Score
		}
		return 0
	}
	var best *Record
	for _, r := range h {
		if best == nil || rank(r) >= rank(best) {
			best = r
		}
	}
	return best
}

// A Loss is what one rule cost over some attempts.
type Loss struct {
	Rule          Rule
	Count, Points int
}

// Losses totals the deductions by rule, the costliest first.
func (h History) Losses() []Loss {
	var losses []Loss
	for _, r := range h {
		for _, d := range r.Deductions {
			i := slices.IndexFunc(losses, func(l Loss) bool { return l.Rule == d.Rule })
			if i < 0 {
				i, losses = len(losses), append(losses, Loss{Rule: d.Rule})
			}
			losses[i].Count++
			losses[i].Points += d.Points
		}
	}
	slices.SortStableFunc(losses, func(a, b Loss) int { return b.Points - a.Points })
	return losses
}

// Table lists the attempts for a terminal or a page.
func (h History) Table(lang *i18n.Language) report.Table {
	table := report.Table{Header: labels(lang, "date", "trainee", "exercise", "time", "score", "result")}
	for _, r := range h {
		row := report.Cells(r.When(), r.Who(lang), r.Subject(lang), Clock(r.Time), strconv.Itoa(r.Score))
		table.AddCells(append(row, report.Cell{Text: r.Result(lang), Verdict: r.verdict()})...)
	}
	return table
}

// WriteCSV writes one row for each attempt. Only the title and the reasons follow the
// language: the header and the numbers are the same everywhere, for the sake of scripts.
func (h History) WriteCSV(w io.Writer, lang *i18n.Language) error {
	// Without a byte-order mark Excel reads names in the local code page.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	header := []string{
		"date", "trainee", "exercise", "title", "outcome", "score", "pass_mark", "assisted", "time [s]", "par_time [s]",
		"peak_sway [deg]", "peak_load [%]", "landing_speed [m/min]", "placement [cm]",
	}
	rows := [][]string{append(header, lastColumns(func(rule Rule) string { return "lost." + string(rule) }, "deductions", "aids", "interventions", "seed", "exam")...)}
	for _, r := range h {
		rows = append(rows, report.CSVRow(r.csvRow(lang)...))
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// lastColumns keeps the columns of the first release in their places: those of later rules come after all the others.
func lastColumns(lost func(Rule) string, others ...string) (columns []string) {
	for _, rule := range allRules {
		if columns = append(columns, lost(rule)); rule == ruleProcedure {
			columns = append(columns, others...)
		}
	}
	return columns
}

func (r *Record) csvRow(lang *i18n.Language) []string {
	number := func(v *float64) string {
		if v == nil {
			return ""
		}
		return strconv.FormatFloat(*v, 'f', -1, 64)
	}
	assisted := "0"
	if r.Assisted() {
		assisted = "1"
	}
	outcome, seed, exam := string(r.Outcome), "", ""
	if r.Edited() {
		outcome = string(Edited)
	}
	if r.Seed != 0 {
		seed = strconv.Itoa(int(r.Seed))
	}
	if r.Exam != nil {
		exam = r.Exam.ID
	}
	row := []string{
		r.Date.Format(time.DateTime), r.Trainee, r.Exercise, r.Title.In(lang), outcome,
		strconv.Itoa(r.Score), strconv.Itoa(r.PassMark), assisted, number(&r.Time), number(&r.ParTime),
		number(&r.PeakSway), number(r.PeakLoad), number(r.LandingSpeed), number(r.Placement),
	}
	lost := map[Rule]int{}
	var reasons []string
	for _, d := range r.Deductions {
		lost[d.Rule] += d.Points
		reasons = append(reasons, Clock(d.Time)+" "+d.Reason(lang))
	}
	var acts []string
	for _, i := range r.Interventions {
		acts = append(acts, Clock(i.Time)+" "+i.Describe(lang))
	}
	return append(row, lastColumns(func(rule Rule) string { return strconv.Itoa(lost[rule]) },
		strings.Join(reasons, " | "), strings.Join(r.Aids, " "), strings.Join(acts, " | "), seed, exam)...)
}
