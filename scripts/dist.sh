#!/usr/bin/env bash
# Builds release archives, Debian packages and their checksums.
# usage: dist.sh VERSION FOLDER [OS/ARCH ...]
set -euo pipefail
version=${1#v}
mkdir -p "$2"
out=$(cd "$2" && pwd)
shift 2
[ $# -gt 0 ] || set -- linux/amd64 linux/arm64 windows/amd64 darwin/amd64 darwin/arm64
go=${GO:-go}
export CGO_ENABLED=0
umask 022
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
made=()

# manual copies the manual to the folder $1, with every file of the source that it links to.
manual() {
  {
    printf '%s\n' README.md docs
    for page in README.md docs/*.md docs/*/*.md; do
      { grep -oE '\]\([^)#: ]+[)#]' "$page" || true; } | sed -E "s|^..(.*).\$|$(dirname "$page")/\1|; s|^docs/[^/.]+/\.\./|docs/|; s|^(docs/\.)?\./||"
    done | grep -v '^docs/' | sort -u
  } | tar -cf - -T - | tar -xf - -C "$1"
}

# deb packs the staged folder $1 for the architecture $2.
deb() {
  local root=$work/deb-$2 name=cranetwin_${version}_$2.deb
  mkdir -p "$root"/{DEBIAN,usr/bin,usr/share/{cranetwin,doc/cranetwin,bash-completion/completions,zsh/vendor-completions,fish/vendor_completions.d}}
  cp "$1/cranetwin" "$root/usr/bin/"
  cp -R "$1/schemas" "$root/usr/share/cranetwin/"
  manual "$root/usr/share/doc/cranetwin"
  cp "$1/NOTICES.txt" "$root/usr/share/doc/cranetwin/"
  cp LICENSE "$root/usr/share/doc/cranetwin/copyright"
  "$work/native" completion bash >"$root/usr/share/bash-completion/completions/cranetwin"
  "$work/native" completion zsh >"$root/usr/share/zsh/vendor-completions/_cranetwin"
  "$work/native" completion fish >"$root/usr/share/fish/vendor_completions.d/cranetwin.fish"
  # The window and the sound load their libraries at run time, so no tool can find these.
  cat >"$root/DEBIAN/control" <<EOF
Package: cranetwin
Version: $version
Architecture: $2
Maintainer: The cranetwin authors
Section: science
Priority: optional
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: libc6, libgl1, libx11-6, libxcursor1, libxext6, libxi6, libxinerama1, libxrandr2, libxrender1, libasound2t64 | libasound2
Description: digital twin of an overhead crane
 Simulates a bridge crane in real time for operator training, PLC testing
 over Modbus, and the verification of motor and brake torques.
EOF
  dpkg-deb --root-owner-group -Zgzip --build "$root" "$out/$name" >/dev/null
  made+=("$name")
}

"$go" build -ldflags '-s -w' -o "$work/native" ./cmd/cranetwin
for target in "$@"; do
  os=${target%/*} arch=${target#*/}
  name=cranetwin-$version-$os-$arch
  stage=$work/$name
  echo "building $name" >&2
  mkdir -p "$stage/schemas"
  GOOS=$os GOARCH=$arch "$go" build ${BUILD_FLAGS--trimpath -pgo=bench/tick.pgo} -ldflags "-s -w -X main.release=$version" -o "$stage/" ./cmd/cranetwin
  manual "$stage"
  cp LICENSE "$stage/"
  GOOS=$os GOARCH=$arch scripts/notices.sh ./cmd/cranetwin >"$stage/NOTICES.txt"
  for kind in crane hall scenario exercise wiring worksheet; do
    "$work/native" schema "$kind" >"$stage/schemas/$kind.schema.json"
  done
  if [ "$os" = windows ]; then
    (cd "$work" && zip -qr "$name.zip" "$name" && mv "$name.zip" "$out/")
    made+=("$name.zip")
  else
    tar -C "$work" -czf "$out/$name.tar.gz" "$name"
    made+=("$name.tar.gz")
  fi
  if [ "$os" = linux ]; then
    if command -v dpkg-deb >/dev/null; then deb "$stage" "$arch"; else echo "no .deb: install the package dpkg" >&2; fi
  fi
done

cd "$out"
if command -v sha256sum >/dev/null; then sha256sum "${made[@]}"; else shasum -a 256 "${made[@]}"; fi >SHA256SUMS
cat SHA256SUMS
