# shellcheck shell=bash
# Finds or installs the tools, and puts them on PATH.

# shellcheck source=scripts/lib/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
# shellcheck source=scripts/lib/debian-rust.sh
source scripts/lib/debian-rust.sh
# shellcheck source=scripts/lib/site.sh
source scripts/lib/site.sh

wasm_target=wasm32-unknown-unknown
trunk_version=0.21.14
splitter_version=0.2.4
bindgen_version=$(sed -n 's/^wasm-bindgen = "=\(.*\)"$/\1/p' Cargo.toml)
export PATH=$cache/tools/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

has_wasm_target() {
  has rustc && [[ -d $(rustc --print sysroot 2>/dev/null)/lib/rustlib/$wasm_target ]]
}

# Without a network rustup can hang, hence the time limit.
add_target_with_rustup() {
  has rustup || return 1
  say "Installing with rustup: the $wasm_target target"
  if has timeout; then timeout 90 rustup target add "$wasm_target"; else rustup target add "$wasm_target"; fi
}

need_rust() {
  has cc || apt_install build-essential
  has_wasm_target && return
  if ! has_debian_sysroot && add_target_with_rustup; then return; fi
  has apt-get || fail "install Rust with rustup, then run: rustup target add $wasm_target"
  use_debian_rust
}

# download_tool CRATE VERSION: takes its maintainers' release binary, if the user has cargo-binstall and there is one.
download_tool() {
  has cargo-binstall || return 1
  say "Installing with cargo binstall into $cache/tools: $1 $2"
  cargo binstall --no-confirm --force --strategies crate-meta-data --root "$cache/tools" "$1@$2"
}

# compile_tool CRATE VERSION OPTIMISED [FLAGS]: only the crates that OPTIMISED lists are optimised at all.
compile_tool() {
  local crate settings=(--config profile.release.opt-level=0)
  for crate in $3; do settings+=(--config "profile.release.package.$crate.opt-level=1"); done
  say "Compiling with cargo into $cache/tools: $1 $2 (a minute or two, once)"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --locked --force --root "$cache/tools" "${settings[@]}" "$1@$2" "${@:4}"
}

# has_version COMMAND VERSION
has_version() {
  hash -r
  has "$1" && [[ "$("$1" --version) " == *" $2 "* ]]
}

# need_tool COMMAND CRATE VERSION OPTIMISED [FLAGS]
need_tool() {
  has_version "$1" "$3" && return
  # A release binary may not run on this system.
  download_tool "$2" "$3" && has_version "$1" "$3" && return
  compile_tool "${@:2}"
  hash -r
}

need_bindgen() {
  need_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version" 'walrus wasmparser wasm-encoder wasm-bindgen-cli-support'
}

# It has no release binary. It cannot tell its version either, so cargo's own record does.
need_splitter() {
  grep -qs "^\"wasm_split_cli_support $splitter_version " "$cache/tools/.crates.toml" ||
    compile_tool wasm_split_cli_support "$splitter_version" 'wasmparser wasm_split_cli_support' --features build-binary
}

# For the page as any Yew project builds it.
need_trunk() {
  need_rust
  need_bindgen
  need_tool trunk trunk "$trunk_version" '' --no-default-features
  # Trunk runs offline, so that it takes the tools on PATH, and then cargo cannot fetch.
  cargo fetch --locked --quiet
}

need_node_tools() {
  has npm || apt_install nodejs npm
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    say "Installing with npm into node_modules: wasm-opt, esbuild, the typefaces, Playwright and the linters"
    npm ci --no-audit --no-fund
  fi
}

# For the whole site.
need_site_tools() {
  need_rust
  need_node_tools
  need_bindgen
  need_splitter
}

need_browser_tools() {
  need_node_tools
  node -e 'import("./scripts/lib/launch.js").then((it) => process.exit(it.launchOptions.executablePath ? 0 : 1))' ||
    apt_install chromium fonts-liberation
}

# Without apt, the smoke test of a browser that is missing is skipped.
need_smoke_test_browsers() {
  has apt-get || return 0
  has firefox || apt_install firefox-esr
  apt_install webkit2gtk-driver xvfb xauth
}

# python_tools NAME PIP_ARGUMENTS...: puts an environment of that name, with those packages, on PATH.
python_tools() {
  local home=$cache/python-$1
  if [[ ! -e $home/ready ]]; then
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
    say "Installing with pip into $home: ${*:2}"
    python3 -m venv --clear "$home"
    "$home/bin/pip" install --quiet "${@:2}"
    touch "$home/ready"
  fi
  export PATH=$home/bin:$PATH
}

need_linters() {
  python_tools lint 'ruff==0.14.*' 'mypy==1.18.*'
  has shellcheck || apt_install shellcheck
  if ! { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1; then
    say "Installing with rustup: clippy and rustfmt"
    rustup component add clippy rustfmt
  fi
}
