package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/training"
)

// review prints, audits or exports the records.
func (f *trainFlags) review(cmd *cobra.Command, exercise string, lang *i18n.Language) error {
	if _, err := os.Stat(f.data); err != nil && cmd.Flags().Changed("data") {
		return fmt.Errorf("--data: %w", err)
	}
	all, skipped, err := training.LoadHistory(f.folder("records"))
	if err != nil {
		return err
	}
	warnSkipped(cmd, skipped)
	history, err := all.Narrow(f.trainee, exercise)
	if err != nil {
		return err
	}
	if f.exam {
		history = slices.DeleteFunc(slices.Clone(history), func(r *training.Record) bool { return r.Exam == nil })
	}
	if len(history) == 0 {
		if f.report != "" {
			return fmt.Errorf("there is no attempt to report in %s", f.folder("records"))
		}
		fmt.Fprintln(cmd.ErrOrStderr(), "cranetwin: no attempts are recorded in", f.folder("records"))
	} else if f.history && f.csv != standardOutput {
		if err := history.Table(lang).WriteText(cmd.OutOrStdout()); err != nil {
			return err
		}
	}
	if !f.audit && f.class == "" && f.report == "" {
		return f.export(cmd, history, lang, contents{})
	}
	course, err := f.reference(cmd, exercise)
	if err != nil {
		return err
	}
	auditor := training.NewAuditor(course, all)
	var verdict error
	if f.audit {
		verdict = audit(cmd, auditor, history, len(skipped), lang)
	}
	return cmp.Or(f.export(cmd, history, lang, contents{
		f.report: func(w io.Writer) error {
			latest := history[len(history)-1]
			if exam := all.ExamOf(latest); exam != nil {
				return cmp.Or(auditor.Mark(cmd.Context(), exam.Records), exam.WriteSheet(w, lang, course))
			}
			return cmp.Or(auditor.Mark(cmd.Context(), training.History{latest}), latest.WriteReport(w, lang, history))
		},
		f.class: func(w io.Writer) error {
			class, err := training.NewClass(cmd.Context(), auditor, history, skipped)
			if err != nil {
				return err
			}
			return class.Write(w, lang, time.Now())
		},
	}), verdict)
}

// reference returns the course that records are held against. An exercise that is given by its path joins it.
func (f *trainFlags) reference(cmd *cobra.Command, exercise string) (training.Course, error) {
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	course, skipped := training.LoadCourse(f.folder("exercises"), options)
	if len(course) == 0 {
		return nil, cmp.Or(skipped...)
	}
	warnSkipped(cmd, skipped)
	if info, err := os.Stat(exercise); err != nil || info.IsDir() || course.Find(exercise) != nil {
		return course, nil //nolint:nilerr // it is a name
	}
	e, err := training.Load(exercise, options)
	if err != nil {
		return nil, err
	}
	return course.With(e), nil
}

func audit(cmd *cobra.Command, auditor *training.Auditor, history training.History, unread int, lang *i18n.Language) error {
	findings, err := auditor.CheckAll(cmd.Context(), history)
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	if len(findings) > 0 {
		fmt.Fprintf(out, "%s\n%s\n", findings.Table(lang).Text(out), findings.Tally(lang))
	}
	if unread > 0 {
		fmt.Fprintln(out, lang.T("train.audit.unread", unread))
	}
	if unread > 0 || findings.AnyFalse() {
		return errCheckFailed
	}
	return nil
}

// export writes the CSV file, and the pages that fill has.
func (f *trainFlags) export(cmd *cobra.Command, history training.History, lang *i18n.Language, fill contents) error {
	csvPath := f.csv
	if f.csv == standardOutput {
		csvPath = ""
	}
	files, err := createOutputs(nil, csvPath, f.report, f.class)
	if err != nil {
		return err
	}
	defer files.discard()
	if f.csv == standardOutput {
		if err := history.WriteCSV(cmd.OutOrStdout(), lang); err != nil {
			return err
		}
	}
	fill[csvPath] = func(w io.Writer) error { return history.WriteCSV(w, lang) }
	return files.commit(fill)
}
