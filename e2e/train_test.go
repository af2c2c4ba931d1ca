package e2e

import (
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"cranetwin/internal/testing/testenv"
)

// shortExercise is passed by running the bridge 0.15 m forward.
const shortExercise = `
name: Short
order: 1
time_limit: 1 h
par_time: 1 h
scenario: {start: {bridge: 20 m}}
steps: [{say: "Hold {bridge_forward}.", until: bridge.position > 20.15 m}]
`

func checkShortRecord(t *testing.T, data []byte) {
	t.Helper()
	var record struct {
		Trainee, Exercise, Outcome string
		Path                       []struct{ X float64 }
	}
	if err := json.Unmarshal(data, &record); err != nil {
		t.Fatalf("%v in %s", err, data)
	}
	if record.Trainee != "t1" || record.Exercise != "short" || record.Outcome != "passed" || record.Path[len(record.Path)-1].X < 20.01 {
		t.Errorf("recorded %s", data)
	}
}

func putFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o755); err != nil {
		t.Fatal(err)
	}
}

// train runs the command with no display.
func train(t *testing.T, args ...string) (stdout, stderr string, status int) {
	t.Helper()
	home := t.TempDir()
	env := []string{"DISPLAY=", "WAYLAND_DISPLAY=", "LANGUAGE=", "LC_ALL=C", "XDG_DATA_HOME=" + home, "XDG_CONFIG_HOME=" + home}
	d := startWith(t, env, append([]string{"train"}, args...)...)
	status = d.wait()
	return d.stdout.String(), d.stderr.String(), status
}

func TestTrainFromTheMenuToTheDebrief(t *testing.T) {
	display := testenv.NewDisplay(t, 1280, 720)
	data, tools := filepath.Join(display.Home(), "cranetwin"), t.TempDir()
	putFile(t, filepath.Join(data, "exercises", "short.yaml"), shortExercise)
	putFile(t, filepath.Join(tools, "xdg-open"), "#!/bin/sh\necho \"opened $1\" > \"$HOME/opened\"\n")
	window := startWith(t, append(display.Variables(), "PATH="+tools), "train", "--mute", "--trainee", "t1")
	display.WaitForWindow()

	// A slow frame can swallow a press, so each is repeated until it has had its effect.
	var records []string
	testenv.Eventually(t, "the record", func() bool {
		display.Xdotool("mousemove", "1165", "685", "mousedown", "1", "sleep", "0.3", "mouseup", "1", "sleep", "0.3") // Start
		display.Xdotool("keydown", "Up", "keydown", "Shift_L", "sleep", "2", "keyup", "Up", "keyup", "Shift_L")
		records, _ = filepath.Glob(filepath.Join(data, "records", "*.json"))
		return len(records) > 0
	})
	record, _ := os.ReadFile(records[0])
	checkShortRecord(t, record)

	var opened []byte
	testenv.Eventually(t, "the report", func() bool {
		display.Xdotool("mousemove", "400", "420", "mousedown", "1", "sleep", "0.3", "mouseup", "1", "sleep", "0.3") // Debrief
		display.Xdotool("mousemove", "960", "685", "mousedown", "1", "sleep", "0.3", "mouseup", "1", "sleep", "0.3") // Printable report
		opened, _ = os.ReadFile(filepath.Join(display.Home(), "opened"))
		return strings.HasSuffix(string(opened), "\n")
	})
	page, err := os.ReadFile(strings.TrimSpace(strings.TrimPrefix(string(opened), "opened ")))
	if err != nil || !strings.Contains(string(page), "100 points of 100") {
		t.Errorf("%s: %v", opened, err)
	}
	if status := window.interrupt(); status != 0 {
		t.Errorf("Ctrl-C ended it with status %d", status)
	}
	if out, _, status := train(t, "short", "--data", data, "--history", "--lang", "id"); status != 0 || !strings.Contains(out, "Lulus") {
		t.Errorf("the history, with status %d: %s", status, out)
	}
	if out, _, status := train(t, "--data", data, "--audit"); status != 0 || !strings.Contains(out, "Verified: ") {
		t.Errorf("the audit, with status %d: %s", status, out)
	}
	putFile(t, records[0], strings.Replace(string(record), `"t1"`, `"t2"`, 1))
	if out, _, status := train(t, "--data", data, "--audit"); status != 1 || !strings.Contains(out, filepath.Base(records[0])+": It was edited") {
		t.Errorf("the audit of an edited record, with status %d: %s", status, out)
	}
}

