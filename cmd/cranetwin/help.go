package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const about = `Cranetwin is a digital twin of an overhead crane. Use it to train operators, to test a PLC program before
it meets a crane, and to verify torques. It is no certified design or safety tool.

Start with "cranetwin run", or with a tutorial: docs/tutorials has one for training, controls and mechanics.
The exit status is 0 for a pass, 1 if a check failed, and 2 for bad input.`

// addCommands lists the commands by user, each user's in the order of their work.
func addCommands(root *cobra.Command) {
	cobra.EnableCommandSorting = false
	for _, group := range []struct {
		user     string
		commands []*cobra.Command
	}{
		{"everyone", []*cobra.Command{newRunCommand(), newNewCommand(), newReplayCommand(), newListCommand(), newExportCommand(), newSchemaCommand()}},
		{"training", []*cobra.Command{newTrainCommand()}},
		{"controls", []*cobra.Command{newDraftCommand(), newIOCheckCommand(), newAcceptCommand(), newServeCommand(), newMapCommand(), newPLCCommand()}},
		{"mechanics", []*cobra.Command{newVerifyCommand(), newCheckCommand(), newSweepCommand(), newCompareCommand()}},
	} {
		root.AddGroup(&cobra.Group{ID: group.user, Title: "For " + group.user + ":"})
		for _, cmd := range group.commands {
			cmd.GroupID = group.user
			complete(cmd)
			root.AddCommand(cmd)
		}
	}
	root.SetHelpCommandGroupID("everyone")
	root.SetCompletionCommandGroupID("everyone")
	cobra.AddTemplateFunc("flagsByTopic", flagsByTopic)
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), "{{.LocalFlags.FlagUsages ", "{{flagsByTopic .LocalFlags ", 1))
	root.SetFlagErrorFunc(seeHelp)
}

func seeHelp(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w; see %q", err, cmd.CommandPath()+" --help")
}

// wantArgs takes from least to most arguments, and says what they are.
func wantArgs(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case least <= len(args) && len(args) <= most:
			return nil
		case len(args) == 0:
			return seeHelp(cmd, fmt.Errorf("%s takes %s", cmd.Name(), what))
		}
		return seeHelp(cmd, fmt.Errorf("%s takes %s, but was given %q", cmd.Name(), what, args))
	}
}

// A topic is a heading in the help, for flags that most users can pass over.
type topic string

const (
	forWindow topic = "The window"
	forLog    topic = "Reading the log"
	forLink   topic = "An outside PLC or pendant"
	forModbus topic = "Modbus"
	forOPCUA  topic = "OPC UA"
)

// flags has define add flags to a command, under this heading.
func (t topic) flags(cmd *cobra.Command, define func(*pflag.FlagSet)) {
	set := pflag.NewFlagSet("", pflag.ContinueOnError)
	define(set)
	set.VisitAll(func(flag *pflag.Flag) { flag.Annotations = map[string][]string{"topic": {string(t)}} })
	cmd.Flags().AddFlagSet(set)
}

func topicOf(flag *pflag.Flag) topic { return topic(strings.Join(flag.Annotations["topic"], "")) }

func flagsByTopic(all *pflag.FlagSet) string {
	const width = 120
	var text strings.Builder
	for _, t := range []topic{"", forWindow, forLog, forLink, forModbus, forOPCUA} {
		set := pflag.NewFlagSet("", pflag.ContinueOnError)
		set.SortFlags = all.SortFlags
		all.VisitAll(func(flag *pflag.Flag) {
			if topicOf(flag) == t {
				set.AddFlag(flag)
			}
		})
		if t != "" && set.HasAvailableFlags() {
			fmt.Fprintf(&text, "\n%s:\n", t)
		}
		text.WriteString(set.FlagUsagesWrapped(width))
	}
	return text.String()
}
