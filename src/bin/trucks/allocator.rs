//! The command's memory allocator. When memory runs out, it says so and exits. Rust's own reaction is to abort.

use std::alloc::{GlobalAlloc, Layout};

use mimalloc::MiMalloc;

use crate::error::print_to_stderr;

const OUT_OF_MEMORY_STATUS: i32 = 3;

/// mimalloc asks the system for huge pages. With small pages, page faults took a quarter of a full-size run.
struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

#[allow(unsafe_code, reason = "each call goes to mimalloc unchanged, and so does its result")]
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        exit_if_null(unsafe { MiMalloc.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        exit_if_null(unsafe { MiMalloc.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        exit_if_null(unsafe { MiMalloc.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { MiMalloc.dealloc(memory, layout) }
    }
}

/// Standard error has no buffer, so printing to it needs no memory.
fn exit_if_null(memory: *mut u8) -> *mut u8 {
    if memory.is_null() {
        print_to_stderr("error", "There is not enough memory for this input. Close other programs, and try again.");
        std::process::exit(OUT_OF_MEMORY_STATUS);
    }
    memory
}
