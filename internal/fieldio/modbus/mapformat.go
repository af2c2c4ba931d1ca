package modbus

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"cranetwin/internal/fieldio/wiring"
)

// MapFormats lists what WriteMap can write.
var MapFormats = []string{"table", "csv", "json", "st"}

// WriteMap writes the Modbus map of a wiring's tags in one of MapFormats.
func WriteMap(w io.Writer, tags []*wiring.Tag, format string) error {
	var text bytes.Buffer // takes every write, so only the last line can fail
	switch strings.ToLower(format) {
	case "table":
		mapTable(&text, tags)
	case "csv":
		mapCSV(&text, tags)
	case "json":
		mapJSON(&text, tags)
	case "st":
		mapST(&text, tags)
	default:
		return fmt.Errorf("--format %q: use one of %s", format, strings.Join(MapFormats, ", "))
	}
	_, err := text.WriteTo(w)
	return err
}

func scaleText(t *wiring.Tag) string { return strconv.FormatFloat(t.Scale, 'f', -1, 64) }

func mapRows(tags []*wiring.Tag) [][]string {
	rows := [][]string{{"name", "table", "address", "reference", "location", "type", "scale", "unit", "description"}}
	for _, t := range tags {
		rows = append(rows, []string{t.Name, spanOf(t).Table.String(), strconv.Itoa(spanOf(t).Address), t.Modbus, t.At.String(), string(t.Type), scaleText(t), t.Unit, t.Description})
	}
	return rows
}

func mapTable(text *bytes.Buffer, tags []*wiring.Tag) {
	table := tabwriter.NewWriter(text, 0, 0, 2, ' ', 0)
	for _, row := range mapRows(tags) {
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	_ = table.Flush()
	text.WriteString("\nAn address counts from 0, as on the wire; a reference counts from 1. Value = raw x scale.\n" +
		"An int32 takes two registers, the high word first unless the twin runs with --word-order low.\n")
}

func mapCSV(text *bytes.Buffer, tags []*wiring.Tag) { _ = csv.NewWriter(text).WriteAll(mapRows(tags)) }

func mapJSON(text *bytes.Buffer, tags []*wiring.Tag) {
	type entry struct {
		Name        string      `json:"name"`
		Table       string      `json:"table"`
		Address     int         `json:"address"`
		Type        wiring.Type `json:"type"`
		Scale       json.Number `json:"scale"`
		Unit        string      `json:"unit"`
		Description string      `json:"description"`
	}
	var list []entry
	for _, t := range tags {
		list = append(list, entry{t.Name, spanOf(t).Table.String(), spanOf(t).Address, t.Type, json.Number(scaleText(t)), t.Unit, t.Description})
	}
	encoder := json.NewEncoder(text)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(list)
}

// mapST declares the controller's blocks. OpenPLC maps remote I/O by 16-bit words, so an int32 is two.
func mapST(text *bytes.Buffer, tags []*wiring.Tag) {
	text.WriteString("(* The crane's I/O, at the addresses that OpenPLC gives its first remote device.\n" +
		"   A 32-bit value is INT_TO_DINT(x_hi) * 65536 + UINT_TO_DINT(x_lo). *)\nVAR\n")
	table := tabwriter.NewWriter(text, 0, 0, 1, ' ', 0)
	declare := func(name, location, typ, comment string) {
		fmt.Fprintf(table, "  %s\tAT %s\t: %s;\t(* %s *)\n", name, location, typ, comment)
	}
	types := map[wiring.Type]string{wiring.Bool: "BOOL", wiring.Uint16: "UINT", wiring.Int16: "INT"}
	for _, t := range tags {
		if t.ForHMI {
			continue
		}
		name, comment := strings.ReplaceAll(t.Name, ".", "_"), t.Description
		if t.Unit != "" {
			comment = fmt.Sprintf("[%s %s] %s", scaleText(t), t.Unit, comment)
		}
		if t.Type != wiring.Int32 {
			declare(name, t.At.String(), types[t.Type], comment)
			continue
		}
		declare(name+"_hi", t.At.String(), "INT", comment)
		low := t.At
		low.Index++
		declare(name+"_lo", low.String(), "UINT", "its low word")
	}
	_ = table.Flush()
	text.WriteString("END_VAR\n")
}
