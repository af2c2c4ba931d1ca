package design

import (
	"math"
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
	"cranetwin/model/units"
)

func overrides(set ...string) []model.Override {
	var all []model.Override
	for _, text := range set {
		key, value, _ := strings.Cut(text, "=")
		all = append(all, model.Override{Key: key, Value: value})
	}
	return all
}

func check(t testing.TB, ref string, set ...string) *sheet.Sheet {
	t.Helper()
	s, err := Check(ref, overrides(set...)...)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// fataler is a testing.T or a rapid.T.
type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

// figure returns the SI value of a figure such as hoist.motor.T_st.
func figure(t fataler, s *sheet.Sheet, id string) float64 {
	t.Helper()
	dot := strings.LastIndex(id, ".")
	_, f, ok := s.Find(id[:dot], id[dot+1:])
	if !ok {
		t.Fatalf("the sheet has no figure %s", id)
	}
	return f.Value
}

func wantFigures(t *testing.T, s *sheet.Sheet, tolerance float64, want map[string]string) {
	t.Helper()
	for id, text := range want {
		number, unit, err := units.Split(text)
		if err != nil {
			t.Fatal(err)
		}
		if got := unit.FromSI(figure(t, s, id)); !(math.Abs(got-number) <= tolerance*math.Abs(number)) {
			t.Errorf("%s is %.6g, want %s", id, got, text)
		}
	}
}

// verdict returns that of the first check in a part whose title holds the words.
func verdict(t *testing.T, s *sheet.Sheet, part, words string) sheet.Verdict {
	t.Helper()
	rows := s.Rows(sheet.Fail, sheet.NotChecked, sheet.Pass)
	i := slices.IndexFunc(rows, func(r sheet.Row) bool { return r.Part.ID == part && strings.Contains(r.Title, words) })
	if i < 0 {
		t.Fatalf("%s has no check about %q", part, words)
	}
	return rows[i].Verdict()
}

type wantedVerdict struct {
	part, words string
	want        sheet.Verdict
}

func wantVerdicts(t *testing.T, s *sheet.Sheet, cases []wantedVerdict) {
	t.Helper()
	for _, c := range cases {
		if got := verdict(t, s, c.part, c.words); got != c.want {
			t.Errorf("%s, %s: %s, want %s", c.part, c.words, got, c.want)
		}
	}
}