func TestTrainWithoutAWindow(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	frozen, err := os.ReadFile(filepath.Join(testenv.Root(t), "internal", "training", "testdata", "record-v1.json"))
	if err != nil {
		t.Fatal(err)
	}
	putFile(t, filepath.Join(dir, "records", "a.json"), string(frozen))
	putFile(t, filepath.Join(dir, "records", "b.json"), "{")
	putFile(t, filepath.Join(dir, "short.yaml"), shortExercise)
	putFile(t, filepath.Join(dir, "wrong.yaml"), shortExercise+"demonstration: [{travel: [19 m, 6 m]}]")
	putFile(t, filepath.Join(dir, "right.yaml"), shortExercise+`demonstration: [{travel: [21 m, 6 m]}]
wrong_ways: [{name: Idle, fails: unfinished}, {name: Just as well, fails: unfinished, moves: [{travel: [22 m, 6 m]}]}]`)
	in := func(name string) string { return filepath.Join(dir, name) }
	for _, c := range []struct {
		args           []string
		status         int
		stdout, stderr string
	}{
		{nil, 2, "", "needs a display"},
		{[]string{"coridor"}, 2, "", `"corridor"`},
		{[]string{"--lang", "xx"}, 2, "", "unknown language"},
		{[]string{"--data", in("short.yaml")}, 2, "", "--data"},
		{[]string{"--history"}, 0, "", "no attempts"},
		{[]string{"--history", "--data", in("nowhere")}, 2, "", "nowhere"},
		{[]string{"--history", "--data", dir}, 0, "Landing in a circle", "b.json is not a training record"},
		{[]string{"--csv", "-", "--data", dir, "--trainee", "TRAINEE 1", "landing"}, 0, "Trainee 1,landing,Landing in a circle,passed,82", ""},
		{[]string{"--csv", "-", "--data", dir, "--trainee", "Trainee 2"}, 2, "", `"Trainee 1"`},
		{[]string{"--report", in("report.html"), "--data", dir}, 0, "", ""},
		{[]string{"--report", in("none.html")}, 2, "", "no attempt"},
		{[]string{"--audit", "--data", dir}, 1, "No recording: 1\nUnreadable: 1", "b.json"},
		{[]string{"--class", in("class.html"), "--data", dir}, 0, "", "b.json"},
		{[]string{"--class", in("records/a.json"), "--data", dir}, 2, "", "a.json"},
		{[]string{"--exam"}, 2, "", "needs a display"},
		{[]string{"--exam", "--report", in("none.html"), "--data", dir}, 2, "", "no attempt"},
		{[]string{"--seed", "0"}, 2, "", "count from 1"},
		{[]string{"--demo", "landing", "--hall", "nowhere"}, 2, "", "nowhere"},
		{[]string{"--demo", in("right.yaml")}, 1, "Wrong way 2, Just as well: DOES NOT FAIL", ""},
		{[]string{"--demo", in("right.yaml"), "--wrong-way", "1"}, 0, "0 of 1 steps", ""},
		{[]string{"--demo", in("right.yaml"), "--wrong-way", "3"}, 2, "", "has 2 wrong ways"},
		{[]string{"--demo"}, 2, "", "needs an exercise"},
		{[]string{"--demo", "corridor"}, 0, "100 points of 100", ""},
		{[]string{"--demo", "landing", "--program", "crane"}, 0, "100 points of 100", ""},
		{[]string{"--demo", in("short.yaml")}, 2, "", "no demonstration"},
		{[]string{"--demo", in("wrong.yaml")}, 1, "0 of 1 steps", ""},
	} {
		stdout, stderr, status := train(t, c.args...)
		if status != c.status || !strings.Contains(stdout, c.stdout) || !strings.Contains(stderr, c.stderr) {
			t.Errorf("train %q: status %d, want %d\n%s%s", c.args, status, c.status, stdout, stderr)
		}
	}
	if dom := testenv.BrowserDOM(t, in("report.html")); !strings.Contains(dom, "The load swung 2.6°") {
		t.Error("the report in a browser lacks its deduction")
	}
}

