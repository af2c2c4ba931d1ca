//go:build js

// Cranetwin-web is "cranetwin train" for a browser. "make web" builds it; web/start.js starts it.
package main

import (
	"context"
	"fmt"
	"strconv"
	"syscall/js"

	"cranetwin/internal/training"
	"cranetwin/internal/view"
	"cranetwin/internal/view/trainer"
	"cranetwin/internal/view/ui"
)

func main() {
	if err := run(); err != nil {
		page.Call("failed", err.Error())
	}
}

func run() error {
	settings, err := view.LoadOptions(query("lang"))
	if err != nil {
		return err
	}
	settings.Mute = switchedOn("mute")
	o, err := lesson()
	if err != nil {
		return err
	}
	console := view.NewConsole(settings)
	defer console.Close()
	enrol(&o, func() { console.Notify(console.Language.T("train.not_reported")) })
	name := []rune(o.Trainee)
	o.Trainee = string(name[:min(len(name), training.MaxNameLength)])
	t, err := trainer.New(console, o)
	if err != nil {
		return err
	}
	page.Set("leaving", js.FuncOf(func(js.Value, []js.Value) any {
		_ = t.Close() // there is no page left to tell
		return nil
	}))
	title := console.Language.T("train.title") + " – cranetwin"
	page.Call("ready", title, console.Language.Code())
	return ui.Run(context.Background(), ui.Window{Title: title}, t.Frame)
}

// lesson returns what the page's address asks for.
func lesson() (o trainer.Options, err error) {
	var options training.Options
	if text := query("seed"); text != "" {
		seed, err := strconv.ParseUint(text, 10, 32)
		if err != nil || seed == 0 {
			return o, fmt.Errorf("seed=%s: a seed is a whole number from 1", text)
		}
		options.Seed = uint32(seed)
	}
	o = trainer.Options{Trainee: query("trainee"), Records: storage{}, Export: download}
	o.Course, o.Skipped = training.LoadCourse("", options)
	if o.Open, err = exercise(options); err != nil || !switchedOn("exam") {
		return o, err
	}
	tasks := []*training.Exercise{o.Open}
	if o.Open == nil {
		if tasks, err = o.Course.Standard(); err != nil {
			return o, err
		}
	}
	o.Exam, err = training.NewPaper(tasks, options.Seed)
	return o, err
}

// exercise returns the one that the page's address names, if any.
func exercise(options training.Options) (*training.Exercise, error) {
	name, file := query("exercise"), page.Get("exerciseFile")
	switch {
	case file.Truthy():
		data := make([]byte, file.Length())
		js.CopyBytesToGo(data, file)
		return training.Parse(name, data, options)
	case name != "":
		return training.Load(name, options)
	}
	return nil, nil
}
