package estimate

import (
	"slices"
	"strings"
	"unicode"

	"cranetwin/internal/input"
)

const usualGroup = "M5"

// duty is a mechanism group, under its names in ISO 4301, FEM 9.511 and CMAA 70.
type duty struct {
	Group         string  `yaml:"group"`
	FEM           string  `yaml:"fem"`
	CMAA          string  `yaml:"cmaa,optional"`
	DutyFactor    float64 `yaml:"duty_factor" unit:"%"`
	StartsPerHour float64 `yaml:"starts_per_hour"`
}

var dutyNoise = strings.NewReplacer("iso", "", "fem", "", "cmaa", "", "class", "", "group", "")

// parseDuty reads "M5", "FEM 2m", "CMAA Class C", or several names of one duty, such as "2m / M5".
func parseDuty(n *input.Node) (duty, error) {
	text, err := n.Text()
	if err != nil {
		return duty{}, err
	}
	var found []duty
	for name := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune("/,()", r) }) {
		name = dutyNoise.Replace(strings.Join(strings.FieldsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || r == '-' }), ""))
		i := slices.IndexFunc(standards().Duties, func(d duty) bool {
			return strings.EqualFold(name, d.Group) || strings.EqualFold(name, d.FEM) || d.CMAA != "" && strings.EqualFold(name, d.CMAA)
		})
		if i < 0 {
			found = nil
			break
		}
		found = append(found, standards().Duties[i])
	}
	switch found = slices.Compact(found); len(found) {
	case 0:
		return duty{}, n.Errorf("%q is not a duty; write M1 to M8, a FEM group from 1Dm to 5m, or CMAA A to CMAA F", text)
	case 1:
		return found[0], nil
	}
	return duty{}, n.Errorf("%q names two duties, %s and %s; keep one", text, found[0].Group, found[1].Group)
}