// webDriver works the page as a trainee would, and posts the record that appears in the browser's storage.
// The picture holds back the page's load event, which ends the browser, until then.
const webDriver = `<img src="hold" hidden><script>
const key = (type, code) => document.querySelector("canvas")?.dispatchEvent(new KeyboardEvent(type, {code, key: code, bubbles: true}));
const frames = async (n) => { while (n-- > 0) await new Promise(requestAnimationFrame); };
(async () => {
  for (;;) {
    for (const [code, n] of [["Enter", 2], ["ArrowUp", 20]]) {
      key("keydown", code); await frames(n); key("keyup", code); await frames(2);
      const name = Object.keys(localStorage).find((k) => k.startsWith("cranetwin/records/"));
      const message = document.getElementById("message").textContent;
      if (name || message.includes("\n")) return fetch("result", {method: "POST", body: name ? localStorage[name] : message});
    }
  }
})();
</script>`

func TestTrainInABrowser(t *testing.T) {
	site := t.TempDir()
	build := exec.Command(testenv.Need(t, "make", "make"), "web", "WEB_DIR="+site)
	build.Dir = testenv.Root(t)
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("make web: %v\n%s", err, out)
	}
	checkNotices(t, site)
	checkDownload(t, site)
	testenv.Need(t, "chromium", "chromium")
	t.Run("SCORM", func(t *testing.T) { checkSCORM(t, filepath.Join(site, "cranetwin-scorm.zip")) })
	t.Run("plain site", func(t *testing.T) { checkPlainSite(t, site) })
}

func checkPlainSite(t *testing.T, site string) {
	testenv.Long(t)
	index, err := os.ReadFile(filepath.Join(site, "index.html"))
	if err != nil {
		t.Fatal(err)
	}
	putFile(t, filepath.Join(site, "driven.html"), strings.Replace(string(index), "</body>", webDriver+"</body>", 1))
	record, dom := browse(t, site, "driven.html?exercise=short.yaml&trainee=t1&lang=id&mute=1&exam=0")
	checkShortRecord(t, record)
	if !strings.Contains(dom, "<title>Pelatihan operator derek") {
		t.Error("the page's title is not in Indonesian")
	}
	if !strings.Contains(dom, `href="NOTICES.txt" target="_blank">Lisensi</a>`) {
		t.Error("the page has no link to its notices")
	}
}

// browse serves a folder with short.yaml in it, opens a page, and returns what that posts.
func browse(t *testing.T, site, page string) (result []byte, dom string) {
	t.Helper()
	putFile(t, filepath.Join(site, "short.yaml"), shortExercise)
	var once sync.Once
	posted, mux := make(chan struct{}), http.NewServeMux()
	mux.Handle("/", http.FileServer(http.Dir(site)))
	mux.HandleFunc("POST /result", func(_ http.ResponseWriter, r *http.Request) {
		once.Do(func() {
			result, _ = io.ReadAll(r.Body)
			close(posted)
		})
	})
	mux.HandleFunc("/hold", func(_ http.ResponseWriter, r *http.Request) {
		select {
		case <-posted:
		case <-r.Context().Done():
		case <-time.After(170 * time.Second):
		}
	})
	server := httptest.NewServer(mux)
	defer server.Close()

	dom = testenv.Chromium(t, "--enable-unsafe-swiftshader", "--window-size=640,480", "--dump-dom", server.URL+"/"+page)
	select {
	case <-posted:
	default:
		t.Fatalf("nothing was posted:\n%s", dom)
	}
	return result, dom
}
