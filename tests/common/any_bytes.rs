//! What must hold of any bytes at all. The property tests and the fuzzer share it.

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

    // A comment on every line keeps it off the fast path, and must change nothing.
    let is_text = |text: &&str| !text.contains(['\0', '\x1a']);
    if let Some(text) = str::from_utf8(bytes).ok().filter(is_text) {
        let commented = text.replace("\r\n", "\n").replace(['\r', '\n'], "#\n") + "#";
        let verdict = |text: &str| read(text.as_bytes()).map(|it| it.into_problem()).map_err(|error| error.to_string());
        assert_eq!(verdict(text), verdict(&commented));
    }
}
