//! Lists the ways to build a C or C++ source with runtime checks. Each way has fewer checks than the one before it, and
//! needs less from the compiler.

use super::compiler::{CHECKS_HEADER, Compiler};
use crate::stress::Check::{Address, ArrayIndex, OtherUndefinedBehaviour, Overflow, VectorIndex};
use crate::stress::toolchain::{CheckedBuild, executable};

/// Every way has these flags. The two macros turn on the checks inside GCC's and Clang's standard libraries.
const COMMON_FLAGS: [&str; 7] = [
    "-O2",
    "-g1",
    "-w",
    "-include",
    CHECKS_HEADER,
    "-D_GLIBCXX_ASSERTIONS",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG",
];

/// These checks need the compiler's sanitizer libraries.
const SANITIZER_FLAGS: [&str; 4] = [
    "-fsanitize=address,undefined,float-cast-overflow",
    // These checks are off. They would make a run three times as slow, and the address check finds most of their
    // errors.
    "-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr,nonnull-attribute",
    "-fno-sanitize-address-use-after-scope",
    "-fno-sanitize-recover=all",
];

/// These checks call the functions in `check_handlers.c`, so they need no library.
const OWN_HANDLER_FLAGS: [&str; 2] =
    ["-fsanitize=signed-integer-overflow,bounds,integer-divide-by-zero,return", "-fno-sanitize-recover=all"];

pub fn checked_builds(compiler: &Compiler) -> Vec<CheckedBuild> {
    let program = executable::file_name("checked");
    let compile = |flags: &[&str]| compiler.compile(&[&COMMON_FLAGS, flags].concat(), "checked.o");
    let link = |inputs: &[&str]| compiler.link(&[&["checked.o"], inputs].concat(), &program);
    let build =
        |checks, steps| CheckedBuild { checks, steps, command: vec![compiler.source.folder.join(&program).into()] };

    let with_sanitizers = vec![compile(&SANITIZER_FLAGS), link(&SANITIZER_FLAGS)];
    let with_own_handlers =
        vec![compiler.compile_check_handlers("handlers.o"), compile(&OWN_HANDLER_FLAGS), link(&["handlers.o"])];
    if compiler.standard.is_cpp() {
        vec![
            build(&[Address, Overflow, ArrayIndex, VectorIndex, OtherUndefinedBehaviour], with_sanitizers),
            build(&[Overflow, ArrayIndex, VectorIndex], with_own_handlers),
            build(&[VectorIndex], vec![compile(&[]), link(&[])]),
        ]
    } else {
        vec![
            build(&[Address, Overflow, ArrayIndex, OtherUndefinedBehaviour], with_sanitizers),
            build(&[Overflow, ArrayIndex], with_own_handlers),
        ]
    }
}
