package plcopen

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"cranetwin/internal/project/rewrite"
	"cranetwin/internal/project/xmltree"
	"cranetwin/plc/st"
)

// An instance is a program that a task runs, or a variable of a function block.
type instance struct{ name, program string }

// configuration writes the tasks. Without any, the compiler finds the main program itself.
func (t *translator) configuration(whole site) {
	body := t.writer()
	for i, resource := range t.resources {
		for j, task := range resource.All("task") {
			at := t.site(task, "task "+task.Attr("name"))
			name := strings.TrimSpace(task.Attr("name"))
			if !isName(name) || i > 0 {
				name = fmt.Sprintf("task_%d_%d", i+1, j+1)
			}
			if programs := t.instances(at, task, " WITH "+name); len(programs.origins) > 0 {
				body.printf(at, "TASK %s(%s);", name, taskSettings(at, task))
				body.include(programs)
			}
		}
		body.include(t.instances(t.site(resource, resource.Attr("name")), resource, ""))
	}
	if len(t.running) == 0 && t.isProgram("PLC_PRG") { // which CODESYS runs unless told otherwise
		t.running = []instance{{"PLC_PRG", "PLC_PRG"}}
		body.printf(whole, "PROGRAM PLC_PRG : PLC_PRG;")
	}
	if len(t.running) == 0 {
		return
	}
	w := t.writer()
	w.printf(whole, "CONFIGURATION __configuration\nRESOURCE __resource ON PLC")
	w.include(body)
	w.printf(whole, "END_RESOURCE")
	for _, v := range t.configVars {
		at := t.site(v, "VAR_CONFIG")
		w.printf(at, "VAR_CONFIG %s END_VAR", t.variable(at, at.expression(v.Attr("instancePathAndName")), v))
	}
	w.printf(whole, "END_CONFIGURATION")
	t.add(w)
}

func (t *translator) isProgram(name string) bool {
	return t.declared[key(name)].Attr("pouType") == "program"
}

func (t *translator) instances(at site, owner *xmltree.Element, with string) *writer {
	w := t.writer()
	for _, e := range owner.All("pouInstance") {
		at, program := at.at(e), cmp.Or(e.Attr("typeName"), e.Attr("type"), e.Attr("name"))
		if library, _, dotted := strings.Cut(program, "."); dotted && t.Dialect == st.CODESYS && t.declared[key(library)] == nil {
			t.warn(at, "%s is a library's program, and does not run here", printable(program))
			continue
		}
		i := instance{at.name(e.Attr("name")), at.name(program)}
		t.running = append(t.running, i)
		w.printf(at, "PROGRAM %s%s : %s;", i.name, with, i.program)
	}
	return w
}

func taskSettings(at site, task *xmltree.Element) string {
	vendor := firstVendorData(task, "TaskSettings")
	interval, event := task.Attr("interval"), task.Attr("single")
	switch kind := vendor.Attr("KindOfTask"); kind {
	case "", "Cyclic":
		if interval == "" || interval == "PT0S" {
			interval = vendor.Attr("Interval")
		}
	case "Freewheeling":
		interval = ""
	case "Event":
		interval, event = "", cmp.Or(event, vendor.Attr("Event"), vendor.Attr("EventVariable"))
		at.expression(event)
	default:
		at.refuse("a task of the kind %.40q is not supported: make it cyclic, or %s", kind, rewrite.WayRound)
	}
	settings := "PRIORITY := " + at.expression(cmp.Or(task.Attr("priority"), "0"))
	if interval != "" {
		settings = "INTERVAL := " + duration(at, interval, vendor.Attr("IntervalUnit")) + ", " + settings
	}
	if event != "" {
		settings = "SINGLE := " + at.expression(event) + ", " + settings
	}
	return settings
}

var (
	schemaDuration = regexp.MustCompile(`^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$`) // PT0.02S
	clockDuration  = regexp.MustCompile(`^()(\d+):(\d+):([\d.]+)$`)                             // 00:00:00.020
	plainNumber    = regexp.MustCompile(`^[\d.]+$`)
)

// duration turns the ways in which editors write a time into an expression.
func duration(at site, text, unit string) string {
	text = strings.TrimSpace(text)
	if plainNumber.MatchString(text) {
		return at.expression("T#" + text + strings.NewReplacer("µ", "u", "μ", "u").Replace(cmp.Or(unit, "ms")))
	}
	parts := schemaDuration.FindStringSubmatch(text)
	if parts == nil {
		parts = clockDuration.FindStringSubmatch(text)
	}
	if parts == nil || !strings.ContainsAny(text, "0123456789") {
		return at.expression(text)
	}
	seconds := 0.0
	for i, factor := range []float64{86400, 3600, 60, 1} {
		n, err := strconv.ParseFloat(cmp.Or(parts[i+1], "0"), 64)
		if err != nil {
			at.refuse("%.40q is not a time", text)
		}
		seconds += n * factor
	}
	return fmt.Sprintf("T#%.0fus", seconds*1e6)
}
