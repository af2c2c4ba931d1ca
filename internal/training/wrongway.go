package training

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/input"
)

const maxWrongWays = 50

// unfinished is the reason of a wrong way that breaks no rule, but does not get the job done.
const unfinished = "unfinished"

type wrongFile struct {
	Name  string     `yaml:"name" doc:"What the trainee does."`
	Fails string     `yaml:"fails" doc:"Why it must fail: the name of a standard rule or of one under never, or unfinished."`
	After string     `yaml:"after,optional" doc:"It begins as the demonstration does, up to and with the move of this name."`
	Moves []moveFile `yaml:"moves,optional" doc:"What is done wrong."`
	Then  string     `yaml:"then,optional" doc:"It ends as the demonstration does, from the move of this name."`
}

// A WrongWay is a demonstration that must fail, for the reason that it states.
type WrongWay struct {
	Name, Fails string
	moves       []moveFile
}

func (b builder) wrongWay(f wrongFile, n *input.Node) error {
	reasons := []string{unfinished}
	for _, rule := range allRules {
		reasons = append(reasons, string(rule))
	}
	for _, own := range b.Exercise.nevers {
		if own.Name != "" {
			reasons = append(reasons, own.Name)
		}
	}
	if !slices.Contains(reasons, f.Fails) {
		return n.At("fails").Errorf("%q is neither a standard rule, the name of one under never, nor %s%s", f.Fails, unfinished, input.Suggest(f.Fails, reasons))
	}
	if len(f.Moves) > maxMoves {
		return n.At("moves").Errorf("more than the limit of %d moves", maxMoves)
	}
	for i := range f.Moves {
		if err := b.move(&f.Moves[i], n.Get("moves").Items[i]); err != nil {
			return err
		}
	}
	var names []string
	for _, m := range b.showcase {
		names = append(names, m.Name)
	}
	for _, named := range [][2]string{{"after", f.After}, {"then", f.Then}} {
		if key, name := named[0], named[1]; name != "" && !slices.Contains(names, name) {
			return n.At(key).Errorf("the demonstration has no move named %q%s", name, input.Suggest(name, names))
		}
	}
	way := WrongWay{f.Name, f.Fails, f.Moves}
	if f.After != "" {
		way.moves = slices.Concat(b.showcase[:slices.Index(names, f.After)+1], way.moves)
	}
	if f.Then != "" {
		way.moves = slices.Concat(way.moves, b.showcase[slices.Index(names, f.Then):])
	}
	b.WrongWays = append(b.WrongWays, way)
	return nil
}

// Try runs a wrong way to its end. The complaint is empty if it failed for its reason, and otherwise says what happened.
func (e *Exercise) Try(ctx context.Context, way WrongWay) (a *Attempt, complaint string, err error) {
	if a, err = e.perform(ctx, way.moves); err != nil {
		return a, "", err
	}
	j := &a.judge
	var reasons []string
	for _, d := range j.deductions {
		if d.Fails || j.outcome == BelowMark && d.Points > 0 {
			reasons = append(reasons, string(d.Rule))
			if i := slices.IndexFunc(e.nevers, func(own neverFile) bool { return own.Name != "" && own.Reason.same(d.Text) }); i >= 0 {
				reasons = append(reasons, e.nevers[i].Name)
			}
		}
	}
	switch j.outcome {
	case Passed:
		return a, fmt.Sprintf("it passes with %d points", j.score()), nil
	case TimedOut, Abandoned:
		reasons = []string{unfinished}
	}
	if !slices.Contains(reasons, way.Fails) {
		complaint = fmt.Sprintf("it fails as %s, and not as %s", strings.Join(reasons, " and "), way.Fails)
		if i := slices.IndexFunc(j.deductions, func(d Deduction) bool { return string(d.Rule) == way.Fails }); i >= 0 {
			complaint += fmt.Sprintf(", which only costs %d points here", j.deductions[i].Points)
		}
		return a, complaint, nil
	}
	return a, "", nil
}
