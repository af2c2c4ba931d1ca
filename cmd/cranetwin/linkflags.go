package main

import (
	"fmt"
	"net"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cranetwin/internal/fieldio/modbus"
	"cranetwin/internal/fieldio/opcua"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/running/live"
	"cranetwin/scenarios"
)

// linkFlags are the flags of every command that an outside PLC can join.
type linkFlags struct {
	config    modbus.Config
	opcua     opcuaFlags
	control   string
	wordOrder string
	listening string // once open
}

func (f *linkFlags) register(cmd *cobra.Command) {
	c := &f.config
	forLink.flags(cmd, func(flags *pflag.FlagSet) {
		flags.StringVar(&f.control, "control", "", "who drives the outputs: the `mode` builtin, or modbus for an outside PLC, which --connect implies")
		flags.StringVar(&c.Connect, "connect", "", "poll a PLC that is the server, at `HOST:PORT` or on a serial port for Modbus, or at opc.tcp://HOST:PORT")
		flags.DurationVar(&c.Poll, "poll", 20*time.Millisecond, "with --connect: the time between polls")
		flags.DurationVar(&c.Watchdog, "watchdog", scenarios.Watchdog, "stop the crane when the PLC is silent for this long; 0 disables it")
		flags.BoolVar(&c.Lockstep, "lockstep", false, "advance time only when the step register is written")
		addTimeout(flags, &c.Timeout)
	})
	_ = cmd.RegisterFlagCompletionFunc("control", cobra.FixedCompletions([]string{"builtin", "modbus"}, cobra.ShellCompDirectiveNoFileComp))
	forModbus.flags(cmd, func(flags *pflag.FlagSet) {
		flags.StringVar(&c.Listen, "listen", modbus.DefaultListen, "serve Modbus TCP on `HOST:PORT`; port 0 picks a free one")
		flags.StringSliceVar(&c.Allow, "allow", nil, "admit only these client `addresses` or networks, such as 192.168.0.0/24")
		flags.StringVar(&f.wordOrder, "word-order", "high", "which `word` of a 32-bit value comes first: high or low")
		flags.StringVar(&c.Serial, "serial", "", "also serve Modbus RTU on this serial `port`")
		flags.BoolVar(&c.Line.Echo, "echo", false, "with --serial: the adapter hears what it sends (default: find out)")
		flags.IntVar(&c.Offsets.OutputCoils, "output-coils", modbus.DefaultOffsets.OutputCoils, "with --connect: the `address` of the PLC's first output bit, a coil")
		flags.IntVar(&c.Offsets.OutputRegisters, "output-registers", modbus.DefaultOffsets.OutputRegisters, "with --connect: the `address` of the PLC's first output word, a holding register")
		flags.IntVar(&c.Offsets.InputCoils, "input-coils", modbus.DefaultOffsets.InputCoils, "with --connect: the `address` of the coil that takes the first discrete input")
		flags.IntVar(&c.Offsets.InputRegisters, "input-registers", modbus.DefaultOffsets.InputRegisters, "with --connect: the `address` of the holding register that takes the first input register")
		addWireFlags(flags, &c.Unit, &c.Line)
	})
	forOPCUA.flags(cmd, f.opcua.define)
}

// mode returns who --control or --connect gives the outputs to, or "" if the flags leave that open.
func (f *linkFlags) mode() scenarios.Control {
	if f.control == "" && f.config.Connect != "" {
		return scenarios.Modbus
	}
	return scenarios.Control(strings.ToLower(f.control))
}

// checkMode refuses a mode with no controller, such as direct.
func (f *linkFlags) checkMode() error {
	if mode := f.mode(); mode != "" && mode != scenarios.Builtin && mode != scenarios.Modbus {
		return fmt.Errorf("--control %q: use builtin or modbus", f.control)
	}
	return nil
}

// protocol names what the PLC speaks.
func (f *linkFlags) protocol() string {
	if opcua.Names(f.config.Connect) {
		return "OPC UA"
	}
	return "Modbus"
}

func addTimeout(flags *pflag.FlagSet, timeout *time.Duration) {
	flags.DurationVar(timeout, "timeout", time.Second, "with --connect: how long a reply may take")
}

// addWireFlags adds the flags that both ends of a Modbus connection have.
func addWireFlags(flags *pflag.FlagSet, unit *int, line *modbus.Line) {
	flags.IntVar(unit, "unit", 1, "the server's unit `id`")
	flags.IntVar(&line.Baud, "baud", 19200, "the serial line's speed")
	flags.StringVar(&line.Parity, "parity", "even", "the serial line's parity: even, odd or none")
	flags.IntVar(&line.StopBits, "stop-bits", 0, "the serial line's stop bits: 1 or 2 (default 1, or 2 without parity)")
}

// open puts a rack on a loop whose run has the given control mode, and serves it.
// It calls ready, if given, once the ports are open, and before anyone is served.
func (f *linkFlags) open(cmd *cobra.Command, loop *live.Loop, control scenarios.Control, ready func() error) (*rack.Rack, error) {
	if f.wordOrder != "high" && f.wordOrder != "low" {
		return nil, fmt.Errorf("--word-order %q: use high or low, for the word that comes first", f.wordOrder)
	}
	config := f.config
	loop.Do(func(run *scenarios.Run) { config.Wiring = run.Scenario().Wiring() })
	config.Control, config.LowWordFirst = control, f.wordOrder == "low"
	config.Version, config.Log = version(), cmd.ErrOrStderr()
	server, err := f.opcua.open(cmd, config.Config)
	if err != nil {
		return nil, err
	}
	if config.PolledElsewhere = server != nil; !cmd.Flags().Changed("listen") {
		// A soft PLC on this computer may need the default port for itself.
		host, port, _ := net.SplitHostPort(config.Listen)
		if _, plcPort, _ := net.SplitHostPort(config.Connect); plcPort == port {
			config.Listen = net.JoinHostPort(host, "0")
		}
		if server != nil {
			config.Listen = ""
		}
	}
	link, err := modbus.Open(config)
	if err != nil {
		return nil, err
	}
	if ready != nil {
		if err := ready(); err != nil {
			link.Abandon()
			return nil, err
		}
	}
	r := rack.New(loop, config.Config)
	if link.Serve(r); server != nil {
		server.Log = r.Log
		r.Poll(server)
	}
	f.listening = link.Address()
	return r, nil
}

// announce prints the line that scripts wait for.
func (f *linkFlags) announce(cmd *cobra.Command) {
	if f.listening != "" {
		fmt.Fprintln(cmd.OutOrStdout(), "listening on", f.listening)
	}
	if f.config.Serial != "" {
		fmt.Fprintf(cmd.OutOrStdout(), "serving unit %d on %s\n", f.config.Unit, f.config.Serial)
	}
}
