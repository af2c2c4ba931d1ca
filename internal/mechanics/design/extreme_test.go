package design

import (
	"io"
	"math"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/present"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
	"cranetwin/model/units"
)

// quantities lists every number in a file with its path and unit.
func quantities(n *input.Node, path string) (all []model.Override) {
	if _, unit, err := units.Split(n.Value); err == nil {
		return []model.Override{{Key: path[1:], Value: unit.String()}}
	}
	for i, item := range n.Items {
		step := strconv.Itoa(i)
		if n.Kind == input.Map {
			step = n.Keys[i]
		}
		all = append(all, quantities(item, path+"."+step)...)
	}
	return all
}

func TestAbsurdNumbersGiveAnErrorOrASheetButNoPanic(t *testing.T) {
	for _, ref := range []string{"20t", "testdata/worksheet-v1.yaml"} {
		source, _, err := open(ref)
		if err != nil {
			t.Fatal(err)
		}
		keys := quantities(source, "")
		rapid.Check(t, func(t *rapid.T) {
			set := rapid.SliceOfN(rapid.SampledFrom(keys), 1, 2).Draw(t, "keys")
			for i := range set {
				set[i].Value = rapid.SampledFrom([]string{"0", "1", "-1", "7", "1e-300", "1e300", "-1e300"}).Draw(t, "number") + " " + set[i].Value
			}
			s, err := Check(ref, set...)
			if err != nil {
				return
			}
			for _, row := range s.Rows(sheet.Pass) {
				if math.IsNaN(row.Demand.Value+row.Capacity.Value) || math.IsInf(row.Demand.Value, 0) {
					t.Fatalf("%s, %s passes with %g against %g", row.Part.ID, row.Title, row.Demand.Value, row.Capacity.Value)
				}
			}
			if err := present.JSON(io.Discard, s, ""); err != nil {
				t.Fatal(err)
			}
			// A whole crane takes long to draw, so only the parts with absurd figures are.
			s.Parts = slices.DeleteFunc(s.Parts, func(p *sheet.Part) bool {
				return !slices.ContainsFunc(p.Figures, func(f sheet.Figure) bool {
					return f.Value != 0 && !(math.Abs(math.Log10(math.Abs(f.Value))) < 20)
				})
			})
			page, err := present.Page(s, "", nil)
			if err == nil {
				err = page.Write(io.Discard)
			}
			if err != nil {
				t.Fatal(err)
			}
		})
	}
}
