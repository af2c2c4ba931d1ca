// Package twincat translates the files of a TwinCAT 3 PLC project to Structured Text.
package twincat

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/project/rewrite"
	"cranetwin/internal/project/xmltree"
	"cranetwin/plc/st"
)

// object is what one file holds: a POU, DUT, GVL, Itf or Task.
type object struct {
	*xmltree.Element
	file, name  string
	declaration *pane
	body        *pane
	actions     []*pane
	members     map[string]string // METHOD or PROPERTY, by name in upper case
}

type translator struct {
	rewrite.Result
	objects  []*object
	units    map[string]*object
	declared map[string]bool   // the names of all objects, variables and actions
	actions  map[string]bool   // the names of all actions
	members  map[string]string // of all objects
	words    map[string]bool   // all that occur
	located  []located
}

// Translate turns .TcPOU, .TcDUT, .TcGVL, .TcIO and .TcTTO files into sources.
func Translate(files []rewrite.File) (rewrite.Result, error) {
	t := &translator{
		units: map[string]*object{}, declared: map[string]bool{}, actions: map[string]bool{}, members: map[string]string{}, words: map[string]bool{},
	}
	var faults []error
	for _, file := range files {
		faults = append(faults, t.read(file))
	}
	if err := errors.Join(faults...); err != nil {
		return t.Result, err
	}
	for _, o := range t.objects {
		t.translate(o)
	}
	t.warnOfOverlaps()
	t.addLibrary()
	err := t.schedule()
	return t.Result, err
}

func (t *translator) read(file rewrite.File) error {
	root, err := xmltree.Parse(file.Name, file.Text)
	if err != nil {
		return err
	}
	if len(root.Children) == 0 {
		return fmt.Errorf("%s is TwinCAT's XML, but holds no POU, data type, variable list or task", file.Name)
	}
	for _, e := range root.Children {
		o := &object{Element: e, file: file.Name, name: e.Attr("Name"), members: map[string]string{}}
		switch e.Name {
		case "POU", "DUT", "GVL", "Itf", "Task":
		default:
			t.warnf(o, e.Line, "this %s is no part of the program, and is left out", e.Name)
			continue
		}
		if !isName(o.name) || e.Name != "Task" && e.Child("Declaration") == nil {
			return o.errorf(e.Line, "this %s lacks its name or its declaration; an encrypted file cannot be read", e.Name)
		}
		o.declaration = t.newPane(o, o.name+" (declaration)", e.Child("Declaration"))
		o.body = t.implementation(o, o.name, e)
		for _, child := range e.Children {
			name := child.Attr("Name")
			switch key := strings.ToUpper(name); {
			case child.Name == "Action" && isName(name):
				action := t.implementation(o, o.name+"."+name, child)
				action.name, o.actions = name, append(o.actions, action)
				t.actions[key], t.declared[key] = true, true
			case child.Name == "Method", child.Name == "Property":
				o.members[key], t.members[key] = strings.ToUpper(child.Name), strings.ToUpper(child.Name)
			}
		}
		for i, token := range o.declaration.tokens {
			if o.declaration.tokens.At(i+1).Is(":", ",", "AT") {
				t.declared[token.Key] = true
			}
		}
		if t.objects = append(t.objects, o); e.Name != "Task" {
			t.units[strings.ToUpper(o.name)], t.declared[strings.ToUpper(o.name)] = o, true
		}
	}
	return nil
}

func isName(text string) bool {
	tokens := rewrite.Lex(text)
	return len(tokens) == 1 && tokens[0].Kind == rewrite.Word && tokens[0].Text == text
}

func (o *object) errorf(line int, format string, args ...any) error {
	return &st.Error{File: o.file, Line: line, Place: o.name, Message: fmt.Sprintf(format, args...)}
}

func (t *translator) warnf(o *object, line int, format string, args ...any) {
	t.Warnings = append(t.Warnings, o.errorf(line, format, args...))
}

func (t *translator) translate(o *object) {
	var w rewrite.Writer
	here := st.Origin{Line: o.Line, Place: o.name}
	t.placeVariables(o)
	switch o.Name {
	case "Task":
		return
	case "Itf":
		w.Line(here, "FUNCTION_BLOCK "+o.name)
		w.Line(here, refusal(objectOriented("INTERFACE", o.name))+" END_FUNCTION_BLOCK")
	case "GVL":
		t.nameList(o)
		o.declaration.write(&w)
	case "DUT":
		o.declaration.write(&w)
	default:
		t.writePOU(&w, o)
	}
	t.Sources = append(t.Sources, w.Source(o.file))
}

