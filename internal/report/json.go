package report

import (
	"encoding/json"
	"io"
)

// WriteJSON writes results for a script, indented so that people can read them too.
func WriteJSON[T any](w io.Writer, results T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(results)
}
