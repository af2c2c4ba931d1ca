package plcopen

import (
	"strconv"
	"strings"

	"cranetwin/internal/project/rewrite"
	"cranetwin/internal/project/xmltree"
	"cranetwin/plc/st"
)

// A scope collects the variables and actions that the translation adds to one unit.
type scope struct {
	dialect st.Dialect
	added   *writer // declarations
	actions *writer
	count   int
}

// fresh declares a variable, under a name that no user's can have.
func (s *scope) fresh(at site, typ string) string {
	name := s.freshName()
	s.added.printf(at, "%s : %s;", name, typ)
	return name
}

func (s *scope) freshName() string {
	s.count++
	return "__" + strconv.Itoa(s.count)
}

// finish writes what follows a unit's own declarations.
func (s *scope) finish(w *writer, at site, body *writer) {
	if len(s.added.origins) > 0 {
		w.put(at, "VAR")
		w.include(s.added)
		w.put(at, "END_VAR")
	}
	w.include(body)
	w.include(s.actions)
}

// A unit is a program, function block or function.
type unit struct {
	*translator
	scope
	name                           string
	home                           site
	variableTypes                  map[string]*xmltree.Element // by key
	namedActions, namedTransitions map[string]*xmltree.Element
	transitionActions              map[*xmltree.Element]string // the action that evaluates a named transition
	chartSettings                  *xmltree.Element            // of the unit or action being translated
}

var (
	unitKeywords = map[string]string{"program": "PROGRAM", "functionBlock": "FUNCTION_BLOCK", "function": "FUNCTION"}
	sections     = map[string]string{
		"inputVars": "VAR_INPUT", "outputVars": "VAR_OUTPUT", "inOutVars": "VAR_IN_OUT", "localVars": "VAR",
		"tempVars": "VAR_TEMP", "externalVars": "VAR_EXTERNAL",
	}
)

func byName(all []*xmltree.Element) map[string]*xmltree.Element {
	named := map[string]*xmltree.Element{}
	for _, e := range all {
		named[key(e.Attr("name"))] = e
	}
	return named
}

func (t *translator) unit(e *xmltree.Element) {
	name := strings.TrimSpace(e.Attr("name"))
	u := &unit{
		translator: t, scope: scope{dialect: t.target, added: t.writer(), actions: t.writer()}, name: name, home: t.site(e, name),
		variableTypes: map[string]*xmltree.Element{}, transitionActions: map[*xmltree.Element]string{},
		namedActions: byName(e.All("actions", "action")), namedTransitions: byName(e.All("transitions", "transition")),
	}
	keyword, known := unitKeywords[e.Attr("pouType")]
	if !known {
		keyword = "PROGRAM"
	}
	w, body := t.writer(), t.writer()
	u.heading(w, keyword, e.Child("interface"))
	body.try("%s;", func() {
		if !known {
			u.home.refuse("%.40q is no kind of unit: pouType is program, functionBlock or function", e.Attr("pouType"))
		}
		refuseInheritance(u.home, e.Child("interface"))
		refuseInheritance(u.home, e)
		u.members(e)
		u.bodies(body, u.home, e)
	})
	for _, action := range e.All("actions", "action") {
		u.namedAction(action)
	}
	u.finish(w, u.home, body)
	w.put(u.home, "END_"+keyword)
	t.add(w)
}

func (u *unit) heading(w *writer, keyword string, declarations *xmltree.Element) {
	if result := declarations.Child("returnType"); result != nil && len(result.Children) > 0 && keyword == "FUNCTION" {
		u.variableTypes[key(u.name)] = result
		w.try("FUNCTION "+u.name+" : %s", func() { w.printf(u.home, "FUNCTION %s : %s", u.name, u.typeText(u.home, result)) })
	} else {
		w.printf(u.home, "%s %s", keyword, u.name)
	}
	for _, list := range declarations.All("*") {
		if section, ok := sections[list.Name]; ok {
			u.variables(w, u.home, section, list, u.variableTypes)
			if section != "VAR_EXTERNAL" && section != "VAR_IN_OUT" {
				u.noteBlocks(u.name, list)
			}
		} else if list.Name == "globalVars" {
			u.globalList(list)
		}
	}
}

// declareFlag declares a BOOL that the editor implies, unless the unit has it.
func (u *unit) declareFlag(at site, name string) {
	if u.variableTypes[key(name)] == nil {
		u.variableTypes[key(name)] = &xmltree.Element{Children: []*xmltree.Element{{Name: "BOOL"}}}
		u.added.printf(at, "%s : BOOL;", name)
	}
}

// members stands in for the methods, so that a call of one gets a message that names it.
func (u *unit) members(e *xmltree.Element) {
	for _, method := range vendorData(e, "Method") {
		name, at := method.Attr("name"), u.home.at(method)
		refuse := func() {
			at.refuse("%s is a METHOD, and object orientation is not supported: %s", printable(name), rewrite.WayRound)
		}
		if key(name) == "FB_INIT" { // which runs without a call
			refuse()
		}
		u.action(at, at.name(name), func(*writer) { refuse() })
	}
}

// action declares an action of the unit.
func (s *scope) action(at site, name string, write func(*writer)) {
	w := &writer{budget: s.actions.budget} // of its own, since a chart in an action declares more
	w.put(at, "ACTION "+name+":")
	w.try("%s;", func() { write(w) })
	w.put(at, "END_ACTION")
	s.actions.include(w)
}

func (u *unit) namedAction(e *xmltree.Element) {
	name := strings.TrimSpace(e.Attr("name"))
	at := u.home.at(e).in("action %s", printable(name))
	if isName(name) { // else whatever refers to it is refused
		u.action(at, name, func(w *writer) { u.bodies(w, at, e) })
	}
}

// bodies translates the worksheets of a unit, action or transition.
func (u *unit) bodies(w *writer, at site, owner *xmltree.Element) {
	for _, body := range owner.All("body") {
		if body.Child("SFC") != nil {
			u.chartSettings = firstVendorData(owner, "SFCSettings")
		}
		u.body(w, at, body)
	}
}

func (u *unit) body(w *writer, at site, body *xmltree.Element) {
	// CODESYS writes a free-form diagram beside an empty text.
	if free := firstVendorData(body, "CFC"); free != nil {
		u.readDiagram(at, free).write(w)
		return
	}
	written := false
	for _, e := range body.Children {
		switch e.Name {
		case "addData", "documentation":
			continue
		case "ST":
			w.code(plainText(at, e))
		case "LD", "FBD":
			u.readDiagram(at, e).write(w)
		case "SFC":
			u.readChart(at, e).write(w)
		case "IL":
			start, text := plainText(at, e)
			u.instructionList(w, start, text)
		default:
			at.at(e).refuse("the language %.40q is not supported: %s", e.Name, rewrite.WayRound)
		}
		text, _ := formatted(e)
		written = written || e.Name != "ST" || strings.TrimSpace(text) != ""
	}
	for _, e := range vendorData(body, "*") {
		if !written && len(e.Children) > 0 {
			at.at(e).refuse("the body is in the editor's own form, <%s>, which is not supported: %s", e.Name, rewrite.WayRound)
		}
	}
}
