package sweep

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/internal/report"
)

// CSV writes rows as they come.
type CSV struct {
	plan *Plan
	out  *csv.Writer
}

// NewCSV writes the header.
func (p *Plan) NewCSV(w io.Writer) (*CSV, error) {
	header := append(p.keyHeadings(), "verdict")
	for _, m := range p.measures {
		header = append(header, m.heading())
	}
	c := &CSV{p, csv.NewWriter(w)}
	return c, c.out.Write(report.CSVRow(append(header, "note")...))
}

// Write adds the rows of a case.
func (c *CSV) Write(rows []Row) error {
	for _, row := range rows {
		if err := c.out.Write(c.cells(row)); err != nil {
			return err
		}
	}
	return nil
}

func (c *CSV) cells(row Row) []string {
	cells := append(c.plan.keyCells(row), string(row.Verdict))
	for i, m := range c.plan.measures {
		cell := ""
		if v := row.value(i); number.Finite(v) {
			cell = number.Text(m.unit.Number(v), 7)
		}
		cells = append(cells, cell)
	}
	return report.CSVRow(append(cells, report.OneLine(row.Note))...)
}

// Flush writes what is buffered.
func (c *CSV) Flush() error {
	c.out.Flush()
	return c.out.Error()
}

func (p *Plan) keyHeadings() []string {
	headings := []string{"run"}
	for _, axis := range p.axes {
		headings = append(headings, axis.heading())
	}
	if s := p.search; s != nil {
		headings = append(headings, "passes", s.axis.heading(), report.Label("fails at", s.axis.Unit))
	}
	return headings
}

func (p *Plan) keyCells(row Row) []string {
	cells := []string{strconv.Itoa(row.Run)}
	for i, axis := range p.axes {
		cells = append(cells, axis.cell(row.Values[i]))
	}
	switch b := row.Boundary; {
	case p.search == nil:
	case b.Passes.Text == "":
		cells = append(cells, string(b.Side), "", "")
	default:
		cells = append(cells, string(b.Side), p.search.axis.cell(b.Passes), p.search.axis.cell(b.Fails))
	}
	return cells
}

func (v Verdict) cell() report.Cell {
	if v == Invalid {
		return report.Cell{Text: "INVALID", Verdict: report.Warn}
	}
	return report.Cell{Verdict: report.Judge(v == Pass)}
}

// runTable lists the first rows. Measures go by their number in measureTable, since names are long.
func (s *Summary) runTable() report.Table {
	p := s.plan
	table := report.Table{Header: p.keyHeadings()}
	for i, m := range p.measures {
		table.Header = append(table.Header, report.Label(label(i), m.unit.Unit))
	}
	table.Header = append(table.Header, "verdict")
	for _, row := range s.listed {
		cells := report.Cells(p.keyCells(row)...)
		var failed []string
		for i, m := range p.measures {
			cells = append(cells, report.Cell{Text: m.number(row.value(i))})
			if row.Measured != nil && row.Measured[i].Failed {
				failed = append(failed, label(i))
			}
		}
		verdict := row.Verdict.cell()
		if len(failed) > 0 {
			verdict.Text = "FAIL " + strings.Join(failed, " ")
		} else if row.Verdict != Pass {
			verdict.Note = row.Note
		}
		table.AddCells(append(cells, verdict)...)
	}
	return table
}

func label(measure int) string { return "#" + strconv.Itoa(measure+1) }

func (s *Summary) measureTable() report.Table {
	table := report.Table{Header: []string{"", "Measure", "Wanted", "Failures", "Least", "Run", "Greatest", "Run", "Mean"}}
	if s.plan.spec.Samples > 0 {
		table.Header = append(table.Header, "Std dev")
	}
	if s.plan.search != nil { // figures over boundaries of different kinds would mean nothing
		table.Header = table.Header[:3]
	}
	for i, m := range s.plan.measures {
		stat := s.stats[i]
		figures := slices.Repeat([]string{"-"}, 6)
		if stat.count > 0 {
			figures = []string{
				m.quantity(stat.low), strconv.Itoa(stat.lowest.Run), m.quantity(stat.high), strconv.Itoa(stat.highest.Run),
				m.quantity(stat.mean), report.Difference(m.unit.Unit).Text(stat.deviation(), 4),
			}
		}
		if stat.moved {
			m.wanted = "follows each run's values"
		}
		table.Add(append([]string{label(i), m.name, m.wanted, strconv.Itoa(stat.failures)}, figures...)[:len(table.Header)]...)
	}
	return table
}

// sentence gives the outcome in one line.
func (s *Summary) sentence() string {
	p, total := s.plan, s.Passed+s.Failed+s.Invalid
	invalid := ""
	if s.Invalid > 0 {
		invalid = fmt.Sprintf(", %d invalid", s.Invalid)
	}
	switch {
	case total == 0:
		return "This shard has no runs."
	case p.search == nil:
		return fmt.Sprintf("%d runs: %d passed, %d failed%s.", total, s.Passed, s.Failed, invalid)
	case total > 1 || len(p.axes) > 0:
		return fmt.Sprintf("%d searches: %d found a %s that passes, %d found none%s.", total, s.Passed, p.search.axis.Key, s.Failed, invalid)
	}
	var parts []string
	for _, row := range s.listed {
		b := row.Boundary
		if b.Passes.Text == "" {
			return fmt.Sprintf("%s %s passes over %s.", p.search.axis.Key, b.Side, p.search.axis.Spec)
		}
		parts = append(parts, fmt.Sprintf("%s %s (%s does not pass)", b.Side, b.Passes.Text, b.Fails.Text))
	}
	if len(parts) > 2 || len(parts) == 2 && s.listed[0].Boundary.Side == AtMost {
		return fmt.Sprintf("The verdict changes %d times as %s rises; the table has each boundary.", len(parts), p.search.axis.Key)
	}
	return p.search.axis.Key + " must be " + strings.Join(parts, " and ") + "."
}

func (s *Summary) unlisted() string {
	if s.rows == len(s.listed) {
		return ""
	}
	return fmt.Sprintf("These are the first %d of %d rows; --csv writes them all.", len(s.listed), s.rows)
}

// WriteText prints the summary for a terminal.
func (s *Summary) WriteText(w io.Writer) error {
	text := report.OneLine(s.plan.scenario.Name) + "\n\n"
	if s.rows > 0 {
		text += s.runTable().Text(w)
		if note := s.unlisted(); note != "" {
			text += note + "\n"
		}
		text += "\n"
	}
	if s.rows > 0 && len(s.plan.measures) > 0 {
		text += s.measureTable().Text(w) + "\n"
	}
	_, err := fmt.Fprintln(w, text+s.sentence())
	return err
}
