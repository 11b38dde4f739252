# shellcheck shell=bash
# shellcheck disable=SC2034,SC2154  # ./dev sets `root` and reads the lists.
# The Debian 12 and npm packages that ./dev installs.

build_packages=(
  g++ cmake ninja-build ccache pkg-config
  libabsl-dev libssl-dev libyaml-cpp-dev libcli11-dev nlohmann-json3-dev
  libgrpc++-dev libprotobuf-dev protobuf-compiler protobuf-compiler-grpc
  libc-ares-dev libre2-dev zlib1g-dev prometheus-cpp-dev
)

deb_packages=(dpkg-dev file)

test_packages=(
  git libgtest-dev libgmock-dev librapidcheck-dev libyaml-dev libbenchmark-dev time
  python3-pytest python3-yaml python3-jsonschema python3-junitparser
  python3-grpcio python3-protobuf haproxy openssl groff-base "${deb_packages[@]}"
  pre-commit zsh fish
  neovim emacs-nox elpa-eglot
  chromium fonts-dejavu-core fonts-liberation poppler-utils
)

portable_packages=(dpkg-dev libfast-float-dev libmd0)

windows_packages=(wine wine64)

fuzz_packages=(clang-16 libclang-rt-16-dev)

lint_packages=(clang-format-16 clang-tidy-16 shellcheck flake8 mypy lua-check)

install_packages() {
  local package missing=() as_root=()
  for package in "$@"; do
    if [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]})) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "dev: not a Debian system; it needs its own equivalents of: ${missing[*]}" >&2
    return 0
  fi
  ((EUID == 0)) || as_root=(sudo)
  echo "dev: installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Installs a folder's locked npm packages unless they are there already.
install_npm_folder() {
  local folder=$1
  [[ $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]] ||
    (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund >&2)
}

install_node_tools() {
  # Debian's Node.js conflicts with any other that is installed.
  command -v node >/dev/null || install_packages nodejs npm
  local folder
  for folder in tools clients/vscode; do
    [[ ! -f $root/$folder/package-lock.json ]] || install_npm_folder "$root/$folder"
  done
}

# promtool comes in Debian's `prometheus`, which would start a server if it were installed.
install_promtool() {
  local folder=$root/build/tools
  if command -v promtool >/dev/null || [[ -x $folder/promtool ]]; then return 0; fi
  command -v apt-get >/dev/null || return 0
  mkdir -p "$folder"
  (
    cd "$folder" || exit
    if ! apt-get download -qq prometheus 2>/dev/null; then
      if ((EUID == 0)); then apt-get update -qq; else sudo apt-get update -qq; fi
      apt-get download -qq prometheus
    fi
    dpkg-deb --fsys-tarfile prometheus_*.deb | tar -x --strip-components=3 ./usr/bin/promtool
    rm prometheus_*.deb
  ) >&2
}
