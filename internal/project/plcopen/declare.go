package plcopen

import (
	"strings"

	"cranetwin/internal/project/rewrite"
	"cranetwin/internal/project/xmltree"
	"cranetwin/plc/st"
)

func (t *translator) dataType(e *xmltree.Element) {
	name := strings.TrimSpace(e.Attr("name"))
	at, w := t.site(e, name), t.writer()
	w.try("TYPE "+name+" : %s; END_TYPE", func() {
		if e.Name == "union" {
			at.refuse("a UNION is not supported: use conversions and shifts, or %s", rewrite.WayRound)
		}
		refuseInheritance(at, e)
		w.printf(at, "TYPE %s : %s; END_TYPE", name, t.typeAndValue(at, e.Child("baseType"), e))
	})
	t.add(w)
}

func refuseInheritance(at site, e *xmltree.Element) {
	for _, inheritance := range vendorData(e, "Inheritance") {
		if base := inheritance.Child("Extends"); base != nil {
			at.refuse("it EXTENDS %s, and object orientation is not supported: %s", printable(base.Text), rewrite.WayRound)
		}
	}
}

func (t *translator) globalList(e *xmltree.Element) {
	name, w := strings.TrimSpace(e.Attr("name")), t.writer()
	at, heading := t.site(e, "global variables"), "VAR_GLOBAL"
	if isName(name) {
		at.Place, heading = name, "(* list "+name+" *) VAR_GLOBAL"
	}
	t.variables(w, at, heading, e, t.globalTypes)
	t.noteBlocks("", e)
	t.add(w)
}

// noteBlocks notes the instances of the project's own blocks in a list.
func (t *translator) noteBlocks(owner string, list *xmltree.Element) {
	for _, v := range list.All("variable") {
		if block := v.Child("type", "derived").Attr("name"); t.declared[key(block)].Attr("pouType") == "functionBlock" {
			t.blocksIn[key(owner)] = append(t.blocksIn[key(owner)], instance{strings.TrimSpace(v.Attr("name")), block})
		}
	}
}

// variables writes one list, and notes the type of each variable.
func (t *translator) variables(w *writer, at site, heading string, list *xmltree.Element, types map[string]*xmltree.Element) {
	// CODESYS merges a list's sections, and keeps them apart only here.
	if parts := firstVendorData(list, "MixedAttrsVarList").All(list.Name); len(parts) > 0 {
		for _, part := range parts {
			t.variables(w, at, heading, part, types)
		}
		return
	}
	if flag(list, "constant") {
		heading += " CONSTANT"
	}
	w.printf(at.at(list), "%s", heading)
	for _, v := range list.All("variable") {
		name := strings.TrimSpace(v.Attr("name"))
		at := at.at(v).in("variable %s", printable(name))
		switch {
		case strings.HasSuffix(key(v.Child("type", "derived").Attr("name")), "SFCSTEPTYPE"): // the chart declares its steps
		case !isName(name):
			t.warn(at, "left out, since a name has only letters, digits and underscores")
		default:
			types[key(name)] = v.Child("type")
			w.try(name+" : %s;", func() { w.printf(at, "%s", t.variable(at, name, v)) })
		}
	}
	w.printf(at, "END_VAR")
}

func (t *translator) variable(at site, name string, v *xmltree.Element) string {
	if address := strings.TrimSpace(v.Attr("address")); address != "" {
		if !addressPattern.MatchString(address) {
			at.refuse("%.40q is not an address such as %%IX100.0", address)
		}
		name += " AT " + address
	}
	return name + " : " + t.typeAndValue(at, v.Child("type"), v) + ";"
}

func (t *translator) typeAndValue(at site, holder, owner *xmltree.Element) string {
	text := t.typeText(at, holder)
	if value := initialValue(at, owner.Child("initialValue"), t.quoteOf(holder)); value != "" {
		return text + " := " + value
	}
	return text
}

// hmiTypes are those of Beremiz's HMI, which are elementary types under other names.
var hmiTypes = map[string]string{"HMI_BOOL": "BOOL", "HMI_NODE": "BOOL", "HMI_INT": "INT", "HMI_REAL": "REAL", "HMI_STRING": "STRING"}

