package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cranetwin/internal/controls/draft"
	"cranetwin/internal/input"
	"cranetwin/internal/project"
	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

type draftFlags struct {
	crane         string
	modbus, force bool
}

func newDraftCommand() *cobra.Command {
	var f draftFlags
	cmd := &cobra.Command{
		Use:   "draft SOURCE [WIRING.yaml]",
		Short: "Draft a wiring file from a PLC program or a tag list",
		Long: `Draft reads the inputs and outputs of a program, or of a tag list in CSV or xlsx, and guesses from their
names and comments what each is. It knows English, German and Indonesian words. Every guess is marked.
Without WIRING.yaml the draft goes to standard output.`,
		Example: `  cranetwin draft my.st wiring.yaml
  cranetwin draft PLCTags.xlsx wiring.yaml --modbus`,
		Args: wantArgs(1, 2, "a program or tag list, and the wiring file to write"),
		RunE: f.run,
	}
	cmd.Flags().StringVar(&f.crane, "crane", "", "draft for this crane: a built-in `NAME` or a path")
	cmd.Flags().BoolVar(&f.modbus, "modbus", false, "give every tag a Modbus reference")
	cmd.Flags().BoolVar(&f.force, "force", false, "replace WIRING.yaml if it exists")
	return cmd
}

func (f *draftFlags) run(cmd *cobra.Command, args []string) error {
	source, path := args[0], standardOutput
	if len(args) > 1 {
		path = args[1]
	}
	if err := mayWrite(path, f.force); err != nil {
		return err
	}
	scenario, err := scenarios.Load("", scenarios.Options{Crane: f.crane})
	if err != nil {
		return err
	}
	tags, err := readTags(source)
	if err != nil {
		return err
	}
	d, err := draft.New(tags, draft.Options{Source: filepath.Base(source), Crane: scenario.Crane, Modbus: f.modbus})
	if err != nil {
		return err
	}
	if err := writeFile(cmd, path, d.Text); err != nil {
		return err
	}
	out := cmd.ErrOrStderr()
	if d.Standard {
		fmt.Fprintln(out, "These are tags of the standard wiring, which needs no file.")
		return nil
	}
	if !isStream(path) {
		out = cmd.OutOrStdout()
		if err := d.Table().WriteText(out); err != nil {
			return err
		}
		fmt.Fprintln(out)
	}
	if names := d.Internal; names != nil {
		fmt.Fprintf(out, "Passed over %d that seem to be neither input nor output, such as %s.\n", len(names), report.OneLine(strings.Join(names[:min(len(names), 8)], ", ")))
	}
	fmt.Fprintf(out, "%s. Check each marked line, and then run \"cranetwin iocheck\".\n", d.Tally())
	return nil
}

// readTags tells a list from a program by the file's name.
func readTags(source string) ([]draft.Tag, error) {
	isList := slices.Contains([]string{".csv", ".tsv", ".sdf", ".xlsx", ".xlsm", ".xls", ".txt"}, strings.ToLower(filepath.Ext(source)))
	if isList {
		data, err := input.ReadBytes(source)
		if err != nil {
			return nil, err
		}
		if tags, err := draft.ReadList(source, data); err == nil || !strings.Contains(strings.ToUpper(string(data)), "END_VAR") {
			return tags, err
		}
	}
	files, err := scenarios.ReadProgram(source)
	if err != nil {
		return nil, err
	}
	sources, err := project.Sources(files)
	return draft.Declarations(sources), err
}
