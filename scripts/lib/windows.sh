# Builds for Windows with Debian's MinGW, and runs the result under Wine. Source setup.sh first.
windows_target=x86_64-pc-windows-gnu
mingw_gcc=x86_64-w64-mingw32-gcc-posix
# Wine keeps its own C: drive in this folder.
wine_prefix=$cache/wine

need_windows_tools() {
  need_rust
  need_rust_linters
  has $mingw_gcc && has wine || install_packages g++-mingw-w64-x86-64-posix wine wine64
  [ -d "$(rustc --print target-libdir --target $windows_target)" ] || rustup target add $windows_target

  local system=$wine_prefix/drive_c/windows/system32
  [ -d "$system" ] || { say "Setting up Wine (once)"; mkdir -p "$wine_prefix"; with_wine wine wineboot --init; }
  [ -e "$system/bcryptprimitives.dll" ] ||
    $mingw_gcc -shared -o "$system/bcryptprimitives.dll" scripts/lib/wine/bcryptprimitives.c
  $mingw_gcc -o "$system/g++.exe" scripts/lib/wine/g++.c
}

# Runs a command with the settings that make Cargo link with MinGW and run its tests under Wine. Wine's own messages
# are off, and so are its debugger and its offers to download .NET and a browser engine. The locale lets it use names
# that are not ASCII.
with_wine() {
  WINEPREFIX=$wine_prefix WINEDEBUG=-all WINEDLLOVERRIDES='winedbg.exe,mscoree,mshtml=' LC_ALL=C.UTF-8 \
    CARGO_TARGET_X86_64_PC_WINDOWS_GNU_LINKER=$mingw_gcc CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine "$@"
}
