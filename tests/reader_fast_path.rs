//! The reader's fast path against its plain one, which takes every line that is spaced with form feeds.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::strategies::{problems, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use trucks_and_cities::read;

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn numbers_of_every_width_read_back(
        numbers in prop::collection::vec((1..5000u32, any::<u32>(), 0..32u32, any::<u32>(), 0..32u32, 0..13usize), 1..30),
    ) {
        let trucks: Vec<_> = numbers.iter().map(|&(s, c, cut, r, by, _)| [s, 5000, (c >> cut).max(1), r >> by]).collect();
        let problem = common::problem(&(1..=5000).collect::<Vec<_>>(), &trucks);
        let mut text = common::text(&common::rows(&problem)[..2]);
        for ([s, f, c, r], &(.., width)) in trucks.iter().zip(&numbers) {
            text += &format!("{s} {f} {c:0width$} {r}\n");
        }
        prop_assert_eq!(read(text.as_bytes()).unwrap().into_problem(), problem);
    }

    #[test]
    fn a_damaged_input_gets_the_same_verdict_from_both(
        problem in problems(30, 30),
        ending in prop::sample::select(&["\n", "\r\n", " \n", "\r", "\n\n", " "][..]),
        damage in prop::collection::vec((any::<Index>(), prop::sample::select(&b"0123456789 \n/:.-e\xb1"[..]), any::<bool>()), 0..3),
    ) {
        let mut fast = common::text(&common::rows(&problem)).replace('\n', ending).into_bytes();
        for (at, byte, insert) in damage {
            let at = at.index(fast.len());
            fast.splice(at..at + usize::from(!insert), [byte]);
        }
        let plain: Vec<u8> = fast.iter().map(|&byte| if byte == b' ' { 0x0c } else { byte }).collect();
        let verdict = |bytes| read(bytes).map(|reading| reading.into_problem()).map_err(|error| error.to_string());
        prop_assert_eq!(verdict(&fast), verdict(&plain));
    }

    #[test]
    fn wide_spaces_get_the_same_verdict_from_both(
        problem in problems(30, 30),
        space in prop::sample::select(&["\u{a0}", "\u{202f}", "\u{3000}"][..]),
        ending in prop::sample::select(&["\n", "\r\n", "~\n", ";\n"][..]),
        first_space in prop::sample::select(&[" ", ";"][..]),
        damage in prop::collection::vec((any::<Index>(), prop::sample::select(&['1', ' ', '~', '\n', 'é'][..])), 0..3),
    ) {
        let mut text = common::text(&common::rows(&problem)).replacen(' ', first_space, 1).replace('\n', ending);
        for (at, character) in damage {
            text.insert(text.char_indices().nth(at.index(text.chars().count())).unwrap().0, character);
        }
        let fast = text.replace([' ', '~'], space);
        // A comment after every line keeps it off the fast path.
        let plain = fast.replace("\r\n", "\n").replace(['\r', '\n'], "#\n");
        let verdict = |text: &str| read(text.as_bytes()).map(|it| it.into_problem()).map_err(|error| error.to_string());
        prop_assert_eq!(verdict(&fast), verdict(&plain));
    }
}
