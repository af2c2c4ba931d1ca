package main

import (
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cranetwin/internal/fieldio/opcua"
	"cranetwin/internal/fieldio/rack"
)

// opcuaFlags go with --connect opc.tcp://HOST:PORT.
type opcuaFlags struct{ config opcua.Config }

func (f *opcuaFlags) define(flags *pflag.FlagSet) {
	c := &f.config
	flags.StringVar(&c.Nodes, "nodes", "", "the node of each tag that has none, as a `PATTERN` such as 'ns=4;s=GVL.{name}'")
	flags.StringVar((*string)(&c.Security), "security", "", "the `mode` none, or sign or encrypt with Basic256Sha256 (default: encrypt with --trust, else none)")
	flags.StringVar(&c.Trust, "trust", "", "trust the server that has this `CERTIFICATE`, given as a file or its SHA-256 fingerprint")
	flags.StringVar(&c.Folder, "certificates", "", "keep the twin's own certificate in this `FOLDER` (default: cranetwin/opcua in your settings folder)")
	flags.StringVar(&c.User, "user", "", "log in under this `NAME`, with the password in "+opcua.PasswordVariable+" or --password-file")
	flags.StringVar(&c.PasswordFile, "password-file", "", "the password is the first line of this `FILE`")
	flags.BoolVar(&c.ClearPassword, "clear-password", false, "send the password even where others on the network could read it")
}

// open returns nil if the PLC is not on OPC UA.
func (f *opcuaFlags) open(cmd *cobra.Command, link rack.Config) (*opcua.PLC, error) {
	if !opcua.Names(link.Connect) {
		var err error
		cmd.Flags().Visit(func(flag *pflag.Flag) {
			if topicOf(flag) == forOPCUA {
				err = fmt.Errorf("--%s is for OPC UA; add --connect opc.tcp://HOST:PORT", flag.Name)
			}
		})
		return nil, err
	}
	config := f.config
	config.Config = link
	return opcua.Open(cmd.Context(), config)
}
