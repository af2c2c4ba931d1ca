package training

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"time"

	"cranetwin/internal/input"
	"cranetwin/internal/running/record"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	recordingVersion = 1
	maxUnpacked      = 128 << 20
)

var (
	errNoRecording    = errors.New("this attempt was made before attempts kept their recording")
	errNewerRecording = errors.New("the recording needs a newer cranetwin")
)

// A recording is all that is needed to make an attempt, and so its record, again. A record holds it as gzipped JSON.
type recording struct {
	Version int `json:"version"`
	Scoring int `json:"scoring"`
	account
	setting
}

// An account is what a record says that no replay can show.
type account struct {
	Trainee       string         `json:"trainee"`
	Date          time.Time      `json:"date"`
	Aids          []string       `json:"aids,omitempty"`
	Interventions []Intervention `json:"interventions,omitempty"`
	Exam          *Sitting       `json:"exam,omitempty"`
}

// A setting is an exercise as it was laid out, and a run of it.
type setting struct {
	ID       string `json:"id"`
	File     string `json:"file"` // the digest of the exercise as it was written
	Seed     uint32 `json:"seed"`
	Crane    string `json:"crane,omitempty"` // as the options named it
	Hall     string `json:"hall,omitempty"`
	Altered  bool   `json:"altered,omitempty"` // by any other option
	Exercise string `json:"exercise"`          // YAML, with its formulas worked out and nothing of its scenario but let
	Run      string `json:"run"`               // the scenario and the inputs, in the format of package record
}

func digest(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

// inputs gives what reached the crane from outside the exercise, by tick.
func (a *Attempt) inputs() iter.Seq2[int64, scenarios.Action] {
	return func(yield func(int64, scenarios.Action) bool) {
		for _, l := range a.log {
			if !l.own && !yield(l.tick, l.action) {
				return
			}
		}
	}
}

func (a *Attempt) setting() setting {
	e := a.judge.Exercise
	file := e.source.Without("wrong_ways").Put("scenario", e.Scenario.Source().Only("let"))
	return setting{
		ID: e.ID, File: e.fileDigest(), Seed: e.Options.Seed, Crane: e.Options.Crane, Hall: e.Options.Hall, Altered: e.Options.alters(),
		Exercise: string(file.YAML()), Run: string(record.Compose(a.checkpoints[0].run, a.inputs(), a.run.State.Ticks())),
	}
}

// alters reports whether the options change more than the crane, the hall and the seed.
func (o Options) alters() bool { return len(o.Set) > 0 || o.Program != "" || o.Control != "" }

// scored leaves out of an exercise what has no bearing on a score, so that rewording it leaves its records good.
func scored(exercise *input.Node) *input.Node {
	exercise = exercise.Without("brief", "order", "camera", "demonstration", "wrong_ways")
	for i, step := range cmp.Or(exercise.Get("steps"), &input.Node{}).Items {
		if step.Get("say") != nil {
			exercise = exercise.Put(fmt.Sprint("steps.", i, ".say"), &input.Node{})
		}
	}
	return exercise
}

func (e *Exercise) fileDigest() string { return digest(scored(e.written).YAML()) }

func (r *recording) pack() []byte {
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	// Neither can fail in memory, and Save refuses a record whose figures JSON cannot hold.
	_ = json.NewEncoder(zipper).Encode(r)
	_ = zipper.Close()
	return packed.Bytes()
}

func (r *Record) unpack() (*recording, error) {
	if len(r.Recording) == 0 {
		return nil, errNoRecording
	}
	var text []byte
	zipped, err := gzip.NewReader(bytes.NewReader(r.Recording))
	if err == nil {
		text, err = io.ReadAll(io.LimitReader(zipped, maxUnpacked))
	}
	var held recording
	if err == nil {
		err = json.Unmarshal(text, &held)
	}
	switch {
	case held.Version > recordingVersion:
		return nil, errNewerRecording
	case err != nil:
		return nil, fmt.Errorf("the recording is damaged: %w", err)
	}
	return &held, nil
}

func (s *setting) readRun() (*record.Recording, error) {
	run, err := record.Read("the recording", strings.NewReader(s.Run))
	if err == nil && !run.Complete {
		err = errors.New("the recording is cut short")
	}
	return run, err
}

// open returns the recorded exercise and run.
func (s *setting) open() (*Exercise, *record.Recording, error) {
	run, err := s.readRun()
	if err != nil {
		return nil, nil, err
	}
	file, err := input.Parse("the recorded exercise", []byte(s.Exercise))
	if err != nil {
		return nil, nil, err
	}
	// A record from a shared folder must not have this program open files.
	if err := cmp.Or(file.Want(input.Map), run.CheckSelfContained()); err != nil {
		return nil, nil, err
	}
	scenario, err := run.Scenario(scenarios.Options{})
	if err != nil {
		return nil, nil, err
	}
	held := scenario.Source()
	if let := file.Get("scenario.let"); let != nil {
		held = held.Put("let", let)
	}
	var options Options
	if scenario.Control == scenarios.Modbus {
		options.Control = scenarios.Modbus
	}
	e, err := build(file.Put("scenario", held), options)
	if err != nil {
		return nil, nil, err
	}
	e.ID, e.Options.Seed = s.ID, s.Seed
	if file.Get("name") == nil {
		e.Name = Text{anyLanguage: e.ID}
	}
	return e, run, nil
}

// Reenact makes the attempt again from its recording, and judges it as it goes. It reads no file.
func (r *Record) Reenact(ctx context.Context) (*Attempt, error) {
	held, err := r.unpack()
	if err != nil {
		return nil, err
	}
	return held.reenact(ctx)
}

func (r *recording) reenact(ctx context.Context) (*Attempt, error) {
	e, run, err := r.open()
	if err != nil {
		return nil, err
	}
	a, err := e.Begin()
	if err != nil {
		return nil, err
	}
	runTo := func(tick int64) {
		for a.run.State.Ticks() < tick && !a.Ended() && (a.run.State.Ticks()%checkpointTicks != 0 || ctx.Err() == nil) {
			_ = a.Tick() // it abandons the attempt, as it did then
		}
	}
	for tick, action := range run.Inputs() {
		if runTo(tick); !a.Ended() {
			a.run.Apply(action)
		}
	}
	runTo(int64(run.Duration() / sim.Tick))
	a.Abandon()
	a.interventions = r.Interventions
	return a, ctx.Err()
}

// Exercise returns what is being attempted.
func (a *Attempt) Exercise() *Exercise { return a.judge.Exercise }
