//go:build !js

package training

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/report"
)

// shown is the cell's badge. Its marks tell the cases apart without colour.
func (c classCell) shown(lang *i18n.Language) report.Cell {
	var cell report.Cell
	switch best := c.best.Record; {
	case best == nil && len(c.untrue) == 0:
		return report.Cell{Text: "–"}
	case best == nil:
		return report.Cell{Text: "!", Verdict: report.Fail}
	case best.Passed():
		if cell = (report.Cell{Text: strconv.Itoa(best.Score), Verdict: report.Warn}); best.Assisted() {
			cell.Text += " " + lang.T("train.class.assisted_mark")
		}
		if c.best.Standing != Verified {
			cell.Text += " ?"
		} else if !best.Assisted() {
			cell.Text, cell.Verdict = cell.Text+" ✓", report.Pass
		}
	case c.stuck():
		cell = report.Cell{Text: strconv.Itoa(best.Score) + " ✗", Verdict: report.Fail}
	default:
		cell = report.Cell{Text: strconv.Itoa(best.Score), Verdict: report.Skip}
	}
	if cell.Note = fmt.Sprintf("%d×", len(c.tries)); len(c.untrue) > 0 {
		cell.Note += " !"
	}
	return cell
}

// examCell shows an examination by the worst that the audit makes of its tasks.
func (row *classRow) examCell(x *Exam, lang *i18n.Language) report.Cell {
	worst := 0
	for _, f := range row.exam {
		if slices.Contains(x.Records, f.Record) {
			worst = max(worst, slices.Index(standings, f.Standing))
		}
	}
	switch standing := standings[worst]; {
	case standing.False():
		return report.Cell{Text: standing.Name(lang), Verdict: report.Fail}
	case x.Outcome() != Passed:
		return report.Cell{Text: x.Result(lang), Verdict: report.Fail}
	case standing != Verified:
		return report.Cell{Text: x.Result(lang) + " ?", Verdict: report.Warn}
	case len(x.Remarks(lang)) > 0:
		return report.Cell{Text: x.Result(lang) + " *", Verdict: report.Warn}
	}
	return report.Cell{Text: x.Result(lang) + " ✓", Verdict: report.Pass}
}

const classStyle = `main { max-width: 96rem; } @page { size: landscape; }
.dense th { padding-inline: .2em; text-align: center; } .dense td { padding-inline: .2em; text-align: center; }
.dense th:not(:first-child) { height: 11em; writing-mode: sideways-lr; text-align: left; vertical-align: middle; }
.dense :is(td, th):first-child { text-align: left; } .dense .badge { padding-inline: .3em; letter-spacing: 0; }
small { overflow-wrap: anywhere; } td:first-child { min-width: 8em; max-width: 16em; }`

// Write writes the class as one page.
func (c *Class) Write(w io.Writer, lang *i18n.Language, now time.Time) error {
	text := func(key string, args ...any) string { return lang.T("train.class."+key, args...) }
	page := &report.Page{
		Kind: lang.T("train.title"), Title: text("title"), Lang: lang.Code(), Footer: lang.T("train.report.footer"), Style: classStyle,
		Subtitle: text("subtitle", len(c.rows), len(c.history), now.Format(shownDate)),
	}
	doubts := c.doubts()
	if untrue := len(slices.DeleteFunc(slices.Clone(doubts), func(f Finding) bool { return !f.Standing.False() })); untrue+len(c.skipped) > 0 {
		page.Add(report.Callout{Verdict: report.Fail, Text: text("alarm", untrue, len(c.skipped))})
	}
	page.Add(c.grid(lang), report.Note(text("legend", stuckAfter)), report.Heading{Text: text("stuck")})
	if stuck := c.stuckTable(lang); len(stuck.Rows) > 0 {
		page.Add(stuck)
	} else {
		page.Add(report.Paragraph(text("nobody_stuck", stuckAfter)))
	}
	page.AddTable(report.Heading{Text: text("exams")}, c.examTable(lang))
	page.AddTable(report.Heading{Text: text("doubts")}, doubts.Table(lang))
	if len(c.skipped) > 0 {
		var list report.List
		for _, err := range c.skipped {
			list = append(list, err.Error())
		}
		page.Add(report.Heading{Text: text("unread")}, list)
	}
	return page.Write(w)
}