// typeText spells the type inside an element such as type, baseType or returnType.
func (t *translator) typeText(at site, holder *xmltree.Element) string {
	if holder == nil || len(holder.Children) == 0 {
		at.refuse("the type is missing")
	}
	e := holder.Children[0]
	bounds := func(e *xmltree.Element) string {
		return at.expression(e.Attr("lower")) + ".." + at.expression(e.Attr("upper"))
	}
	var parts []string
	switch e.Name {
	case "derived":
		name := at.expression(e.Attr("name"))
		if plain, ok := hmiTypes[key(name)]; ok && t.declared[key(name)] == nil {
			return plain
		}
		return name
	case "string", "wstring":
		if length := e.Attr("length"); length != "" {
			return key(e.Name) + "[" + at.expression(length) + "]"
		}
	case "array":
		for _, dimension := range e.All("dimension") {
			parts = append(parts, bounds(dimension))
		}
		return "ARRAY [" + strings.Join(parts, ", ") + "] OF " + t.typeText(at, e.Child("baseType"))
	case "subrangeSigned", "subrangeUnsigned":
		return t.typeText(at, e.Child("baseType")) + " (" + bounds(e.Child("range")) + ")"
	case "struct":
		for _, v := range e.All("variable") {
			parts = append(parts, t.variable(at, at.name(v.Attr("name")), v))
		}
		return "STRUCT " + strings.Join(parts, " ") + " END_STRUCT"
	case "enum":
		return t.enumText(at, e)
	case "pointer":
		at.refuse("pointers are not supported: pass variables by VAR_IN_OUT, or %s", rewrite.WayRound)
	}
	return at.name(key(e.Name))
}

func (t *translator) enumText(at site, e *xmltree.Element) string {
	var labels []string
	for _, v := range e.All("values", "value") {
		label := at.name(v.Attr("name"))
		if number := v.Attr("value"); number != "" {
			label += " := " + at.expression(number)
		}
		labels = append(labels, label)
	}
	text := "(" + strings.Join(labels, ", ") + ")"
	if base := e.Child("baseType"); base != nil {
		text += " " + t.typeText(at, base)
	}
	return text
}

// quoteOf returns the quotation mark of a string type, or of an array of them. Beremiz may leave it off the value.
func (t *translator) quoteOf(holder *xmltree.Element) string {
	switch {
	case t.Dialect == st.CODESYS: // where a bare word is a constant's name
	case holder.Child("array") != nil:
		return t.quoteOf(holder.Child("array", "baseType"))
	case holder.Child("string") != nil, key(holder.Child("derived").Attr("name")) == "HMI_STRING":
		return "'"
	case holder.Child("wstring") != nil:
		return `"`
	}
	return ""
}

// initialValue spells the value inside an element, or returns "".
func initialValue(at site, holder *xmltree.Element, quote string) string {
	var parts []string
	if array := holder.Child("arrayValue"); array != nil {
		for _, v := range array.All("value") {
			value := initialValue(at, v, quote)
			if count := v.Attr("repetitionValue"); count != "" && count != "1" {
				value = at.expression(count) + "(" + value + ")"
			}
			parts = append(parts, value)
		}
		return bracketed("[", parts, "]")
	}
	if structure := holder.Child("structValue"); structure != nil {
		for _, v := range structure.All("value") {
			if value := initialValue(at, v, ""); value != "" {
				parts = append(parts, at.name(v.Attr("member"))+" := "+value)
			}
		}
		return bracketed("(", parts, ")")
	}
	text := holder.Child("simpleValue").Attr("value")
	switch {
	case strings.TrimSpace(text) == "":
		return ""
	case quote != "" && !strings.HasPrefix(text, quote) && !strings.HasSuffix(text, quote):
		text = quote + text + quote
	}
	return at.expression(text)
}

func bracketed(opener string, parts []string, closer string) string {
	if len(parts) == 0 {
		return ""
	}
	return opener + strings.Join(parts, ", ") + closer
}
