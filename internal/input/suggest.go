package input

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate that word most likely misspells or abbreviates, or "".
func Nearest(word string, candidates []string) string {
	word = strings.ToLower(word)
	best, least := "", 2+len(word)/5
	if len(word) > 100 {
		return ""
	}
	for _, candidate := range candidates {
		if d := levenshtein.ComputeDistance(word, strings.ToLower(candidate)); d <= least && d < len(word) {
			best, least = candidate, d-1
		}
	}
	for _, candidate := range candidates {
		lower := strings.ToLower(candidate)
		if best == "" && min(len(word), len(lower)) > 3 && (strings.Contains(lower, word) || strings.Contains(word, lower)) {
			best = candidate
		}
	}
	return best
}

// Suggest returns the end of a message about an unknown word: "; did you mean ...?",
// else the candidates if they are few, else nothing.
func Suggest(word string, candidates []string) string {
	if best := Nearest(word, candidates); best != "" {
		return fmt.Sprintf("; did you mean %q?", best)
	}
	if len(candidates) > 0 && len(candidates) <= 24 {
		return "; choose from " + strings.Join(candidates, ", ")
	}
	return ""
}
