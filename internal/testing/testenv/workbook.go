package testenv

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"
)

// Workbook returns an .xlsx file with one sheet, from the XML of its rows and of its shared strings.
func Workbook(t testing.TB, rows, shared io.Reader) []byte {
	t.Helper()
	text := strings.NewReader
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range map[string]io.Reader{
		"xl/workbook.xml":            text(`<workbook><sheets><sheet name="Log" r:id="a"/></sheets></workbook>`),
		"xl/_rels/workbook.xml.rels": text(`<Relationships><Relationship Id="a" Target="/xl/log.xml"/></Relationships>`),
		"xl/log.xml":                 io.MultiReader(text("<worksheet><sheetData>"), rows, text("</sheetData></worksheet>")),
		"xl/sharedStrings.xml":       io.MultiReader(text("<sst>"), shared, text("</sst>")),
	} {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.Copy(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}
