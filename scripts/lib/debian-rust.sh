# shellcheck shell=bash
# Rust for wasm where rustup cannot download the target: Debian's compiler builds the standard
# library from Debian's copy of its source, into a sysroot in the cache.
# shellcheck disable=SC2154 # cache and wasm_target come from the scripts that source this one

# A compiled library fits only the compiler that made it, so each version has its own folder.
debian_sysroot() {
  echo "$cache/sysroot/$(dpkg-query -Wf '${Version}' rustc-web 2>/dev/null | tr -c '[:alnum:].' -)"
}

has_debian_sysroot() {
  [[ -d $(debian_sysroot)/lib/rustlib/$wasm_target ]]
}

build_debian_sysroot() (
  say "Building the standard library for wasm into $1 (about two minutes, once)"
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  cd "$work" || exit 1
  unset CARGO_TARGET_DIR CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS
  cargo init --quiet --lib --vcs none --name empty
  # Bitcode is for link-time optimisation, and the test crate for wasm-bindgen-test.
  RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    cargo build --release --target "$wasm_target" -Zbuild-std=std,panic_abort,test
  built=target/$wasm_target/release/deps
  rm "$built"/*empty*
  # Moved into place whole, so that an interrupted build leaves no half sysroot.
  mkdir -p "$1/unfinished/lib" "$1/lib/rustlib"
  cp "$built"/*.rlib "$built"/*.rmeta "$1/unfinished/lib"
  mv "$1/unfinished" "$1/lib/rustlib/$wasm_target"
)

use_debian_rust() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web ca-certificates
  local linker sysroot tool
  linker=lld-$(/usr/bin/rustc -vV | awk -F '[ .]' '/^LLVM version/ { print $3 }')
  apt_install "$linker"
  sysroot=$(debian_sysroot)
  # Native builds use this compiler too, or the two would keep rebuilding each other's work.
  mkdir -p "$sysroot/bin"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$sysroot/bin/"
  done
  # rustc looks for the linker under this name, which Debian's packages do not always provide.
  ln -sf "/usr/bin/$linker" "$sysroot/bin/rust-lld"
  export PATH=$sysroot/bin:$PATH
  has_debian_sysroot || build_debian_sysroot "$sysroot"
  [[ -z ${RUSTFLAGS:-} ]] || fail "unset RUSTFLAGS: it would hide the sysroot for wasm"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$sysroot
}
