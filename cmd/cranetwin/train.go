package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/report"
	"cranetwin/internal/training"
	"cranetwin/internal/view"
	"cranetwin/internal/view/trainer"
	"cranetwin/internal/view/ui"
	"cranetwin/scenarios"
)

type trainFlags struct {
	scenario                   scenarioFlags
	window                     windowFlags
	link                       trainLink
	trainee, data, hall        string
	seed                       uint32
	wrongWay                   int
	history, demo, exam, audit bool
	csv, report, class         string
}

func newTrainCommand() *cobra.Command {
	var f trainFlags
	cmd := &cobra.Command{
		Use:   "train [EXERCISE]",
		Short: "Train and examine operators, and audit their records",
		Long: `Train opens the window at the menu of scored exercises, or at EXERCISE, a name or a path.
With --exam, any exercises that are named take the place of the standard tasks.

These need no window:
  --history, --audit, --class, --csv and --report read the records, narrowed to --trainee, EXERCISE
      and --exam if those are given. --audit exits with status 1 if a record is false or unreadable.
  --demo runs the exercise's demonstration and its wrong ways, and exits with status 1 unless the
      first passes and the others fail.`,
		Example: `  cranetwin train
  cranetwin train corridor --lang id --trainee "Trainee 1" --seed 7
  cranetwin train --exam --trainee "Trainee 1" --data /mnt/class
  cranetwin train --audit --class class.html --data /mnt/class
  cranetwin train my-exercise.yaml --demo --report demo.html`,
		Args: func(cmd *cobra.Command, args []string) error {
			if f.exam && !f.reviews() {
				return nil
			}
			return wantArgs(0, 1, "one exercise, or with --exam several")(cmd, args)
		},
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.trainee, "trainee", "", "the `NAME` that results are kept under (default: the window asks)")
	flags.StringVar(&f.data, "data", "", "the `FOLDER` of records, reports and your own exercises (default: cranetwin in your data folder)")
	flags.StringVar(&f.hall, "hall", "", "lay the exercises out in this hall: a built-in `NAME` or a path")
	flags.Uint32Var(&f.seed, "seed", 0, "the layout's number `N` (default: 1, the layout as written; an exam draws one)")
	flags.BoolVar(&f.exam, "exam", false, "sit an examination: timed tasks in a drawn layout, with no aids")
	flags.BoolVar(&f.history, "history", false, "print the recorded attempts")
	flags.BoolVar(&f.audit, "audit", false, "score every record again from its recording, and name those that are false")
	flags.StringVar(&f.class, "class", "", "write the overview of trainees against exercises to an HTML `FILE`")
	flags.StringVar(&f.csv, "csv", "", "write the recorded attempts to a CSV `FILE`, or with - to standard output")
	flags.StringVar(&f.report, "report", "", "write the latest attempt's printable report, or its exam's result sheet, to an HTML `FILE`")
	flags.BoolVar(&f.demo, "demo", false, "run the exercise's demonstration and wrong ways as fast as possible; nothing is recorded")
	flags.IntVar(&f.wrongWay, "wrong-way", 0, "play the exercise's wrong way number `N` in the window, or with --demo run it alone")
	f.scenario.add(cmd)
	f.window.register(cmd)
	f.link.register(cmd)
	for _, other := range []string{"history", "audit", "class", "exam"} {
		cmd.MarkFlagsMutuallyExclusive("demo", other)
		cmd.MarkFlagsMutuallyExclusive("wrong-way", other)
	}
	return cmd
}

// reviews reports whether the flags ask for the records in place of the window.
func (f *trainFlags) reviews() bool {
	return f.history || f.audit || f.class != "" || f.csv != "" || f.report != ""
}

func (f *trainFlags) check(cmd *cobra.Command) error {
	switch changed := cmd.Flags().Changed; {
	case utf8.RuneCountInString(f.trainee) > training.MaxNameLength:
		return fmt.Errorf("--trainee: a name has at most %d characters", training.MaxNameLength)
	case changed("seed") && f.seed == 0, changed("wrong-way") && f.wrongWay < 1:
		return errors.New("--seed and --wrong-way count from 1")
	case f.wrongWay > 0 && f.reviews() && !f.demo:
		return errors.New("--wrong-way writes files only with --demo")
	case f.audit && f.csv == standardOutput:
		return errors.New("--audit and --csv - would both write to standard output; give --csv a file")
	case f.class != "" && (f.class == f.report || f.class == f.csv):
		return fmt.Errorf("%s is named for two outputs", f.class)
	}
	return checkResultNames(f.csv, f.report, f.class)
}

func (f *trainFlags) run(cmd *cobra.Command, args []string) (err error) {
	if err := f.check(cmd); err != nil {
		return err
	}
	if err := f.link.check(cmd, f.exam, !f.demo && !f.reviews()); err != nil {
		return err
	}
	if f.data == "" && !f.demo {
		if f.data, err = training.DataFolder(); err != nil {
			return err
		}
	}
	if !f.demo && !f.reviews() {
		return f.open(cmd, args)
	}
	lang, err := i18n.Choose(f.window.language)
	if err != nil {
		return err
	}
	if f.demo {
		return f.demonstrate(cmd, cmp.Or(args...), lang)
	}
	return f.review(cmd, cmp.Or(args...), lang)
}

