//! Makes a source that is written for the judge's compiler, which is GCC on Windows, mean the same to other compilers.
//! The headers `stdc++.h` and `clang_as_gcc.h` do the same for the standard library.

/// Replaces formats such as `%I64d` with `%lld`. On the judge `%I64d` means a 64-bit number, but elsewhere it means an
/// int that is printed 64 columns wide.
pub fn with_long_long_formats(text: &str) -> String {
    let mut pieces = text.split("I64");
    let mut changed = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let before_flags =
            changed.trim_end_matches(|character: char| character.is_ascii_digit() || "-+#*.".contains(character));
        let is_a_format = before_flags.ends_with(['%', '"']) && piece.starts_with(['d', 'i', 'u', 'o', 'x', 'X']);
        changed.extend([if is_a_format { "ll" } else { "I64" }, piece]);
    }
    changed
}

/// Says whether the source uses the type `__int64` without defining it. The judge's compiler has that type built in,
/// and other compilers do not.
pub fn needs_int64_definition(text: &str) -> bool {
    text.contains("__int64") && !text.contains("__int64;") && !text.contains("define __int64")
}
