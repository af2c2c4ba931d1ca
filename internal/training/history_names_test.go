package training

import "testing"

// Lower case and case folding disagree on the Greek final sigma and the Turkish dotted I.
func TestEachRecordBelongsToExactlyOneListedTrainee(t *testing.T) {
	var h History
	for _, name := range []string{"ΝΙΚΟΣ", "Νικος", "İpek", "ipek", "Ani  Wati", "ani wati"} {
		h = append(h, &Record{Trainee: name})
	}
	listed := map[*Record]int{}
	for _, name := range h.Trainees() {
		for _, r := range h.Of(name) {
			listed[r]++
		}
	}
	for _, r := range h {
		if listed[r] != 1 {
			t.Errorf("the record of %s is listed %d times", r.Trainee, listed[r])
		}
	}
}
