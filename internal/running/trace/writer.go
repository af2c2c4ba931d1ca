// Package trace streams the signals of a run to CSV, in memory that does not grow with its length.
package trace

import (
	"bytes"
	"encoding/csv"
	"io"
	"math"
	"time"

	"cranetwin/internal/report"
	"cranetwin/model/units"
)

// Column is one signal of a trace.
type Column struct {
	Name string
	Unit units.Unit
	Read func() float64 // in SI
}

// Writer writes a header and then one row at each multiple of its interval.
type Writer struct {
	out         io.Writer
	cells       []cell
	every, next time.Duration
	buf         []byte
}

// cell keeps a column's last text, since most signals stand still most of the time.
type cell struct {
	Column
	last float64
	text []byte
}

const flushAt = 1 << 16

// NewWriter starts a trace. Call Sample before the first tick and after each one, then Flush.
func NewWriter(out io.Writer, columns []Column, every time.Duration) *Writer {
	w := &Writer{out: out, every: every}
	titles := []string{"time [s]"}
	for _, column := range columns {
		w.cells = append(w.cells, cell{Column: column, last: math.NaN()})
		titles = append(titles, report.Label(column.Name, column.Unit))
	}
	var header bytes.Buffer
	_ = csv.NewWriter(&header).WriteAll([][]string{report.CSVRow(titles...)}) // a Buffer cannot fail
	w.buf = header.Bytes()
	return w
}

// Sample writes a row if one is due.
func (w *Writer) Sample(now time.Duration) error {
	if now < w.next {
		return nil
	}
	return w.row(now)
}

func (w *Writer) row(now time.Duration) error {
	w.next = now - now%w.every + w.every
	w.buf = appendSeconds(w.buf, now)
	for i := range w.cells {
		c := &w.cells[i]
		if v := c.Read(); v != c.last {
			c.last, c.text = v, appendNumber(append(c.text[:0], ','), c.Unit.FromSI(v))
		}
		w.buf = append(w.buf, c.text...)
	}
	if w.buf = append(w.buf, '\n'); len(w.buf) >= flushAt {
		return w.Flush()
	}
	return nil
}

// Flush writes the rows that are still buffered.
func (w *Writer) Flush() error {
	_, err := w.out.Write(w.buf)
	w.buf = w.buf[:0]
	return err
}
