//! Reports how long each phase of the work takes, through the browser's User Timing API. The measures appear in the
//! browser's profiler.

use wasm_bindgen::JsCast;
use web_sys::Performance;

/// Runs `phase`, and records its duration as the measure `trucks:<name>`.
pub(super) fn timed<T>(name: &str, phase: impl FnOnce() -> T) -> T {
    // A page, a worker and Node.js have different global objects, each with a `performance`.
    let property = js_sys::Reflect::get(&js_sys::global(), &"performance".into()).ok();
    let Some(performance) = property.and_then(|value| value.dyn_into::<Performance>().ok()) else { return phase() };
    let name = format!("trucks:{name}");
    // Only the latest measure is kept, or the browser's list would grow for ever.
    performance.clear_marks_with_mark_name(&name);
    performance.clear_measures_with_measure_name(&name);
    // Errors are ignored, because the work must go on even if it cannot be timed.
    _ = performance.mark(&name);
    let result = phase();
    _ = performance.measure_with_start_mark(&name, &name);
    result
}
