package training

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"math"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"cranetwin/assets"
	"cranetwin/internal/input"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// A Standing is what an audit makes of a record.
type Standing string

// The standings, from the best. Those after OtherRules are false.
const (
	Verified      Standing = "verified"    // its recording gives this result, in the course's exercise of that name
	Reproduced    Standing = "reproduced"  // its recording gives this result, in an exercise or on a crane that the audit was not given
	Unrecorded    Standing = "unrecorded"  // it is older than recordings
	OtherRules    Standing = "other_rules" // another release scored it, by rules that this one lacks
	Edited        Standing = "edited"
	Copied        Standing = "copied"
	OtherExercise Standing = "other_exercise"
)

var standings = []Standing{Verified, Reproduced, Unrecorded, OtherRules, Edited, Copied, OtherExercise}

// False reports whether the record must not be believed.
func (s Standing) False() bool { return s == Edited || s == Copied || s == OtherExercise }

// A Finding is the audit of one record.
type Finding struct {
	Record   *Record
	Standing Standing
	why      string // the end of a text's key
	detail   string
	rescored *Record // if the recording gives another result
}

// An Auditor holds records against their recordings, a course and each other. It is safe for concurrent use.
type Auditor struct {
	course Course
	copies map[*Record]*Record
}

// NewAuditor returns an auditor for the records of a history.
func NewAuditor(course Course, history History) *Auditor { return &Auditor{course, history.copies()} }

// CheckAll audits records on every processor.
func (au *Auditor) CheckAll(ctx context.Context, h History) (Findings, error) {
	findings := make(Findings, len(h))
	return findings, inParallel(ctx, len(h), func(i int) { findings[i] = au.Check(ctx, h[i]) })
}

// Mark audits the records of a report or a result sheet, so that the page tells of one that is not verified,
// and shows no pass for one that is edited or copied.
func (au *Auditor) Mark(ctx context.Context, h History) error {
	findings, err := au.CheckAll(ctx, h.where(func(r *Record) bool { return r != nil }))
	if err != nil {
		return err
	}
	for _, f := range findings {
		if f.Record.audit = &f; f.Standing == Edited || f.Standing == Copied {
			f.Record.flaw = flaw(f.why)
		}
	}
	return nil
}

func inParallel(ctx context.Context, n int, do func(i int)) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < n && ctx.Err() == nil; i++ {
		group.Go(func() error { do(i); return nil })
	}
	return cmp.Or(group.Wait(), ctx.Err())
}

// Check scores a record again from its recording.
func (au *Auditor) Check(ctx context.Context, r *Record) Finding {
	f := Finding{Record: r, Standing: Edited, why: string(r.flaw)}
	held, err := r.unpack()
	if errors.Is(err, errNoRecording) {
		if !r.Edited() {
			f.Standing, f.why = Unrecorded, "unrecorded"
		}
		return f
	}
	if newer := errors.Is(err, errNewerRecording); !r.Edited() && (newer || err == nil && held.Scoring != Scoring) {
		f.Standing, f.why = OtherRules, "other_rules"
		return f
	}
	var again *Attempt
	if err == nil {
		again, err = held.reenact(ctx)
	}
	if err != nil {
		f.why, f.detail = "unplayable", err.Error()
		return f
	}
	rescored := again.result(held)
	rescored.Recording, rescored.Seal = r.Recording, r.Seal
	if keys := differences(r, rescored); len(keys) > 0 {
		if f.why, f.detail = "differs", strings.Join(keys, ", "); r.Outcome != rescored.Outcome || r.Score != rescored.Score {
			f.rescored = rescored
		}
		return f
	}
	if again.hidesIntervention() {
		f.why = "hidden"
	}
	if f.why != "" {
		return f
	}
	standing, why, set := au.compare(&held.setting, again.Exercise())
	switch original := au.copies[r]; {
	case original != nil:
		f.Standing, f.why, f.detail = Copied, "copy", original.file
	case again.follows(cmp.Or(set, again.Exercise())):
		f.Standing, f.why = Copied, "demonstration"
	case (standing == Verified || why == "other_setting") && slices.ContainsFunc(again.log, func(l logged) bool { return !l.own && needs(l.action) == linked }):
		f.Standing, f.why = Reproduced, "outside_controller"
	default:
		f.Standing, f.why = standing, why
	}
	return f
}

