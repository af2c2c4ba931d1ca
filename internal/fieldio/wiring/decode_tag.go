package wiring

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"cranetwin/internal/input"
)

var (
	notInName = regexp.MustCompile(`[^\pL\pN_.\[\],]`)
	halfName  = regexp.MustCompile(`(?i)^(.*)_(hi|lo)$`)
)

// FormulaName returns a name as formulas and programs write it: "Motor Up" is Motor_Up, and "1K2" is _1K2.
func FormulaName(name string) string {
	name = notInName.ReplaceAllString(strings.ReplaceAll(strings.TrimSpace(name), `"`, ""), "_")
	if name != "" && '0' <= name[0] && name[0] <= '9' {
		return "_" + name
	}
	return name
}

func (d *decoder) readTag(name string, output bool, f inputFile, n *input.Node) (*Tag, error) {
	t := &Tag{Name: FormulaName(name), Output: output, Scale: 1, resolution: 1}
	namesake := d.namesake(t, f)
	if err := d.checkName(t, namesake, n); err != nil {
		return nil, err
	}
	if d.file.Extends != "" && namesake != nil {
		t.Name, t.Place, t.Type = plainName(t.Name), namesake.Place, namesake.Type
	}
	role, err := roleOf(t, namesake, f, n)
	if err != nil {
		return nil, err
	}
	if role != nil {
		t.Role, t.Signal, t.HasSignal, t.zero, t.resolution = role.Role, role.Signal, role.HasSignal, role.zero, role.resolution
		t.ForHMI = role.Output && role.ForHMI
		if f.Value == "" && (!output || !role.HasSignal || t.ForHMI || d.file.Extends != "") {
			t.Type, t.Scale, t.Unit, t.Description = role.Type, role.Scale, role.Unit, role.Description
		}
	}
	t.Pos, t.Value, t.Node = n.Pos, strings.Join(strings.Fields(f.Value), " "), strings.TrimSpace(f.Node)
	t.ForHMI, t.Description = t.ForHMI || f.HMI, cmp.Or(strings.TrimSpace(f.Description), t.Description, t.Value)
	if f.HMI && output && (role == nil || !role.ForHMI) {
		return nil, n.At("hmi").Errorf("an HMI's output needs a role, such as hmi_start")
	}
	if err := t.place(f.tagFile, n); err != nil {
		return nil, err
	}
	if role != nil && !role.HasSignal && t.Type == Real {
		return nil, n.At("type").Errorf("%s is a whole number; write type: %s", plainName(role.Name), role.Type)
	}
	if r, err := ParseReference(t.Modbus); t.Role == "step" && (t.Type.Words() != 1 || t.Type == Bool || err == nil && r.Table != 4) {
		return nil, n.Errorf("the tag step is for lockstep, and needs a 16-bit holding register; if yours has another job, add \"role: none\"")
	}
	return t, nil
}

// namesake returns the standard tag that a tag's name means, or nil. Names such as hoist_speed and step, which no
// controller has in the standard wiring, are free for a tag that has a job of its own.
func (d *decoder) namesake(t *Tag, f inputFile) *Tag {
	standard := standardTag(t.Name)
	if standard == nil {
		return nil
	}
	ownJob := standard.Output != t.Output || f.Value != "" || d.mentions(t)
	if ownJob && (standard.ForHMI || d.file.Extends == "" && (!standard.HasSignal || standard.Output != t.Output)) {
		return nil
	}
	return standard
}

func (d *decoder) checkName(t, namesake *Tag, n *input.Node) error {
	_, notTruth := input.Bool(t.Name)
	reserved := notTruth == nil || slices.Contains([]string{"and", "or", "not", "abs", "pi"}, strings.ToLower(t.Name))
	if t.Name == "" || t.Output && reserved {
		return n.Errorf("%q cannot name a tag, since a formula would read it as something else; give it another name, and an address under at", t.Name)
	}
	if d.file.Extends == "" {
		return nil
	}
	if half := halfName.FindStringSubmatch(t.Name); half != nil && standardTag(half[1]) != nil && standardTag(half[1]).Type == Int32 && !standardTag(half[1]).ForHMI {
		return n.Errorf("this is half of the 32-bit standard tag %s; change that tag as a whole", half[1])
	}
	if namesake != nil && namesake.Output != t.Output {
		return n.Errorf("the standard tag of this name goes the other way; give this one another name")
	}
	return nil
}

