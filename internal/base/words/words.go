// Package words joins names for a message.
package words

import (
	"fmt"
	"strings"
)

// List joins items as "a, b and c", or with another conjunction. Beyond the first most, they are only counted: "a, b and 5 more".
func List(items []string, conjunction string, most int) string {
	last := len(items) - 1
	switch {
	case last > most: // one item takes no more room than its count
		return fmt.Sprintf("%s %s %d more", strings.Join(items[:most], ", "), conjunction, len(items)-most)
	case last > 0:
		return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
	}
	return strings.Join(items, "")
}
