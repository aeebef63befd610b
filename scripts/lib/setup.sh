# Every script sources this file. Each `need_*` function installs one tool if it is missing, and is quick otherwise.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

cache=${XDG_CACHE_HOME:-$HOME/.cache}/trucks-and-cities
export PATH=$cache/tools/bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin
source scripts/lib/packages.sh
source scripts/lib/wasm-target.sh

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

# A slow step starts with `has_run_before && return`, so that it runs once however many other steps need it.
started_steps=" "
has_run_before() {
  local step=${FUNCNAME[1]}
  [[ $started_steps == *" $step "* ]] && return
  started_steps+="$step "
  return 1
}

# This is the oldest Rust version that builds the crate and the page.
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

# is_at_least VERSION OLDEST: compares the major and minor numbers of two versions.
is_at_least() { printf '%s\n' "$2" "$1" | sort -c -t. -k1,1n -k2,2n 2>/dev/null; }

# need_rust [OLDEST]: stops the script if Rust is missing, or older than OLDEST.
need_rust() {
  has cargo || die "Rust is missing. Run this, then try again:
  curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y"
  local oldest=${1:-$oldest_rust} version
  version=$(rustc --version | cut -d' ' -f2)
  is_at_least "$version" "$oldest" || die "this needs Rust $oldest or later, and yours is $version. Run this, then try again:
  rustup update stable"
  has cc || install_packages build-essential
}

need_rust_linters() {
  cargo fmt --version &>/dev/null && cargo clippy --version &>/dev/null && return
  say "Adding rustfmt and clippy"
  rustup component add rustfmt clippy
}

# Only the tests use wasm-pack and the test runner. wasm-pack's dependencies need a newer Rust than the project's do.
need_wasm_pack() {
  need_rust 1.91
  has wasm-pack && return
  say "Building wasm-pack (once, about two minutes)"
  install_tool wasm-pack --version 0.15.1
}

need_wasm_test_runner() {
  local version
  version=$(sed -n 's/^wasm-bindgen-cli = .*"=\(.*\)".*/\1/p' scripts/test-runner/Cargo.toml)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] && return
  say "Building wasm-bindgen's test runner (once, about a minute)"
  install_tool --path scripts/test-runner --examples --target-dir target/test-runner
}

install_tool() { cargo install --quiet --root "$cache/tools" --locked --debug --force "$@"; }

vite_supports_node() { npm exec --loglevel=error --call 'node scripts/lib/check-node-version.cjs'; }

# If Vite does not support the system's Node.js, as with Debian's, npm fetches a newer one for this project.
need_node() {
  has_run_before && return
  has npm || install_packages nodejs npm
  vite_supports_node && return
  local package
  package=node-$(node -p 'process.platform + "-" + process.arch')
  package=${package/darwin-arm64/bin-darwin-arm64}
  say "Getting Node.js 22 for this project alone"
  npm install --no-audit --no-fund --loglevel=error --prefix "$cache/node" "$package@22"
  mkdir -p "$cache/tools/bin"
  ln -sf "$cache/node/node_modules/$package/bin/node" "$cache/tools/bin/node"
  hash -r
  vite_supports_node || die "install a Node.js in that range, then try again"
}

# The npm packages are installed again whenever this text changes. It includes the Node.js version, because npm skips
# the native packages that do not support the running one.
npm_install_key() { node -p 'process.version + process.platform + process.arch' && cat package-lock.json; }

need_npm_packages() {
  need_node
  npm_install_key | cmp -s - node_modules/.installed && return
  say "Installing npm packages"
  npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
  npm_install_key > node_modules/.installed
}

# need_program SETTING PACKAGE NAME...: finds a program and exports its path as the variable SETTING. It tries the
# variable's current value and then each NAME, and installs PACKAGE if none of them runs.
need_program() {
  local setting=$1 package=$2 found
  shift 2
  found=$(first_that_runs "${!setting:-}" "$@")
  if [ -z "$found" ]; then
    install_packages "$package"
    found=$(first_that_runs "$@")
  fi
  [ -n "$found" ] || die "$1 is installed, but does not run. On Ubuntu it is only a stub for a snap.
Install that snap or another build, and set $setting to where it is."
  export "$setting=$found"
}

# Prints the path of the first program that runs. Being on PATH is not enough, because Ubuntu's browsers may be stubs
# that only say to install a snap.
first_that_runs() {
  local name
  for name; do "$name" --version &>/dev/null && command -v "$name" && break; done || true
}

need_chromium() {
  need_program CHROMIUM chromium chromium chromium-browser google-chrome \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

# Chromium's headless shell runs the same engine without the browser's own windows and toolbars, so it opens a page in
# about half the time. Not every system has it, and the page's tests use CHROMIUM if HEADLESS_SHELL is empty.
need_headless_shell() {
  local names=("${HEADLESS_SHELL:-}" chromium-headless-shell chrome-headless-shell)
  [ -n "$(first_that_runs "${names[@]}")" ] || ! may_install || install_packages chromium-headless-shell || true
  HEADLESS_SHELL=$(first_that_runs "${names[@]}")
  export HEADLESS_SHELL
}

need_chromedriver() { need_program CHROMEDRIVER chromium-driver chromedriver; }

need_firefox() {
  local package=firefox-esr
  ! grep -qs '^ID=ubuntu' /etc/os-release || package=firefox
  need_program FIREFOX $package firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

has_webkit() { has "${WEBKIT_DRIVER:-WebKitWebDriver}" && has Xvfb; }

# Few systems besides Linux have WebKitGTK, so it is optional. The WebKit tests are skipped if WEBKIT_DRIVER is not set.
need_webkit() {
  has_webkit || ! may_install || install_packages webkit2gtk-driver xvfb || true
  if has_webkit; then
    WEBKIT_DRIVER=$(command -v "${WEBKIT_DRIVER:-WebKitWebDriver}")
    export WEBKIT_DRIVER
  else
    unset WEBKIT_DRIVER
    say "Skipping the WebKit tests: they need WebKitWebDriver and Xvfb (on Debian, webkit2gtk-driver and xvfb)"
  fi
}

# `trucks stress` runs contest programs with these. javac is run, because macOS has one even when Java is missing.
need_compilers() {
  has g++ || install_packages build-essential
  has python3 || install_packages python3
  javac -version &>/dev/null || install_packages default-jdk-headless
}
