package record

import (
	"bytes"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"cranetwin/scenarios"
)

// The sample was recorded with format version 1 and must never be recorded again.
// Its bridge runs at half speed from 0.2 s to 6.2 s, and every other kind of entry is in it once.
func sample(t tester) []byte { return must(os.ReadFile("testdata/version-1.rec"))(t) }

func TestVersion1StillPlays(t *testing.T) {
	recording := read(t, sample(t))
	run := played(t, recording).Run()
	if recording.Duration() != 9123*time.Millisecond || len(recording.entries) != 7 || !recording.Complete {
		t.Errorf("read as %s", recording.Summary())
	}
	// The ramps up and down cancel, which leaves 6 s at half of 20.32 m/min, less the brake's release.
	if got, want := value(run, "bridge.position")-20, 6*20.32/60/2; math.Abs(got-want) > 0.05*want {
		t.Errorf("the bridge went %.3f m, want %.3f m", got, want)
	}
	if got := value(run, "load.mass"); got != 8000 {
		t.Errorf("the load is %v kg, want 8000", got)
	}
}

func TestARecordingOpensWhereverItIsCut(t *testing.T) {
	data, _ := recorded(t, loaded, 1700, set(0, "pendant.hoist", 0.123456789), set(600, "pendant.hoist", -0.987654321))
	whole, header := read(t, data), bytes.Index(data, []byte("\nbegin\n"))+len("\nbegin")
	for size := range len(data) {
		if size < header-40 && size%37 != 0 { // the header's lines are all alike
			continue
		}
		cut, err := Read("drive.rec", bytes.NewReader(data[:size]))
		if size < header {
			if err == nil || !strings.Contains(err.Error(), "cut off") && !strings.Contains(err.Error(), "not a recording") {
				t.Fatalf("cut in the header, at %d: %v", size, err)
			}
			continue
		}
		if err != nil {
			t.Fatalf("cut at %d: %v", size, err)
		}
		for i, e := range cut.entries {
			if e != whole.entries[i] {
				t.Fatalf("cut at %d: read %v, want %v", size, e, whole.entries[i])
			}
		}
		if lines := bytes.Count(data[header:size], []byte(" check ")); len(cut.checkpoints) < lines-1 || cut.Complete != (size == len(data)-1) {
			t.Fatalf("cut at %d: %d checkpoints; %s", size, len(cut.checkpoints), cut.Summary())
		}
		if size%29 == 0 && played(t, cut).Fidelity().Differs {
			t.Fatalf("cut at %d, it replays differently", size)
		}
	}
}

func TestARecordingSurvivesEditorsAndPowerCuts(t *testing.T) {
	data, want := recorded(t, loaded+"name: Köln", 700, set(0, "pendant.hoist", 1))
	for name, variant := range map[string][]byte{
		"CRLF":       bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n")),
		"BOM":        append([]byte("\ufeff"), data...),
		"UTF-16":     must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(data))(t),
		"empty rows": append(bytes.Clone(data), "\n \n"...),
		"zeroed end": append(bytes.Clone(data[:len(data)-5]), make([]byte, 4096)...),
	} {
		t.Run(name, func(t *testing.T) { wantSameState(t, played(t, read(t, variant)).Run(), want, 0) })
	}
}

func TestFaultyRecordingsAreExplained(t *testing.T) {
	const head = "cranetwin recording 1\n| name: x\nbegin\n"
	for text, want := range map[string]string{
		"":                                  "not a recording",
		"version: 1\n":                      "not a recording",
		"cranetwin recording 2\n":           "format version 2",
		head + "5 set pendant.hoits 1\n":    `:4: unknown signal "pendant.hoits"; did you mean`,
		head + "5 set pendant.hoist fast\n": `"fast" is not a number`,
		head + "5 set pendant.hoist\n":      "set takes 2 words",
		head + "5 jump\n":                   `unknown entry "jump"`,
		head + "5 load 1\n4 load 1\n":       ":5: the ticks are out of order",
		head + "5 release horn\n4 end\n":    "out of order",
		head + "5 check xyz 0 0 0\n":        "not a digest",
		head + "99999999999 end\n":          "limit of 1000 hours",
		head + "5 end\n6 end\n":             "after the recording's end",
		head + "\x00\x00\x00 5 end\n":       "drive.rec",
		"cranetwin recording 1\nbuild x\n| name: x\n| begin_at: {}\nbegin\n": "drive.rec:4",
	} {
		recording, err := Read("drive.rec", strings.NewReader(text))
		if err == nil {
			_, err = recording.Play(scenarios.Options{})
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

const everyEntry = "0 check 0 1 2 3\n1 force load_cell 1e9\n2 fault snag 0\n3 load 5\n4 set pendant.hoist 1\n9 clear snag\n9 release horn\n40 end\n"

func FuzzRead(f *testing.F) {
	f.Add([]byte("cranetwin recording 1\nbuild x\nsignals hook.x\n| name: x\nbegin\n" + everyEntry))
	f.Fuzz(func(t *testing.T, data []byte) {
		r, err := Read("fuzz.rec", bytes.NewReader(data))
		if err != nil {
			if !strings.Contains(err.Error(), "fuzz.rec") {
				t.Errorf("the error does not name the file: %v", err)
			}
			return
		}
		last := int64(0)
		for _, e := range append(r.entries, entry{tick: r.end}) {
			if e.tick < last || e.tick > maxTicks {
				t.Fatalf("tick %d follows %d", e.tick, last)
			}
			last = e.tick
		}
	})
}

// FuzzPlay gives a real crane whatever entries the reader lets through.
func FuzzPlay(f *testing.F) {
	f.Add(everyEntry)
	f.Add("0 load NaN\n1 force hoist.encoder +Inf\n2 load -1\n3 fault load_cell.noisy 1e308\n4 set hook.z 1\n5 load 0\n30 end\n")
	f.Fuzz(func(t *testing.T, entries string) {
		recording, err := Read("fuzz.rec", strings.NewReader("cranetwin recording 1\n| "+loaded+"begin\n"+entries))
		if err != nil {
			return
		}
		player, until := must(recording.Play(scenarios.Options{}))(t), min(50*time.Millisecond, recording.Duration())
		if err := player.seek(until); err == nil && player.Run().State.Time() != until {
			t.Errorf("played to %v of %v", player.Run().State.Time(), until)
		}
	})
}
