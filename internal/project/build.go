package project

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"cranetwin/internal/project/plcopen"
	"cranetwin/internal/project/rewrite"
	"cranetwin/internal/project/scl"
	"cranetwin/internal/project/twincat"
	"cranetwin/plc/st"
)

// Program is a program that has compiled.
type Program struct {
	Machine  *st.Machine // before its first scan
	Format   string      // in words, such as "TwinCAT"
	Warnings []error     // of the front end and of the compiler
	Idle     error       // why it cannot run, after Check
	Ladders  []plcopen.Ladder
}

// translation is what a front end makes of its files.
type translation struct {
	rewrite.Result
	format  string
	dialect st.Dialect // that the format implies
	ladders []plcopen.Ladder
}

// Build compiles a program's files. Without a dialect, it takes that of their format.
func Build(files []File, options st.Options) (*Program, error) {
	p, err := Check(files, options)
	if err == nil && p.Idle != nil {
		return nil, p.Idle
	}
	return p, err
}

// Check is Build, but also takes a set of blocks in which nothing says what to run.
func Check(files []File, options st.Options) (*Program, error) {
	t, err := translate(files, options.Dialect)
	if err != nil {
		return nil, err
	}
	options.Dialect, options.Main = cmp.Or(options.Dialect, t.dialect), cmp.Or(options.Main, t.Main)
	for i, source := range t.Sources {
		if t.Sources[i], err = plcopen.ExpandCharts(source, options.Dialect); err != nil {
			return nil, err
		}
	}
	machine, err := st.Build(t.Sources, options)
	if err = errors.Join(append(t.Errors, err)...); err != nil {
		if len(files) == 1 && formatOf(files[0]) == twinCAT {
			err = fmt.Errorf("%w\nonly this file was read; if it belongs to a project, name the .plcproj file or the folder", err)
		}
		return nil, err
	}
	p := &Program{Machine: machine, Format: t.format, Warnings: t.Warnings, Idle: t.Idle, Ladders: t.ladders}
	for _, warning := range machine.Warnings() {
		p.Warnings = append(p.Warnings, warning)
	}
	return p, nil
}

func translate(files []File, dialect st.Dialect) (*translation, error) {
	if runtime.GOOS == "js" { // a constant, so the linker leaves the editors' readers out of the web trainer
		if i := slices.IndexFunc(files, func(f File) bool { return formatOf(f) != plainText }); i >= 0 {
			return nil, fmt.Errorf("%s: in a browser, a program must be plain Structured Text", files[i].Name)
		}
		return translatePlain(files), nil
	}
	if len(files) > 0 && formatOf(files[0]) == editorProject {
		p, err := plcopen.TranslateEditor(files[0], files[1:], dialect)
		return fromPLCopen("OpenPLC Editor project", p, err)
	}
	by := map[format][]File{}
	for _, file := range files {
		f := formatOf(file)
		if len(files) > 1 && file.Text == "" { // a save or a copy has failed, and a task or a setting may be lost
			return nil, fmt.Errorf("%s is empty; restore it, or remove it from the program", file.Name)
		}
		if f != plcOpen && editorDiagram.MatchString(file.Text) {
			return nil, fmt.Errorf("%s is one diagram of an OpenPLC Editor project; name the folder that holds project.json", file.Name)
		}
		if f > siemens {
			return nil, refuse(file, f)
		}
		by[f] = append(by[f], file)
	}
	switch {
	case len(by[plcOpen]) > 0 && len(files) > 1:
		return nil, fmt.Errorf("%s is a whole project, and cannot be joined with other files", by[plcOpen][0].Name)
	case len(by[twinCAT]) > 0 && len(by[siemens]) > 0:
		return nil, fmt.Errorf("%s is for TwinCAT and %s for a Siemens PLC; keep each program in a folder of its own", by[twinCAT][0].Name, by[siemens][0].Name)
	case len(by[siemens]) > 0: // a plain file beside them may be SCL with none of its marks
		result, err := scl.Translate(files)
		return &translation{Result: result, format: "Siemens SCL", dialect: st.Siemens}, err
	case len(by[twinCAT]) > 0:
		return translateTwinCAT(by[twinCAT], by[plainText])
	case len(by[plcOpen]) > 0:
		p, err := plcopen.Translate(files[0].Name, files[0].Text, dialect)
		return fromPLCopen("PLCopen XML", p, err)
	}
	return translatePlain(files), nil
}

func translateTwinCAT(objects, plain []File) (*translation, error) {
	result, err := twincat.Translate(objects)
	if result.Sources = append(result.Sources, translatePlain(plain).Sources...); len(plain) > 0 {
		result.Main = "" // they may hold a CONFIGURATION
	}
	return &translation{Result: result, format: "TwinCAT", dialect: st.CODESYS}, err
}

func fromPLCopen(format string, p *plcopen.Project, err error) (*translation, error) {
	if err != nil {
		return nil, err
	}
	t := &translation{format: format, dialect: p.Dialect, ladders: p.Ladders}
	t.Sources = p.Sources
	for _, warning := range p.Warnings {
		t.Warnings = append(t.Warnings, warning)
	}
	return t, nil
}

func translatePlain(files []File) *translation {
	t := &translation{format: "Structured Text"}
	for _, file := range files {
		t.Sources = append(t.Sources, st.Source{Name: file.Name, Text: file.Text})
	}
	return t
}

// Sources returns a program as Structured Text, whether or not that would compile.
func Sources(files []File) ([]st.Source, error) {
	t, err := translate(files, "")
	if err != nil {
		return nil, err
	}
	return t.Sources, nil
}
