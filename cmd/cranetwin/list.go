package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"cranetwin/internal/builtin"
	"cranetwin/internal/input"
	"cranetwin/sim"
)

func newListCommand() *cobra.Command {
	words := []string{"signals", "faults"}
	for _, kind := range builtin.Kinds() {
		words = append(words, kind.Name+"s")
	}
	return &cobra.Command{
		Use:       "list [KIND]",
		Short:     "List the built-in cranes, scenarios, exercises and other files",
		Long:      "List prints the built-in files, or only those of one kind: " + strings.Join(words, ", ") + ".",
		Args:      wantArgs(0, 1, "one kind"),
		ValidArgs: words,
		RunE: func(cmd *cobra.Command, args []string) error {
			word := ""
			if len(args) > 0 {
				if word = strings.TrimSuffix(strings.ToLower(args[0]), "s") + "s"; !slices.Contains(words, word) {
					return fmt.Errorf("there is no list of %q%s", args[0], input.Suggest(args[0], words))
				}
			}
			table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			writeList(table, word)
			return table.Flush()
		},
	}
}

func writeList(w io.Writer, word string) {
	switch word {
	case "signals":
		for _, sig := range sim.Signals() {
			fmt.Fprintf(w, "%s\t%s\t%s\n", sig, sig.Unit(), sig.Doc())
		}
	case "faults":
		for _, fault := range sim.Faults() {
			fmt.Fprintf(w, "%s\t%s\n", fault, fault.Doc())
		}
	}
	for _, kind := range builtin.Kinds() {
		indent := ""
		if word == "" {
			fmt.Fprintf(w, "%ss:\n", kind.Name)
			indent = "  "
		} else if !kind.Is(word) {
			continue
		}
		for _, name := range kind.Names() {
			fmt.Fprintf(w, "%s%s\t%s\n", indent, name, kind.Title(name))
		}
	}
}

func newExportCommand() *cobra.Command {
	var force bool
	cmd := &cobra.Command{
		Use:   "export NAME [FILE]",
		Short: "Write out a built-in file for editing",
		Long:  "Export copies a built-in file to FILE, or to standard output. Where two kinds share a name, write KIND/NAME.",
		Example: `  cranetwin export 20t my-crane.yaml
  cranetwin export crane.st my.st
  cranetwin export scenario/snag`,
		Args: wantArgs(1, 2, `a name from "cranetwin list", and the file to write`),
		RunE: func(cmd *cobra.Command, args []string) error {
			text, err := builtin.Find(args[0])
			if err != nil {
				return err
			}
			path := append(args, standardOutput)[1]
			if err := mayWrite(path, force); err != nil {
				return err
			}
			return writeFile(cmd, path, text)
		},
	}
	cmd.Flags().BoolVar(&force, "force", false, "replace FILE if it exists")
	return cmd
}

func newSchemaCommand() *cobra.Command {
	kinds := slices.DeleteFunc(builtin.Kinds(), func(k builtin.Kind) bool { return k.Schema == nil })
	var words []string
	for _, kind := range kinds {
		words = append(words, kind.Name)
	}
	return &cobra.Command{
		Use:   "schema " + strings.Join(words, "|"),
		Short: "Print a file format's JSON Schema, for completion in editors",
		Example: `  cranetwin schema crane > crane.schema.json
  and as the crane file's first line:  # yaml-language-server: $schema=crane.schema.json`,
		ValidArgs: words,
		RunE: func(cmd *cobra.Command, args []string) error {
			for _, kind := range kinds {
				if len(args) == 1 && kind.Is(args[0]) {
					_, err := cmd.OutOrStdout().Write(kind.Schema())
					return err
				}
			}
			return fmt.Errorf("name one format: %s", strings.Join(words, ", "))
		},
	}
}
