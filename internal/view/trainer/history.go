package trainer

import (
	"strconv"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/training"
	"cranetwin/internal/view/ui"
)

// The logbook shows a trainee's progress in each exercise beside all of their attempts.
type logbook struct{ courseScroll, attemptScroll float64 }

// showHistory reads the records again, for those that other computers have added to a shared folder.
func (t *Trainer) showHistory() {
	if history, _, err := training.LoadHistory(t.options.Records); err == nil {
		t.history = append(history, t.unsaved...)
	}
	t.show(&logbook{})
}

func (b *logbook) frame(t *Trainer, f *ui.Frame) error {
	t.Idle()
	r, own := dock(f, f.Bounds), t.own()
	r = r.Centred(min(r.W-16, 1400), r.H)
	head := r.CutTop(buttonHeight)
	button := func(label string, width float64) bool {
		head.CutRight(gap)
		return f.Button(head.CutRight(width), label)
	}
	head.W += gap
	if button(t.text("button.menu"), 110) || f.Key(ebiten.KeyEscape) {
		t.showMenu(t.menu.chosen)
	}
	if len(t.history) > len(own) && button(t.text("button.csv_all"), 170) {
		t.exportCSV(t.history, "all")
	}
	if len(own) > 0 && button(t.text("button.csv"), 130) {
		t.exportCSV(own, t.who())
	}
	if !t.options.Enrolled && button(t.text("button.trainee"), 150) {
		t.askName()
	}
	head.CutRight(gap)
	f.Text(head, t.text("history.title", t.who()), ui.Title.Sized(26))
	r.CutTop(16)
	left := r.CutLeft(0.41 * r.W)
	r.CutLeft(40)
	b.losses(t, f, left.CutBottom(132), own)
	b.progress(t, f, left, own)
	b.attempts(t, f, r, own)
	return nil
}

func (b *logbook) progress(t *Trainer, f *ui.Frame, r ui.Rect, own training.History) {
	const rowHeight, bars = 38, 10
	course := t.options.Course
	columns := func(row ui.Rect) (name, trend, count, best ui.Rect) {
		best, count, trend = row.CutRight(60), row.CutRight(80), row.CutRight(bars*12)
		return row.CutLeft(row.W - gap), trend, count, best
	}
	name, trend, count, best := columns(r.CutTop(26))
	f.Text(name, t.text("label.progress"), ui.Heading)
	f.Text(trend, t.text("history.latest"), ui.Small)
	f.Text(count, t.text("label.attempts"), ui.Small.Centred())
	f.Text(best, t.text("label.best"), ui.Small.Centred())
	rule(f, r.CutTop(gap))
	f.List(r, &b.courseScroll, len(course), rowHeight, func(i int, row ui.Rect) {
		tries := own.At(course[i].ID)
		name, trend, count, best := columns(row)
		f.Text(name, course[i].Name.In(t.Language), ui.Body)
		for k, record := range tries[max(0, len(tries)-bars):] {
			well := trend.Inset(0, 6).Column(k, bars, 3)
			f.Fill(well, 2, ui.Surface)
			f.Fill(well.CutBottom(max(3, well.H*float64(min(record.Score, 100))/100)), 2, resultColour(record))
		}
		f.Text(count, strconv.Itoa(len(tries)), caption.Centred())
		scoreBadge(f, best, tries.Best())
	})
}

func (b *logbook) losses(t *Trainer, f *ui.Frame, r ui.Rect, own training.History) {
	const shown = 4
	losses := own.Losses()
	if len(losses) == 0 {
		return
	}
	f.Text(r.CutTop(32), t.text("history.losses"), ui.Heading)
	for i, loss := range losses[:min(len(losses), shown)] {
		row := r.Row(i, shown, 0)
		f.Text(row.CutLeft(170), loss.Rule.Name(t.Language), ui.Body)
		f.Text(row.CutRight(150), t.text("history.loss", loss.Count, loss.Points), caption.Righted())
		f.Bar(row.Centred(row.W, 6), float64(loss.Points)/float64(max(losses[0].Points, 1)), ui.Warning)
	}
}

func (b *logbook) attempts(t *Trainer, f *ui.Frame, r ui.Rect, own training.History) {
	f.Text(r.CutTop(26), t.text("label.attempts"), ui.Heading)
	rule(f, r.CutTop(gap))
	if len(own) == 0 {
		f.Text(r.CutTop(38), t.text("history.empty"), caption)
	}
	f.List(r, &b.attemptScroll, len(own), 50, func(i int, row ui.Rect) {
		record := own[len(own)-1-i]
		if f.Button(row.CutRight(96).Inset(0, 9), t.text("button.report")) {
			t.exportReport(record)
		}
		row.CutRight(gap)
		if replay := row.CutRight(100).Inset(0, 9); len(record.Recording) > 0 && f.Button(replay, t.text("button.replay")) {
			t.replay(record)
		}
		scoreBadge(f, row.CutRight(66), record)
		f.Text(row.CutRight(132), record.Result(t.Language), caption.In(resultColour(record)).Righted())
		detail := record.When() + " · " + training.Clock(record.Time)
		if record.Assisted() && !record.Passed() {
			detail += " · " + t.text("history.assisted")
		}
		row = row.Inset(0, 6)
		f.Text(row.CutTop(20), record.Subject(t.Language), ui.Body)
		f.Text(row, detail, ui.Small)
	})
}
