# shellcheck shell=bash
# Finds or installs the tools, and puts them on PATH.

# shellcheck source=scripts/lib/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
# shellcheck source=scripts/lib/debian-rust.sh
source scripts/lib/debian-rust.sh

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

# install_with_cargo VERSION CRATE [FLAGS]
install_with_cargo() {
  say "Installing with cargo into $cache/tools: $2 $1 (a few minutes, once)"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_LTO=false CARGO_PROFILE_RELEASE_OPT_LEVEL=1 \
    cargo install --locked --force --root "$cache/tools" --version "$@"
  hash -r
}

# cargo_tool COMMAND VERSION CRATE [FLAGS]
cargo_tool() {
  has "$1" && [[ $("$1" --version) == *" $2"* ]] && return
  install_with_cargo "${@:2}"
}

need_node_tools() {
  has npm || apt_install nodejs npm
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    say "Installing with npm into node_modules: wasm-opt, Playwright and the linters"
    npm ci --no-audit --no-fund
  fi
}

need_build_tools() {
  need_rust
  need_node_tools
  cargo_tool wasm-bindgen "$bindgen_version" wasm-bindgen-cli
  # It cannot tell its version, so cargo's own record does.
  grep -qs "^\"wasm_split_cli_support $splitter_version " "$cache/tools/.crates.toml" ||
    install_with_cargo "$splitter_version" wasm_split_cli_support --features build-binary
  cargo_tool trunk "$trunk_version" trunk --no-default-features
  # Trunk runs offline, so that it takes the tools on PATH, and then cargo cannot fetch.
  cargo fetch --locked --quiet
}

need_browser_tools() {
  need_node_tools
  node -e 'import("./tests/browser/launch.js").then((it) => process.exit(it.launchOptions.executablePath ? 0 : 1))' ||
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