func (f *trainFlags) options() (training.Options, error) {
	options, err := f.scenario.options()
	if f.link.mode() == scenarios.Modbus { // otherwise it is the exercise's own controller
		options.Control = scenarios.Modbus
	}
	return training.Options{Options: options, Hall: f.hall, Seed: f.seed}, err
}

func (f *trainFlags) folder(name string) training.Folder {
	return training.Folder(filepath.Join(f.data, name))
}

func warnSkipped(cmd *cobra.Command, skipped []error) {
	for _, err := range skipped {
		fmt.Fprintln(cmd.ErrOrStderr(), "cranetwin: left out:", report.OneLine(err.Error()))
	}
}

// own returns the path of the instructor's exercise of that name, or else the name. As in the menu and the audit,
// it comes before a built-in one.
func (f *trainFlags) own(name string) string {
	if f.data == "" {
		return name
	}
	files, _ := f.folder("exercises").Names() // a folder that cannot be read has none
	for _, file := range files {
		if strings.EqualFold(file, name+".yaml") || strings.EqualFold(file, name+".yml") {
			return f.folder("exercises").Path(file)
		}
	}
	return name
}

// lesson returns what the window is to teach or examine.
func (f *trainFlags) lesson(cmd *cobra.Command, exercises []string) (o trainer.Options, err error) {
	options, err := f.options()
	if err != nil {
		return o, err
	}
	o = trainer.Options{Trainee: f.trainee, Records: f.folder("records"), Export: trainer.ExportTo(f.folder("reports")), CanQuit: true}
	o.Course, o.Skipped = training.LoadCourse(f.folder("exercises"), options)
	named := make([]*training.Exercise, len(exercises))
	for i, ref := range exercises {
		if named[i] = o.Course.Find(ref); named[i] == nil {
			if named[i], err = training.Load(f.own(ref), options); err != nil {
				return o, err
			}
		}
	}
	for _, e := range append(named, o.Course...) {
		warnOf(cmd, e.Scenario.Crane)
	}
	switch o.Open = cmp.Or(named...); {
	case f.wrongWay > 0:
		if o.Open, err = f.shown(cmp.Or(exercises...)); err == nil {
			o.WrongWay = &o.Open.WrongWays[f.wrongWay-1]
		}
	case f.exam:
		if o.Open = nil; len(named) == 0 {
			if named, err = o.Course.Standard(); err != nil {
				return o, errors.Join(append([]error{err}, o.Skipped...)...)
			}
		}
		o.Exam, err = training.NewPaper(named, f.seed)
	}
	return o, err
}

// open runs the window.
func (f *trainFlags) open(cmd *cobra.Command, exercises []string) error {
	settings, err := f.window.options()
	if err != nil {
		return err
	}
	o, err := f.lesson(cmd, exercises)
	if err != nil {
		return err
	}
	if err := f.folder("records").Check(); err != nil {
		return fmt.Errorf("%w; name another folder with --data", err)
	}
	unlink := func() {}
	if f.link.wanted(cmd) {
		rack, err := f.link.open(cmd, &o)
		if err != nil {
			return err
		}
		unlink = sync.OnceFunc(rack.Close)
		defer unlink()
	}
	console := view.NewConsole(settings)
	defer console.Close()
	var exam *training.Exam
	o.Kept = func(_ *training.Record, of *training.Exam) { exam = of }
	t, err := trainer.New(console, o)
	if err != nil {
		return err
	}
	warnSkipped(cmd, o.Skipped)
	endInOrder()
	err = ui.Run(cmd.Context(), f.window.window(console.Language.T("train.title")), t.Frame)
	unlink() // before the last attempt is recorded
	if errors.Is(err, ui.ErrNoDisplay) {
		return fmt.Errorf("%w; training needs a display, or a browser for the web build, but --history, --audit, --class, --csv, --report and --demo work without", err)
	}
	if err = errors.Join(err, t.Close()); exam != nil {
		err = errors.Join(err, f.keepSheet(cmd, exam, o.Course, console.Language))
	}
	return err
}

// keepSheet writes an examination's result sheet however it ended, and says where it is.
func (f *trainFlags) keepSheet(cmd *cobra.Command, exam *training.Exam, course training.Course, lang *i18n.Language) error {
	var sheet bytes.Buffer
	reports, name := f.folder("reports"), exam.FileName()+".html"
	if err := exam.WriteSheet(&sheet, lang, course); err != nil {
		return err
	}
	if err := reports.Write(name, sheet.Bytes()); err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%s. %s\n%s\n", exam.Result(lang), exam.Summary(lang), lang.T("train.exported", reports.Path(name)))
	return nil
}
