#!/usr/bin/env bash
# Fails if a public package has changed in a way that breaks a program written against a release.
# Usage: scripts/apidiff.sh APIDIFF COMMIT...
set -euo pipefail
cd "$(dirname "$0")/.."
apidiff=$(realpath "$1")
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

status=0
for release; do
  git cat-file -e "$release^{commit}" || { echo "apidiff needs the commit $release; fetch the whole history" >&2; exit 1; }
  mkdir "$work/$release"
  git archive "$release" | tar -x -C "$work/$release"
  for package in $(cd "$work/$release" && go list -f '{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}}{{end}}' ./... | grep -v /internal/); do
    (cd "$work/$release" && "$apidiff" -w "$work/api" "$package")
    breaks=$("$apidiff" -incompatible "$work/api" "$package")
    if [ -n "$breaks" ]; then
      printf '%s breaks release %s:\n%s\n' "$package" "$release" "$breaks"
      status=1
    fi
  done
done
[ $status != 0 ] || echo "apidiff: no break since $*"
exit $status
