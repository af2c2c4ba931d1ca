package view

import (
	"strconv"

	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/view/ui"
)

func linkColour(k *rack.Status) ui.Colour {
	switch {
	case k.Watchdog == "tripped" || k.Problem != "":
		return ui.Danger
	case len(k.Peers) > 0:
		return ui.Good
	}
	return ui.Muted
}

func (m *monitor) linkPage(f *ui.Frame, r ui.Rect) {
	l, k := m.Language, m.link
	for _, line := range [][2]string{
		{l.T("link." + k.Role), k.Address},
		{l.T("link.watchdog"), l.T("watchdog." + k.Watchdog)},
		{l.T("link.late"), strconv.FormatUint(m.late, 10)},
	} {
		row := r.CutTop(26)
		f.Text(row.CutLeft(150), line[0], ui.Body.In(ui.Muted))
		f.Text(row, line[1], ui.Body)
	}
	if k.Problem != "" {
		r.CutTop(f.Paragraph(r, k.Problem, ui.Body.In(ui.Danger)))
	}
	r.CutTop(14)
	f.Text(r.CutTop(28), l.T("link.peers", len(k.Peers)), ui.Heading)
	f.List(r, &m.peers, len(k.Peers), 50, func(i int, row ui.Rect) {
		peer := k.Peers[i]
		row = stripe(f, row, i).Inset(2, 2)
		top := row.Row(0, 2, 0)
		f.Text(top.CutRight(230), l.T("link.rate", peer.Rate, peer.Requests), ui.Body.Sized(14).Righted())
		f.Text(top, peer.Address, ui.Body.Sized(14).Strong())
		exception, style := l.T("link.no_exception"), ui.Small
		if peer.LastException != "" {
			exception, style = l.T("link.exception", peer.LastException), style.In(ui.Warning)
		}
		f.Text(row.Row(1, 2, 0), exception, style)
	})
}
