package e2e

import (
	"cmp"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// A reader follows a page of the manual in an empty folder:
//
//   - A block that comes after "`NAME`:" is saved as that file, or if it is a diff, changes it.
//   - In a console block each "$ " line is run, and must exit with 0 unless an "echo $?" follows.
//     The lines under it must be in its output, in that order. "..." stands for lines, or the end of one.
//   - A command that opens the window must get as far as finding no display.
type reader struct {
	workspace
	env []string
	// printed holds the output of this page's commands, and borrowed that of other pages' which it only quotes.
	printed, borrowed map[string]string
}

var (
	fenced    = regexp.MustCompile("(?ms)(?:`([^`\\s]+)`:\n\n)?^```(\\w+)\n(.*?)^```$")
	statusAsk = regexp.MustCompile(`(?m)^\$ echo \$\?\n(\d+)\n`)
)

func tutorials(t *testing.T, root string) []string {
	t.Helper()
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "tutorials", "*.md"))
	if len(pages) < 3 {
		t.Fatalf("%s has only the tutorials %q", root, pages)
	}
	return pages
}

func TestTheTutorialsAndTheReadmeDoWhatTheySay(t *testing.T) {
	root, printed := testenv.Root(t), map[string]string{}
	for _, page := range tutorials(t, root) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			if filepath.Base(page) == "mechanics.md" {
				testenv.Long(t) // as the README, it varies a hundred assumed values
			}
			maps.Copy(printed, follow(t, page, testenv.Binary(t), nil))
		})
	}
	t.Run("README.md", func(t *testing.T) {
		testenv.Long(t)
		follow(t, filepath.Join(root, "README.md"), testenv.Binary(t), printed)
	})
}

// follow returns what each command printed.
func follow(t *testing.T, page, binary string, borrowed map[string]string) map[string]string {
	t.Helper()
	testenv.Need(t, "sh", "dash")
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	home := t.TempDir()
	env := append(os.Environ(), "PATH="+filepath.Dir(binary)+string(os.PathListSeparator)+os.Getenv("PATH"),
		"DISPLAY=", "WAYLAND_DISPLAY=", "LANGUAGE=", "LC_ALL=C", "HOME="+home, "XDG_DATA_HOME="+home, "XDG_CONFIG_HOME="+home, "TMPDIR="+home)
	r, commands := reader{newWorkspace(t), env, map[string]string{}, borrowed}, 0
	for _, block := range fenced.FindAllStringSubmatch(strings.ReplaceAll(string(text), "\r\n", "\n"), -1) {
		switch file, language, body := block[1], block[2], block[3]; {
		case language == "console":
			for _, step := range strings.Split("\n"+statusAsk.ReplaceAllString(body, "status=$1\n"), "\n$ ")[1:] {
				r.enter(step)
				commands++
			}
		case language == "sh": // how to build, which is not for this folder
		case file == "":
			t.Fatalf("no file is named for:\n%s", body)
		case language == "diff":
			r.edit(file, body)
		default:
			r.write(file, body)
		}
	}
	if commands == 0 {
		t.Fatal("the page has no command")
	}
	return r.printed
}

func (r reader) edit(file, diff string) {
	r.t.Helper()
	sides := map[byte][]string{}
	for line := range strings.SplitSeq(strings.TrimSuffix(diff, "\n"), "\n") {
		sides[line[0]] = append(sides[line[0]], line[1:])
	}
	text, old := r.read(file), strings.Join(sides['-'], "\n")
	if strings.Count(text, old) != 1 {
		r.t.Fatalf("%s does not hold %q once:\n%s", file, old, text)
	}
	r.write(file, strings.Replace(text, old, strings.Join(sides['+'], "\n"), 1))
}

// enter runs the first line of a step, and looks for the others in the output.
func (r reader) enter(step string) {
	r.t.Helper()
	command, quoted, _ := strings.Cut(step, "\n")
	quoted, status, _ := strings.Cut(quoted, "status=")
	want, _ := strconv.Atoi(cmp.Or(strings.TrimSpace(status), "0"))
	output, known := r.borrowed[command]
	if !known {
		sh := exec.Command("sh", "-c", command)
		sh.Dir, sh.Env = r.dir, r.env
		out, _ := sh.CombinedOutput()
		output = string(out)
		if got := sh.ProcessState.ExitCode(); got != want && !strings.HasPrefix(output, "cranetwin: cannot open a window: there is no display") {
			r.t.Fatalf("%s\nexits with %d, and the page says %d:\n%s", command, got, want, output)
		}
		r.printed[command] = output
	}
	if missing := firstMissing(quoted, output); missing != "" {
		r.t.Errorf("%s\ndoes not print\n%s\nbut\n%s", command, missing, output)
	}
}

// firstMissing returns the first quoted line that the output lacks, or has out of order.
func firstMissing(quoted, output string) string {
	rest := strings.Split(output, "\n")
	for line := range strings.SplitSeq(quoted, "\n") {
		if line == "" || line == "..." {
			continue
		}
		start, cut := strings.CutSuffix(line, " ...")
		i := slices.IndexFunc(rest, func(s string) bool { return s == line || cut && strings.HasPrefix(s, start) })
		if i < 0 {
			return line
		}
		rest = rest[i+1:]
	}
	return ""
}

func TestAQuoteMustBeWholeAndInOrder(t *testing.T) {
	const output = "stop 38 mm PASS\nrope 12 kN\n1 passed\n"
	for quoted, want := range map[string]string{
		"stop 38 mm PASS\n...\n1 passed\n": "",
		"stop 38 mm ...":                   "",
		"stop 38 mm":                       "stop 38 mm",
		"stop 39 mm ...":                   "stop 39 mm ...",
		"1 passed\nrope 12 kN":             "rope 12 kN",
	} {
		if got := firstMissing(quoted, output); got != want {
			t.Errorf("%q: %q is missing, want %q", quoted, got, want)
		}
	}
}
