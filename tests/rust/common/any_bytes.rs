//! The checks that the reader must pass on any bytes at all. The property tests and the fuzzer both use them.
//!
//! The reader must not panic, its errors must be short and printable, an accepted input must be solvable, and the fast
//! path must agree with the general path.

use trucks_and_cities::{read, read_strict, solve, tank};

pub fn check(bytes: &[u8]) {
    let strict = read_strict(bytes);
    for error in [read(bytes).err(), strict.clone().err()].into_iter().flatten() {
        let shown = error.place.iter().flat_map(|place| place.excerpt.clone()).chain([error.to_string()]);
        for text in shown {
            assert!(text.chars().count() < 300 && !text.contains(char::is_control), "{text:?}");
        }
    }
    if let Ok(reading) = read(bytes) {
        let tank = tank(reading.problem());
        assert!(strict.is_err() || reading.notices(tank).is_empty(), "a contest test has no notices");
        assert_eq!(solve(reading.into_problem()).tank(), tank);
    }

    // A comment at the end of every line turns the fast path off, and must not change the result.
    let is_text = |text: &&str| !text.contains(['\0', '\x1a']);
    if let Some(text) = str::from_utf8(bytes).ok().filter(is_text) {
        let commented = text.replace("\r\n", "\n").replace(['\r', '\n'], "#\n") + "#";
        let result = |text: &str| read(text.as_bytes()).map(|it| it.into_problem()).map_err(|error| error.to_string());
        assert_eq!(result(text), result(&commented));
    }
}
