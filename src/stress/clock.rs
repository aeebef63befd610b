//! Helps to notice a program that fails by chance. Many programs seed their random numbers with the current second, as
//! `srand(time(0))` does. All runs of such a program within one second agree, so a repeat must wait for a later second.

use std::thread;
use std::time::{Duration, SystemTime};

use super::{start_timer, was_interrupted};

/// A program that reads the clock or uses random numbers has one of these in a name, in any of our languages.
const CLOCK_WORDS: [&str; 6] = ["time", "clock", "chrono", "rand", "seed", "shuffle"];
/// C's `time` may lag behind the exact clock by one tick of the system's timer. This margin is several ticks.
const MARGIN: Duration = Duration::from_millis(50);

/// Says whether a source may depend on the clock. If it cannot, its repeats need not wait.
pub fn may_be_read_by(source: &str) -> bool {
    let source = source.to_ascii_lowercase();
    CLOCK_WORDS.iter().any(|word| source.contains(word))
}

pub fn wait_for_next_second() {
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    let rest_of_second = Duration::from_secs(now.as_secs() + 1) - now;
    let is_waiting = start_timer(rest_of_second + MARGIN);
    while is_waiting() && !was_interrupted() {
        thread::sleep(MARGIN / 5);
    }
}
