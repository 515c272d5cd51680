# Installs what the tests need besides Node. Sourced by .ci/run.

as_root() {
  if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi
}

# need PROGRAM PACKAGE…: installs the packages unless the program is on PATH.
need() {
  command -v "$1" >/dev/null && return
  echo "Installing ${*:2}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${@:2}" >/dev/null
}

# need_go VERSION: puts a Go of that minor version or later on PATH. Debian's own is too old to build the test
# servers, but it can download a newer one, which is published as a Go module.
need_go() {
  need go golang-go ca-certificates
  local have root
  have=$(go env GOVERSION)
  printf '%s\n' "go${1%.*}" "$have" | sort --version-sort --check=quiet && return
  echo "Fetching Go $1"
  root=$(go mod download -modcacherw -json "golang.org/toolchain@v0.0.1-go$1.linux-$(go env GOARCH)" |
    node -p 'JSON.parse(fs.readFileSync(0)).Dir')
  # A module holds neither executable files nor other modules.
  chmod -R +x "$root/bin" "$root/pkg/tool"
  find "$root" -name _go.mod -execdir cp -f _go.mod go.mod ';'
  export PATH=$root/bin:$PATH GOROOT=$root
}
