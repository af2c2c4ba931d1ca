package verify

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Expand replaces each pattern such as checks/*.yaml by the files it matches, as a Unix shell
// would have done and a Windows one does not. Anything else is left for the loader to judge.
func Expand(args []string) []string {
	var refs []string
	for _, arg := range args {
		matches, _ := filepath.Glob(arg)
		if _, err := os.Stat(arg); err == nil || len(matches) == 0 {
			matches = []string{arg}
		}
		refs = append(refs, matches...)
	}
	return refs
}

// TracePaths names a trace for each scenario. One scenario gets path itself; with several,
// out.csv becomes out-NAME.csv, numbered where two files share a name.
func TracePaths(path string, refs []string) []string {
	paths, taken := make([]string, len(refs)), map[string]bool{}
	for i, ref := range refs {
		if path == "" || len(refs) == 1 {
			paths[i] = path
			continue
		}
		stem := withoutExtension(path) + "-" + withoutExtension(filepath.Base(ref))
		name := stem
		for n := 2; taken[strings.ToLower(name)]; n++ { // some file systems ignore case
			name = fmt.Sprintf("%s-%d", stem, n)
		}
		paths[i], taken[strings.ToLower(name)] = name+filepath.Ext(path), true
	}
	return paths
}

func withoutExtension(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }
