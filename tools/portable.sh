# shellcheck shell=bash
# shellcheck disable=SC2154  # ./dev sets `root`.
# What `./dev portable` needs beyond Debian's packages. Every checkout shares these downloads.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/hublint
emscripten_version=4.0.9
code_server_version=4.114.0

# usage: install_conda FOLDER ARGUMENTS...
install_conda() {
  local folder=$1
  shift
  [[ ! -f $folder/.complete ]] || return 0
  command -v micromamba >/dev/null || return 1
  echo "dev: installing ${*: -1} into $folder" >&2
  rm -rf "$folder"
  micromamba create -y -q -p "$folder" --override-channels -c conda-forge "$@" >&2 &&
    touch "$folder/.complete"
}

# Prints the folder that holds emcc. Emscripten 3 lacks parts of C++20.
find_emscripten() {
  local folder=$cache/emscripten-$emscripten_version version
  version=$(emcc -dumpversion 2>/dev/null) || version=0
  if ((${version%%.*} >= 4)); then
    dirname "$(command -v emcc)"
  elif install_conda "$folder" "emscripten=$emscripten_version"; then
    echo "$folder/bin"
  else
    echo "dev: the portable files need Emscripten $emscripten_version. Put its emcc on the PATH," \
      "or install micromamba, with which ./dev fetches it." >&2
    return 1
  fi
}

# Runs apt-get on a list of source packages derived from the system's list, which stays as it is.
apt_sources() {
  local folder=$cache/apt
  if [[ $1 == update ]]; then
    mkdir -p "$folder"/{lists/partial,cache,parts}
    # shellcheck disable=SC2016  # These are apt's variables.
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' \
      'Origin: Debian' 'Created-By: Packages' | sort -u >"$folder/sources.list"
  fi
  apt-get -qq -o Dir::Etc::SourceList="$folder/sources.list" \
    -o Dir::Etc::SourceParts="$folder/parts" -o Dir::State::Lists="$folder/lists" \
    -o Dir::Cache="$folder/cache" -o APT::Sandbox::User="$(id -un)" "$@" >&2
}

# Prints the folder with the source of an installed package, in the very version that is installed.
source_of() {
  local wanted folder
  wanted=$(dpkg-query -W -f='${source:Package}=${source:Version}' "$1") || return 1
  folder=$cache/sources/${wanted//[=:]/-}
  if [[ ! -d $folder ]]; then
    echo "dev: fetching the source of $wanted" >&2
    rm -rf "$folder.part"
    mkdir -p "$folder.part"
    (
      cd "$folder.part" || exit
      if ! apt_sources source --download-only "$wanted" 2>/dev/null; then
        apt_sources update
        apt_sources source --download-only "$wanted" || {
          echo "dev: if Debian has replaced that version, upgrade $1 first" >&2
          exit 1
        }
      fi
      dpkg-source -q --no-check -x ./*.dsc source >&2 && mv source "$folder"
    ) || return 1
    rm -rf "$folder.part"
  fi
  echo "$folder"
}

# It needs embed_rules of the native build.
build_wasm() {
  local PATH=$PATH tools abseil yaml_cpp libmd
  tools=$(find_emscripten)
  abseil=$(source_of libabsl-dev)
  yaml_cpp=$(source_of libyaml-cpp-dev)
  libmd=$(source_of libmd0)
  PATH=$tools:$PATH
  quietly emcmake cmake -S "$root" --preset wasm \
    -DHUBLINT_ABSEIL_SOURCE="$abseil" -DHUBLINT_YAML_CPP_SOURCE="$yaml_cpp" \
    -DHUBLINT_LIBMD_SOURCE="$libmd" -DHUBLINT_EMBED_RULES="$root/build/core/embed_rules"
  compile "$root/build/wasm" engine
}

install_portable_node_tools() {
  install_node_tools
  local folder
  for folder in portable web; do install_npm_folder "$root/clients/$folder"; done
}

# Leaves the npm package, unpacked, in build/portable/engine.
build_engine() {
  local tools runtime
  tools=$(find_emscripten)
  install_packages "${portable_packages[@]}"
  install_portable_node_tools
  build_programs embed_rules
  build_wasm
  runtime=$("$tools/em-config" EMSCRIPTEN_ROOT)
  node "$root/clients/portable/bundle.mjs" "$root/build/wasm/hublint.wasm" \
    "$root/build/portable/engine" \
    /usr/share/doc/{libabsl-dev,libyaml-cpp-dev,libmd0,libfast-float-dev}/copyright \
    /usr/share/doc/{libcli11-dev,nlohmann-json3-dev}/copyright /usr/share/common-licenses/Apache-2.0 \
    "$runtime"/{LICENSE,system/lib/libc/musl/COPYRIGHT,system/lib/libcxx/LICENSE.TXT}
}

build_portable() {
  local folder=$root/build/portable packed
  rm -f "$folder"/hublint.{tgz,html,vsix}
  build_engine
  packed=$(cd "$folder" && npm pack --silent --offline ./engine)
  mv "$folder/$packed" "$folder/hublint.tgz"
  node "$root/clients/web/bundle.mjs" "$folder/engine" "$folder/hublint.html" >&2
  node "$root/clients/vscode/package.mjs" "$folder/engine" "$folder/hublint.vsix" >&2
  printf 'dev: built %s\n' "$folder"/hublint.{html,vsix,tgz} >&2
}

# Without micromamba there is neither Windows' Node.js nor VS Code, and their tests skip aloud.
install_portable_test_tools() {
  local windows_node=$cache/node-windows-22 code_server=$cache/code-server-$code_server_version
  command -v micromamba >/dev/null || return 0
  if [[ $(uname -m) == x86_64 ]]; then
    install_conda "$windows_node" --platform win-64 --no-deps nodejs=22
    install_packages "${windows_packages[@]}"
    export HUBLINT_WINDOWS_NODE=$windows_node/node.exe
  fi
  install_conda "$code_server" "code-server=$code_server_version"
  export HUBLINT_CODE_SERVER=$code_server
  install_conda "$cache/powershell-7" powershell=7
  PATH=$PATH:$cache/powershell-7/bin
}

test_portable() {
  prepare_tests default
  install_portable_test_tools
  compile "$root/build" hublint
  /usr/bin/python3 -B -m pytest -q -rs -p no:cacheprovider "$root/tests/portable"
  npm --prefix "$root/clients/web" test
  npm --prefix "$root/clients/vscode" run test:editor
}
