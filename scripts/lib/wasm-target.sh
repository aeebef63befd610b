# Provides a Rust compiler that has the wasm target. It is the user's own compiler if rustup can add the target.
# Otherwise Debian's compiler is unpacked in the cache, and its standard library for wasm is built from source.
wasm_target=wasm32-unknown-unknown
debian_rust=$cache/rust

user_rust_has_wasm() { [ -d "$(rustc --print target-libdir --target $wasm_target)" ]; }

with_debian_rust() {
  LD_LIBRARY_PATH=$debian_rust/usr/lib/$(cc -dumpmachine) PATH=$debian_rust/usr/bin:$PATH \
    RUSTC=$debian_rust/usr/bin/rustc "$@"
}

# Runs a command with whichever compiler has the target.
with_wasm() {
  if user_rust_has_wasm; then "$@"; else with_debian_rust "$@"; fi
}

need_wasm_target() {
  user_rust_has_wasm && return
  [ -e "$debian_rust/ready" ] && with_debian_rust rustc --version &>/dev/null && return
  say "Adding the wasm target with rustup"
  has rustup && RUSTUP_MAX_RETRIES=0 rustup target add $wasm_target && return
  has apt-get || die "Rust has no wasm target. Run this, then try again:
  rustup target add $wasm_target"
  say "That did not work, so building the target from Debian's packages (once, about two minutes)"
  rm -rf "$debian_rust"
  (unpack_debian_rust)
  (build_wasm_std)
  touch "$debian_rust/ready"
}

unpack_debian_rust() {
  mkdir -p "$debian_rust/debs"
  cd "$debian_rust/debs"
  [ "$(id -u)" != 0 ] || apt-get update -qq
  local series llvm host deb
  series=$(apt-cache show --no-all-versions rustc-web | sed -n 's/^Version: \([0-9]*\.[0-9]*\).*/\1/p') ||
    die "apt does not know rustc-web. Run 'sudo apt-get update', or 'rustup target add $wasm_target', then try again"
  is_at_least "$series" "$oldest_rust" || die "apt offers Rust ${series:-of no version}, and this needs $oldest_rust or later.
Run 'sudo apt-get update', or 'rustup target add $wasm_target', then try again"
  llvm=$(apt-cache depends "libstd-rust-web-$series" | sed -n 's/.*Depends: \(libllvm.*\)/\1/p')
  dpkg -s "$llvm" &>/dev/null || install_packages "$llvm"
  apt-get download -qq rustc-web libstd-rust-web-dev "libstd-rust-web-$series" rust-web-src rust-web-clippy
  for deb in *.deb; do dpkg -x "$deb" "$debian_rust"; done
  rm ./*.deb

  # Debian's compiler comes without a linker for wasm, so it borrows the linker of the user's compiler.
  host=$(rustc -vV | sed -n 's/^host: //p')
  mkdir -p "$debian_rust/usr/lib/rustlib/$host/bin"
  ln -sf "$(rustc --print sysroot)/lib/rustlib/$host/bin/rust-lld" "$debian_rust/usr/lib/rustlib/$host/bin/"
}

# Cargo builds the standard library only as a dependency of some crate, so this creates an empty crate.
build_wasm_std() {
  local lib=$debian_rust/usr/lib/rustlib/$wasm_target/lib
  cargo new --quiet --lib --vcs none "$debian_rust/empty"
  cd "$debian_rust/empty"
  RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes with_debian_rust \
    cargo build --quiet --release --target-dir target --target $wasm_target -Zbuild-std=std,panic_abort,test
  mkdir -p "$lib"
  cp target/$wasm_target/release/deps/*.{rlib,rmeta} "$lib"
  rm -r "$lib"/libempty-* target
}
