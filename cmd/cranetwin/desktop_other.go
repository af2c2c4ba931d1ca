//go:build !windows

package main

func showConsole() {}

func showFailure(error) {}