// nameList tells the compiler which list each global is in.
func (t *translator) nameList(o *object) {
	tokens, inConfig := o.declaration.tokens, false
	for i, token := range tokens {
		switch {
		case token.Is("VAR_GLOBAL"):
			tokens[i].Text = "(* list " + o.name + " *) VAR_GLOBAL"
		case token.Is("VAR_CONFIG"):
			inConfig = true
			t.warnf(o, o.declaration.line+token.Line-1, "the addresses of VAR_CONFIG are left out; a wiring file reaches these variables by name")
		}
		if inConfig {
			tokens[i].Text, inConfig = strings.Repeat("\n", strings.Count(token.Text, "\n")), !token.Is("END_VAR")
		}
	}
}

func (t *translator) writePOU(w *rewrite.Writer, o *object) {
	tokens := o.declaration.tokens
	for i, token := range tokens { // people type the closing word, and TwinCAT does not mind
		if token.Is("END_PROGRAM", "END_FUNCTION_BLOCK", "END_FUNCTION") {
			tokens[i].Text = ""
		}
	}
	o.declaration.write(w)
	for _, method := range o.All("Method") {
		starts := strings.EqualFold(method.Attr("Name"), "FB_init") || strings.Contains(method.Child("Declaration").Content(), "'call_after_")
		if body := method.Child("Implementation", "ST"); starts && (body == nil || len(rewrite.Lex(body.Text)) > 0) {
			w.Line(st.Origin{Line: method.Line, Place: o.name}, refusal(objectOriented("METHOD", method.Attr("Name")+", which TwinCAT calls by itself,")))
		}
	}
	t.writeCode(w, o, o.body)
	for _, action := range o.actions {
		if t.words[strings.ToUpper(action.name)] {
			here := st.Origin{Line: action.line, Place: action.title}
			w.Line(here, "ACTION "+action.name+":")
			t.writeCode(w, o, action)
			w.Line(here, "END_ACTION")
		}
	}
	if i := slices.IndexFunc(tokens, func(t rewrite.Token) bool { return t.Is("PROGRAM", "FUNCTION_BLOCK", "FUNCTION") }); i >= 0 {
		w.Line(o.body.origin(1+strings.Count(o.body.text, "\n")), "END_"+tokens[i].Key)
	}
}

// writeCode writes a body, or else the reasons why it cannot run. They count only if the program uses it.
func (t *translator) writeCode(w *rewrite.Writer, o *object, p *pane) {
	if p.language != "" {
		w.Line(st.Origin{Line: p.line, Place: p.title}, refusal("this is drawn in "+p.language+
			", which is not read from TwinCAT's own files; export the project as PLCopen XML, or "+rewrite.WayRound))
		return
	}
	refused := map[string]bool{}
	for i, token := range p.tokens {
		if kind := t.memberAt(o, p.tokens, i); kind != "" && !refused[token.Key] {
			refused[token.Key] = true
			w.Line(p.origin(token.Line), refusal(objectOriented(kind, token.Name)))
		}
	}
	if len(refused) == 0 {
		p.write(w)
	}
}

// memberAt returns METHOD or PROPERTY if a token names one. Where it cannot tell, the compiler will not find the name.
func (t *translator) memberAt(o *object, tokens rewrite.Tokens, i int) string {
	key := tokens[i].Key
	switch before, after := tokens.At(i-1), tokens.At(i+1); {
	case tokens[i].Kind != rewrite.Word, before.Is("(", ",") && after.Is(":=", "=>"):
		return ""
	case !before.Is("."):
		return o.members[key]
	case !t.declared[key], after.Is("(") && !t.actions[key] && t.members[key] == "METHOD":
		return t.members[key]
	}
	return ""
}

func objectOriented(kind, name string) string {
	return fmt.Sprintf("the %s %s is object orientation, which is not supported; %s", kind, name, rewrite.WayRound)
}

func refusal(message string) string { return rewrite.Refusal(message) + ";" }
