# The build steps that several scripts share. Source setup.sh first.

# These arguments make a Cargo command work on scripts/bindgen.
bindgen=(--quiet --locked --package trucks-bindgen --example bindgen --profile tool --target-dir target)

# compile_wasm FEATURE PROFILE FOLDER: writes the wasm module and its JavaScript to FOLDER, without running wasm-opt.
compile_wasm() {
  local feature=$1 profile=$2 folder=$3
  need_wasm_target
  with_wasm cargo build --quiet --locked --profile "$profile" --lib --target $wasm_target --target-dir target \
    --no-default-features --features "$feature"
  cargo run "${bindgen[@]}" -- "target/$wasm_target/$profile/trucks_and_cities.wasm" "$folder"
}

# is_wasm_fresh FOLDER: succeeds if nothing that goes into the wasm has changed since FOLDER was built.
is_wasm_fresh() {
  local sources=(src build.rs Cargo.toml Cargo.lock .cargo scripts/bindgen scripts/lib/build.sh)
  [ -e "$1/.built" ] && [ -z "$(find "${sources[@]}" -newer "$1/.built")" ]
}

# build_wasm FEATURE FOLDER: writes the optimised wasm module and its JavaScript to FOLDER.
build_wasm() {
  local feature=$1 folder=$2
  need_rust
  need_node
  # Cargo would find out by itself that there is nothing to do, but wasm-opt would still take seconds.
  is_wasm_fresh "$folder" && return
  say "Building $folder"
  mkdir -p "$folder"
  rm -f "$folder/.built"
  # The marker gets its time before the build, so that a file saved during the build counts as changed.
  touch "$folder/.building"

  # Compiling the wasm leaves a core idle most of the time, so the tools of the later steps are prepared meanwhile.
  need_npm_packages &
  local npm_job=$!
  cargo build "${bindgen[@]}" &
  local bindgen_job=$!
  compile_wasm "$feature" release "$folder"
  wait $npm_job
  wait $bindgen_job

  wasm-opt -O3 "$folder/trucks_bg.wasm" --output "$folder/trucks_bg.wasm"
  mv "$folder/.building" "$folder/.built"
}

# The page's source imports www/pkg, so the type checker and the unit tests need it too.
build_page_wasm() {
  has_run_before && return
  build_wasm page www/pkg
  need_npm_packages
}

build_page() {
  has_run_before && return
  build_page_wasm
  say "Building www/dist/index.html"
  vite build www --logLevel warn
}

build_command() {
  has_run_before && return
  need_rust
  say "Building target/release/trucks"
  cargo build --quiet --locked --release --target-dir target
}

# copy_compiled_dependencies FOLDER: makes a Cargo build folder with which a clone of the project compiles only its own
# code. It must be a copy, because Cargo would take what the clone builds in `target` for this checkout's own build.
copy_compiled_dependencies() {
  rm -rf "$1"
  mkdir -p "$1/$wasm_target"
  cp -Rp target/{release,tool} "$1"
  cp -Rp target/$wasm_target/release "$1/$wasm_target"
}

# Writes the tarball to target/npm, and prints its path.
build_npm_package() {
  local library=target/npm/build package=target/npm/package
  build_page
  build_wasm wasm $library
  say "Packing the npm package"
  rm -rf $package target/npm/*.tgz
  mkdir $package
  cp package.json npm/{browser,node}.js LICENSE-{APACHE,MIT} $library/{trucks.js,trucks_bg.wasm} $package
  cp www/dist/index.html $package/page.html
  cp docs/libraries.md $package/README.md
  vite build npm --logLevel warn
  chmod +x $package/command.js
  printf 'export default "%s";\n' "$(base64 < $library/trucks_bg.wasm | tr -d '\n')" > $package/wasm.js
  {
    # `Solution` has a [Symbol.dispose] method, which TypeScript does not know when it compiles for an older target.
    echo '/// <reference lib="esnext.disposable" />'
    # The package starts the wasm module itself, so the types for starting it by hand are left out.
    sed '/^export type InitInput/,$d' $library/trucks.d.ts
  } > $package/index.d.ts
  (
    cd $package
    # The tarball holds built files, so installing it must not run the build.
    npm pkg delete scripts devDependencies
    tarball=$(npm pack --silent --pack-destination ..)
    echo "target/npm/$tarball"
  )
}
