// A browser shows no class, and need not download the order of every alphabet.

//go:build !js

package training

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// stuckAfter is the attempts with no unassisted pass that make a trainee stuck.
const stuckAfter = 3

// A Class is trainees against exercises. Every pass that it shows has been audited.
type Class struct {
	course  Course
	history History
	skipped []error
	columns []string // exercises, by ID
	rows    []classRow
}

type classRow struct {
	name  string
	cells []classCell
	exams []*Exam
	exam  Findings // of the tasks of every examination
}

// A classCell is one trainee's practice of one exercise.
type classCell struct {
	tries  History // without those that are false
	best   Finding // with no Standing unless it is a pass
	untrue Findings
}

// NewClass audits each trainee's examinations, and their best passes until one holds. skipped are the files that could not be read.
func NewClass(ctx context.Context, auditor *Auditor, history History, skipped []error) (*Class, error) {
	c := &Class{course: auditor.course, history: history, skipped: skipped}
	for _, e := range c.course {
		c.columns = append(c.columns, e.ID)
	}
	for _, r := range history.Practice() {
		if !slices.ContainsFunc(c.columns, func(id string) bool { return strings.EqualFold(id, r.Exercise) }) {
			c.columns = append(c.columns, r.Exercise)
		}
	}
	names := history.Trainees()
	collate.New(language.Und, collate.IgnoreCase, collate.Numeric).SortStrings(names)
	c.rows = make([]classRow, len(names))
	return c, inParallel(ctx, len(names), func(i int) {
		own, row := history.Of(names[i]), &c.rows[i]
		row.name, row.exams = names[i], own.Exams()
		for _, id := range c.columns {
			row.cells = append(row.cells, auditor.cell(ctx, own.Practice().At(id)))
		}
		for _, r := range own {
			if r.Exam != nil {
				row.exam = append(row.exam, auditor.Check(ctx, r))
			}
		}
	})
}

func (au *Auditor) cell(ctx context.Context, tries History) classCell {
	c := classCell{tries: tries}
	holds := func(r *Record) bool {
		f := au.Check(ctx, r)
		if f.Standing.False() {
			c.untrue, c.tries = append(c.untrue, f), c.tries.where(func(o *Record) bool { return o != r })
		} else {
			c.best = f
		}
		return !f.Standing.False()
	}
	for _, r := range tries {
		if r.Edited() || au.copies[r] != nil {
			holds(r)
		}
	}
	// A record with no recording could have been typed, so it never stands in front of a pass that can be audited.
	for {
		passes := c.tries.where(func(r *Record) bool { return r.Passed() && !r.Assisted() && len(r.Recording) > 0 })
		if len(passes) == 0 {
			passes = c.tries
		}
		if best := passes.Best(); best == nil || !best.Passed() {
			c.best = Finding{Record: best}
			return c
		} else if holds(best) {
			return c
		}
	}
}

func (c classCell) passed() bool { return c.best.Standing != "" && !c.best.Record.Assisted() }

func (c classCell) stuck() bool { return !c.passed() && len(c.tries) >= stuckAfter }