// roleOf returns the standard tag whose job a tag does, or nil.
func roleOf(t, namesake *Tag, f inputFile, n *input.Node) (*Tag, error) {
	if strings.EqualFold(f.Role, "none") {
		return nil, nil
	}
	if f.Role == "" {
		if namesake != nil && !namesake.HasSignal && f.Value != "" {
			return nil, nil
		}
		return namesake, nil
	}
	role := standardTag(f.Role)
	var roles []string
	for _, s := range Standard().Tags {
		if s.Output == t.Output && (!s.Output || !s.HasSignal || s.ForHMI) {
			roles = append(roles, plainName(s.Name))
		}
	}
	switch {
	case role == nil || !slices.Contains(roles, plainName(role.Name)):
		return nil, n.At("role").Errorf("this tag cannot have the role %q%s", f.Role, input.Suggest(f.Role, roles))
	case f.Value != "":
		return nil, n.At("role").Errorf("a tag has a role or a value; remove one of the two")
	}
	return role, nil
}

// mentions reports whether the panel or a drive names a tag.
func (d *decoder) mentions(t *Tag) bool {
	var texts []string
	if t.Output {
		texts = slices.Collect(maps.Values(d.file.Panel))
	}
	for _, f := range d.file.Drives {
		texts = append(texts, f.ControlWord, f.Setpoint, f.StatusWord, f.ActualSpeed)
	}
	return slices.ContainsFunc(texts, regexp.MustCompile(`(?i)(^|[^\w.])`+regexp.QuoteMeta(t.Name)+`\b`).MatchString)
}

// place sets a tag's addresses and its type, which must suit one another.
func (t *Tag) place(f tagFile, n *input.Node) (err error) {
	if f.At != "" {
		if t.At, err = parseLocation(f.At); err != nil {
			return n.At("at").Wrap(err)
		}
		if wrong := map[bool]byte{false: 'Q', true: 'I'}[t.Output]; t.At.Area == wrong {
			return n.At("at").Errorf("%s goes the other way: inputs lie at %%I or %%M, and outputs at %%Q or %%M", t.At)
		}
	}
	r := Reference{Table: 4, Bit: -1}
	if t.Modbus = cmp.Or(strings.TrimSpace(f.Modbus), t.Modbus); t.Modbus != "" {
		if r, err = ParseReference(t.Modbus); err != nil {
			return n.At("modbus").Wrap(err)
		}
	}
	switch t.Type = cmp.Or(f.Type, t.Type); {
	case t.Type != "":
		t.Typed = true
	case t.At.Size == 'X' || t.At.Area == 0 && r.IsBit():
		t.Type, t.Typed = Bool, true
	case t.At.Size == 'D':
		t.Type, t.Typed = Int32, true
	default:
		t.Type, t.Typed = Int16, t.At.Area != 0 || t.Modbus != ""
	}
	holds := map[byte][]Type{'X': {Bool}, 'B': {Int16, Uint16}, 'W': {Int16, Uint16, Int32, Real}, 'D': {Int32, Real}}
	switch {
	case t.At.Area != 0 && !slices.Contains(holds[t.At.Size], t.Type):
		return n.At("at").Errorf("%s cannot hold %s; change the address or the type", t.At, t.Type.withArticle())
	case r.IsBit() && t.Type != Bool:
		return n.At("modbus").Errorf("%s is one bit, and cannot hold %s; give it a register, such as 30001 or 40001", t.Modbus, t.Type.withArticle())
	case r.Address+t.Type.Words() > 1<<16:
		return n.At("modbus").Errorf("%s takes two registers, and %s is the last", t.Type.withArticle(), t.Modbus)
	}
	return nil
}