// differences lists the keys in which two records differ.
func differences(a, b *Record) (keys []string) {
	first, errA := a.document()
	second, errB := b.document()
	if err := cmp.Or(errA, errB); err != nil {
		return []string{err.Error()}
	}
	both := maps.Clone(first)
	maps.Copy(both, second)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(both)), func(key string) bool { return alike(first[key], second[key]) })
}

// alike compares JSON values. A figure may be off by its last digit, as another processor may round it.
func alike(a, b any) bool {
	switch a := a.(type) {
	case float64:
		b, ok := b.(float64)
		return ok && math.Abs(a-b) < 0.11
	case []any:
		b, ok := b.([]any)
		return ok && slices.EqualFunc(a, b, alike)
	case map[string]any:
		b, ok := b.(map[string]any)
		return ok && maps.EqualFunc(a, b, alike)
	}
	return a == b
}

// needs returns the kind of intervention that accounts for an input, or nothing if an operator can give it.
func needs(action scenarios.Action) string {
	switch {
	case action.Kind == scenarios.Set && action.Signal.Kind() == sim.Operator:
		return ""
	case action.Kind == scenarios.Inject:
		return injected
	case action.Kind == scenarios.Clear:
		return cleared
	case action.Kind == scenarios.LoadMass:
		return changedLoad
	}
	return linked
}

// hidesIntervention reports whether an input that no operator can give is missing from the interventions.
func (a *Attempt) hidesIntervention() bool {
	for _, action := range a.inputs() {
		if kind := needs(action); kind != "" && !slices.ContainsFunc(a.interventions, func(i Intervention) bool { return i.Kind == kind }) {
			return true
		}
	}
	return false
}

var builtinCranes, builtinHalls = &input.Catalog{FS: assets.Cranes, Dir: "cranes"}, &input.Catalog{FS: assets.Halls, Dir: "halls"}

// compare lays the course's exercise out as the recorded one says that it was, and returns it too if they are the same.
// A crane or hall that the course was not given is accepted only if it is built in.
func (au *Auditor) compare(s *setting, recorded *Exercise) (standing Standing, why string, set *Exercise) {
	own := au.course.Find(s.ID)
	if own == nil {
		return Reproduced, "not_in_course", nil
	}
	options := own.Options
	options.Seed = s.Seed
	if _, ok := builtinCranes.Builtin(s.Crane); ok {
		options.Crane = cmp.Or(options.Crane, s.Crane)
	}
	if _, ok := builtinHalls.Builtin(s.Hall); ok {
		options.Hall = cmp.Or(options.Hall, s.Hall)
	}
	set, err := build(own.written, options)
	lessonDiffers := s.Altered || s.Crane != "" && s.Crane != options.Crane || s.Hall != "" && s.Hall != options.Hall
	auditDiffers := own.Options.alters() || own.Options.Crane != "" || own.Options.Hall != ""
	switch {
	case err == nil && set.recordsAs(recorded):
		return Verified, "", set
	case s.File == own.fileDigest() && (lessonDiffers || auditDiffers):
		return Reproduced, "other_setting", nil
	}
	return OtherExercise, "other_exercise", nil
}

// recordsAs reports whether the exercise, once recorded and read back, is the same as one that was.
func (e *Exercise) recordsAs(recorded *Exercise) bool {
	a, err := e.Begin()
	if err != nil {
		return false
	}
	s := a.setting()
	back, _, err := s.open()
	text := func(e *Exercise) string {
		// The names of files differ from one computer to the next.
		return string(scored(e.source).Put("scenario", e.Scenario.Source().Without("name", "program")).YAML())
	}
	return err == nil && text(back) == text(recorded)
}

// Find returns the exercise of an ID, or nil.
func (c Course) Find(id string) *Exercise {
	if i := slices.IndexFunc(c, func(e *Exercise) bool { return strings.EqualFold(e.ID, id) }); i >= 0 {
		return c[i]
	}
	return nil
}
