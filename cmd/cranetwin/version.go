package main

import (
	"runtime/debug"

	"cranetwin/internal/running/record"
)

// release is set by the Makefile with -ldflags -X.
var release string

func init() { record.Version = version() }

func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
