package main

import (
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/report"
	"cranetwin/internal/training"
)

// demonstrate runs an exercise's demonstration and then, if that passes, each of its wrong ways.
func (f *trainFlags) demonstrate(cmd *cobra.Command, exercise string, lang *i18n.Language) error {
	e, err := f.shown(exercise)
	if err != nil {
		return err
	}
	warnOf(cmd, e.Scenario.Crane)
	var attempt *training.Attempt
	complaint := ""
	if f.wrongWay > 0 {
		attempt, complaint, err = e.Try(cmd.Context(), e.WrongWays[f.wrongWay-1])
	} else {
		attempt, err = e.Demonstrate(cmd.Context())
	}
	if err != nil {
		return err
	}
	record, out := attempt.Record(lang.T("train.demonstration"), time.Now()), cmd.OutOrStdout()
	if f.csv == standardOutput {
		out = io.Discard
	}
	fmt.Fprintf(out, "%s (%s): %s. %s\n", report.OneLine(e.Name.In(lang)), training.Clock(record.Time), record.Result(lang), record.Summary(lang))
	if len(record.Deductions) > 0 {
		fmt.Fprint(out, record.DeductionTable(lang).Text(out))
	}
	if f.wrongWay == 0 {
		for _, line := range attempt.WhereStuck(lang) {
			fmt.Fprintln(out, report.OneLine(line))
		}
	}
	page := func(w io.Writer) error { return record.WriteReport(w, lang, nil) }
	switch err := f.export(cmd, training.History{record}, lang, contents{f.report: page}); {
	case err != nil:
		return err
	case f.wrongWay > 0 && complaint != "":
		fmt.Fprintln(cmd.ErrOrStderr(), "cranetwin: this wrong way does not fail as it should:", complaint)
		return errCheckFailed
	case f.wrongWay > 0:
		return nil
	case !record.Passed():
		return errCheckFailed
	}
	return tryWrongWays(cmd, out, e, lang)
}

// shown loads the exercise of --demo, and checks that it has what is to be shown.
func (f *trainFlags) shown(exercise string) (*training.Exercise, error) {
	if exercise == "" {
		return nil, errors.New(`a demonstration needs an exercise: a path, or a name from "cranetwin list exercises"`)
	}
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	e, err := training.Load(f.own(exercise), options)
	switch {
	case err != nil:
		return nil, err
	case f.wrongWay > len(e.WrongWays):
		return nil, fmt.Errorf("--wrong-way %d: %s has %d wrong ways", f.wrongWay, exercise, len(e.WrongWays))
	case f.wrongWay == 0 && !e.HasDemonstration():
		return nil, fmt.Errorf("%s is a valid exercise, but has no demonstration to run; add the key demonstration", exercise)
	}
	return e, nil
}

func tryWrongWays(cmd *cobra.Command, out io.Writer, e *training.Exercise, lang *i18n.Language) (verdict error) {
	for i, way := range e.WrongWays {
		_, complaint, err := e.Try(cmd.Context(), way)
		if err != nil {
			return err
		}
		line := lang.T("train.wrong_way.fails", i+1, way.Name, way.Fails)
		if complaint != "" {
			line, verdict = lang.T("train.wrong_way.complaint", i+1, way.Name, complaint), errCheckFailed
		}
		fmt.Fprintln(out, report.OneLine(line))
	}
	return verdict
}
