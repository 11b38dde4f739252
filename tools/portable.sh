# shellcheck shell=bash
# shellcheck disable=SC2154  # ./dev sets `root`.
# What `./dev portable` needs beyond Debian's packages. Every checkout shares these downloads.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/hublint
emscripten_version=4.0.9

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

# Prints the folders to put before the PATH. Emscripten 3 lacks parts of C++20.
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

# Builds build/wasm/hublint.wasm. It needs embed_rules of the native build.
build_wasm() (
  local tools abseil yaml_cpp libmd
  tools=$(find_emscripten)
  abseil=$(source_of libabsl-dev)
  yaml_cpp=$(source_of libyaml-cpp-dev)
  libmd=$(source_of libmd0)
  PATH=$tools:$PATH
  quietly emcmake cmake -S "$root" --preset wasm \
    -DHUBLINT_ABSEIL_SOURCE="$abseil" -DHUBLINT_YAML_CPP_SOURCE="$yaml_cpp" \
    -DHUBLINT_LIBMD_SOURCE="$libmd" -DHUBLINT_EMBED_RULES="$root/build/core/embed_rules"
  compile "$root/build/wasm" engine
)
