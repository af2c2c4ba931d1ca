package scenarios

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"cranetwin/assets"
	"cranetwin/internal/input"
	"cranetwin/internal/project"
	"cranetwin/plc"
	"cranetwin/plc/st"
)

var programs = &input.Catalog{Kind: "program", FS: assets.PLC, Dir: "plc", Ext: ".st", Also: ".xml"}

// program is a compiled program that has not run yet. Each run takes a clone.
type program struct {
	*project.Program
	fresh plc.Controller
}

type programFile struct {
	Name string `yaml:"name" doc:"The file's name, for messages."`
	Text string `yaml:"text,optional" doc:"What the file holds."`
}

// Project returns the scenario's compiled program, or nil, for this module's reports. Its machine must not be run.
func (s *Scenario) Project() *project.Program {
	if s == nil || s.program == nil {
		return nil
	}
	return s.program.Program
}

// Machine returns the program that the run scans in process, or nil.
func (r *Run) Machine() *st.Machine {
	if c, ok := r.Controller().(interface{ Machine() *st.Machine }); ok {
		return c.Machine()
	}
	return nil
}

func heldProgram(n *input.Node) *input.Node {
	return cmp.Or(n.Get("program_source"), n.Get("program_files"))
}

// gatherProgram writes the program's text and dialect into the scenario.
func gatherProgram(n *input.Node, options Options) (*input.Node, error) {
	ref := n.Get("program")
	if options.Program != "" {
		if options.Control == Modbus {
			return nil, input.Pos{File: "--program"}.Errorf("a program takes the place of the outside PLC; drop --control modbus, or run the program with \"cranetwin plc\"")
		}
		if ref != nil || heldProgram(n) != nil { // the dialect was that program's
			n = n.Without("program_source", "program_files", "dialect")
		}
		ref = input.NewScalar(options.Program)
		if control := n.Get("control"); control != nil && strings.EqualFold(control.Value, string(Modbus)) {
			n = n.Without("control")
		}
	} else if options.Control == Modbus {
		ref, n = nil, n.Without("program", "program_source", "program_files", "dialect")
	}
	if options.Dialect != "" {
		dialect, err := st.ParseDialect(options.Dialect)
		if err != nil {
			return nil, input.Pos{File: "--dialect"}.Wrap(err)
		}
		n = n.Put("dialect", input.Pos{File: "--dialect"}.Scalar(dialect.String()))
	}
	if heldProgram(n) != nil {
		return n, nil
	}
	if ref == nil {
		if dialect := n.Get("dialect"); dialect != nil {
			dialect.Warnf("a dialect is for a program in process, and there is none; add --program")
		}
		return n, nil
	}
	name, files, err := readProgram(ref)
	if err != nil {
		return nil, err
	}
	n = n.Put("program", input.Pos{File: ref.File}.Scalar(name))
	if len(files) == 1 && files[0].Name == name {
		return n.Put("program_source", input.Pos{File: name}.Scalar(files[0].Text)), nil
	}
	list := &input.Node{Kind: input.List}
	for _, f := range files {
		list.Items = append(list.Items, &input.Node{Kind: input.Map, Keys: []string{"name", "text"}, Items: []*input.Node{input.Pos{File: name}.Scalar(f.Name), input.Pos{File: name}.Scalar(f.Text)}})
	}
	return n.Put("program_files", list), nil
}

// ReadProgram returns the files of a built-in program, or of the one at a path, for this module's commands.
func ReadProgram(ref string) ([]project.File, error) {
	_, files, err := readProgram(input.NewScalar(ref))
	return files, err
}

func readProgram(ref *input.Node) (name string, files []project.File, err error) {
	if err := ref.Want(input.Scalar); err != nil {
		return "", nil, err
	}
	name = input.Resolve(ref.Value, ref.File)
	_, builtin := programs.Builtin(ref.Value)
	if _, err := os.Stat(name); builtin || os.IsNotExist(err) {
		name, data, err := programs.Read(ref.Value, ref.File)
		return name, []project.File{{Name: name, Text: string(data)}}, ref.Wrap(err)
	}
	files, err = project.Read(name)
	return name, files, err
}

// warnOfTwoPrograms tells of a file that names one program and holds another. A bundle names the one that it holds.
func warnOfTwoPrograms(n *input.Node) {
	ref, held := n.Get("program"), heldProgram(n)
	if ref == nil || held == nil {
		return
	}
	key, texts := "program_source", []*input.Node{held}
	if held.Kind == input.List {
		key, texts = "program_files", nil
		for _, item := range held.Items {
			texts = append(texts, item.Get("text"))
		}
	}
	_, files, err := readProgram(ref)
	if err != nil || !slices.EqualFunc(files, texts, func(f project.File, text *input.Node) bool { return text != nil && f.Text == text.Value }) {
		ref.Warnf("%s runs, and this only names it; remove %[1]s to run %s", key, ref.Value)
	}
}

func (s *Scenario) buildProgram() error {
	f := &s.decoded
	if f.Program == "" && f.ProgramSource == "" && len(f.ProgramFiles) == 0 {
		return nil
	}
	if s.Control != Builtin {
		return s.source.At("control").Errorf("a program cannot run under control: %s, where something else sets the outputs; remove one of the two", s.Control)
	}
	s.Program = cmp.Or(f.Program, "program_source")
	if s.program != nil {
		return nil
	}
	built, err := s.compileProgram()
	if err != nil {
		return err
	}
	controller, err := plc.NewControllerOn(built.Machine.Clone(), s.wiring)
	s.program = &program{built, controller}
	return err
}

func (s *Scenario) compileProgram() (*project.Program, error) {
	f := &s.decoded
	written := f.ProgramFiles
	if len(written) == 0 {
		written = []programFile{{s.Program, f.ProgramSource}}
	} else if f.ProgramSource != "" {
		return nil, s.source.At("program_files").Errorf("program_source holds a program too; remove one of the two")
	}
	files := make([]project.File, len(written))
	for i, file := range written {
		text, err := input.Text(file.Name, []byte(file.Text))
		if err != nil {
			return nil, err
		}
		files[i] = project.File{Name: file.Name, Text: text}
	}
	built, err := project.Build(files, st.Options{Dialect: st.Dialect(f.Dialect), Cover: s.cover})
	if err != nil {
		return nil, err
	}
	for _, warning := range built.Warnings {
		input.Warn(warning)
	}
	return built, nil
}

// commission tells a controller about its crane, if it wants to know.
func (s *Scenario) commission(controller plc.Controller) {
	if c, ok := controller.(interface{ SetNameplate(plc.Nameplate) }); ok {
		c.SetNameplate(plc.NameplateOf(s.Crane))
	}
}