func (c *Class) grid(lang *i18n.Language) report.Table {
	table := report.Table{Header: labels(lang, "trainee"), Dense: true}
	for _, id := range c.columns {
		table.Header = append(table.Header, c.course.Title(id, lang))
	}
	table.Header = append(table.Header, labels(lang, "passes", "latest_exam")...)
	for _, row := range c.rows {
		cells, passed := report.Cells(who(row.name, lang)), 0
		for _, cell := range row.cells {
			if cells = append(cells, cell.shown(lang)); cell.passed() && cell.best.Standing == Verified {
				passed++
			}
		}
		exam := report.Cell{Text: "–"}
		if n := len(row.exams); n > 0 {
			exam = row.examCell(row.exams[n-1], lang)
			exam.Note = fmt.Sprintf("%d×", n)
		}
		table.AddCells(append(cells, report.Cell{Text: fmt.Sprintf("%d/%d", passed, len(c.course))}, exam)...)
	}
	return table
}

func (c *Class) stuckTable(lang *i18n.Language) report.Table {
	table := report.Table{Header: labels(lang, "trainee", "exercise", "attempts", "trouble", "advice")}
	for _, row := range c.rows {
		for i, cell := range row.cells {
			if cell.stuck() {
				trouble, advice := cell.tries.trouble(lang)
				table.Add(who(row.name, lang), c.course.Title(c.columns[i], lang), strconv.Itoa(len(cell.tries)), trouble, advice)
			}
		}
	}
	return table
}

// trouble returns what has stood in the way of the most attempts, and what to do about it. The later wins a tie.
func (h History) trouble(lang *i18n.Language) (trouble, advice string) {
	counts, most := map[string]int{}, 0
	for _, r := range h {
		cause, cure := r.Summary(lang), ruleProcedure.Advice(lang)
		fatal, losses := slices.IndexFunc(r.Deductions, func(d Deduction) bool { return d.Fails }), History{r}.Losses()
		switch {
		case r.Passed():
			cause, cure = lang.T("train.class.needs_help"), ""
		case fatal >= 0:
			cause, cure = r.Deductions[fatal].cause(lang), r.Advice(lang)
		case r.Outcome == BelowMark && len(losses) > 0:
			costliest := slices.IndexFunc(r.Deductions, func(d Deduction) bool { return d.Rule == losses[0].Rule })
			cause, cure = r.Deductions[costliest].cause(lang), r.Advice(lang)
		}
		if counts[cause]++; counts[cause] >= most {
			most, advice = counts[cause], cure
			trouble = lang.T("train.class.in_attempts", strings.TrimSuffix(cause, "."), most)
		}
	}
	return trouble, advice
}

// cause names the rule, without the figures of one breach.
func (d Deduction) cause(lang *i18n.Language) string {
	return cmp.Or(d.Text.In(lang), d.Rule.Name(lang))
}

func (c *Class) examTable(lang *i18n.Language) report.Table {
	table := report.Table{Header: labels(lang, "trainee", "date", "sitting", "crane", "score", "result")}
	for _, row := range c.rows {
		for _, x := range row.exams {
			result := row.examCell(x, lang)
			result.Note = strings.Join(append([]string{lang.T("train.exam.tally", x.TasksPassed(), len(x.Tasks))}, x.Remarks(lang)...), " ")
			table.AddCells(append(report.Cells(who(row.name, lang), x.Began.Format(shownDate), x.ID, x.latest.Crane, strconv.Itoa(x.Score())), result)...)
		}
	}
	return table
}

// doubts are the findings that are false, and those of passes that have a recording and still are not verified.
func (c *Class) doubts() (doubts Findings) {
	for _, row := range c.rows {
		doubts = append(doubts, row.exam...)
		for _, cell := range row.cells {
			doubts = append(append(doubts, cell.untrue...), cell.best)
		}
	}
	return slices.DeleteFunc(doubts, func(f Finding) bool {
		return !f.Standing.False() && f.Standing != Reproduced && f.Standing != OtherRules
	})
}
