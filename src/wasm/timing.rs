use wasm_bindgen::JsCast;
use web_sys::Performance;

/// Runs one phase as the User Timing measure `trucks:<name>`, which the browser's profiler shows.
pub(super) fn timed<T>(name: &str, phase: impl FnOnce() -> T) -> T {
    // A page, a worker and Node.js have different global objects, each with a `performance`.
    let found = js_sys::Reflect::get(&js_sys::global(), &"performance".into()).ok();
    let Some(performance) = found.and_then(|value| value.dyn_into::<Performance>().ok()) else { return phase() };
    let name = format!("trucks:{name}");
    // Only the latest is kept, or the list would grow for ever. A failed mark must not fail the phase.
    performance.clear_marks_with_mark_name(&name);
    performance.clear_measures_with_measure_name(&name);
    _ = performance.mark(&name);
    let result = phase();
    _ = performance.measure_with_start_mark(&name, &name);
    result
}
