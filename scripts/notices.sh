#!/usr/bin/env bash
# Prints the licences of Go and of everything linked into a program, for the GOOS and GOARCH that are set.
# usage: notices.sh PACKAGE
set -euo pipefail
go=${GO:-go}
cd "$(dirname "$0")/.."
packages=$("$go" list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' "$1")

echo "cranetwin includes the work of others, under the licences below."
{ echo "Go $("$go" env GOROOT)"; echo "$packages"; } | sort -u | while read -r module dir; do
  printf '\n==== %s ====\n\n' "$module"
  texts=$(find "$dir" -maxdepth 2 -type f \( -iname '*licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) ! -name '*.go' ! -path "$dir/testdata/*" | sort)
  [ -n "$texts" ] || { echo "found no licence in $module" >&2; exit 1; }
  while read -r text; do cat "$text"; done <<<"$texts"
done
