package design

import (
	"fmt"
	"strconv"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model/units"
)

// printed is a figure of an earlier calculation of the same machine.
type printed struct {
	Figure string `yaml:"figure" doc:"The part's ID and the symbol, as on the calculation sheet: hoist.motor.T_st."`
	Value  string `yaml:"value" doc:"The value as it was printed, with its unit."`
	Note   string `yaml:"note,optional" doc:"Why it differs."`
}

// addPrinted sets earlier figures beside those of the sheet. One that the sheet lacks is kept,
// and shown as not computed, since an override may have removed its part.
func addPrinted(s *sheet.Sheet, source *input.Node, figures []printed) error {
	for i, figure := range figures {
		at := source.Get("printed." + strconv.Itoa(i))
		dot := strings.LastIndex(figure.Figure, ".")
		if dot < 0 {
			return at.At("figure").Errorf("write the part's ID, a dot and the symbol, such as hoist.motor.T_st")
		}
		number, unit, err := units.Split(figure.Value)
		id, symbol := figure.Figure[:dot], figure.Figure[dot+1:]
		if _, ours, found := s.Find(id, symbol); found && err == nil {
			if _, err = units.Parse(figure.Value, ours.Unit); err != nil {
				err = fmt.Errorf("%s: %w", strings.ToLower(ours.Title), err)
			}
		}
		if err != nil {
			return at.At("value").Wrap(err)
		}
		s.Printed = append(s.Printed, sheet.Printed{Part: id, Symbol: symbol, Value: unit.ToSI(number), Unit: unit.String(), Note: figure.Note})
	}
	return nil
}
