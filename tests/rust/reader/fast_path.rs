//! Checks that the reader's fast path gives the same result as its general path, on valid and on damaged inputs.
//!
//! There is no switch that turns the fast path off. So each input is also written in an equivalent way that the fast
//! path does not handle, and the two results are compared.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::strategies::{problems, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use trucks_and_cities::read;

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn numbers_of_every_length_are_read_correctly(
        // Each truck has a start, a consumption and its shift, refuels and their shift, and a width to which the
        // consumption is padded. Shifting a random number right gives numbers of every length.
        numbers in prop::collection::vec(
            (1..5000u32, any::<u32>(), 0..32u32, any::<u32>(), 0..32u32, 0..13usize),
            1..30,
        ),
    ) {
        let trucks: Vec<_> = numbers
            .iter()
            .map(|&(start, consumption, consumption_shift, refuels, refuels_shift, _)| {
                [start, 5000, (consumption >> consumption_shift).max(1), refuels >> refuels_shift]
            })
            .collect();
        let problem = crate::common::problem(&(1..=5000).collect::<Vec<_>>(), &trucks);
        let mut text = crate::common::text(&crate::common::rows(&problem)[..2]);
        for ([start, finish, consumption, refuels], &(.., width)) in trucks.iter().zip(&numbers) {
            text += &format!("{start} {finish} {consumption:0width$} {refuels}\n");
        }
        prop_assert_eq!(read(text.as_bytes()).unwrap().into_problem(), problem);
    }

    #[test]
    fn a_damaged_input_gets_the_same_result_from_both_paths(
        problem in problems(30, 30),
        ending in prop::sample::select(&["\n", "\r\n", " \n", "\r", "\n\n", " "][..]),
        damage in prop::collection::vec(
            (any::<Index>(), prop::sample::select(&b"0123456789 \n/:.-e\xb1"[..]), any::<bool>()),
            0..3,
        ),
    ) {
        let mut fast = crate::common::text(&crate::common::rows(&problem)).replace('\n', ending).into_bytes();
        for (at, byte, insert) in damage {
            let at = at.index(fast.len());
            fast.splice(at..at + usize::from(!insert), [byte]);
        }
        // A form feed separates numbers as a space does, but only the general path handles it.
        let general: Vec<u8> = fast.iter().map(|&byte| if byte == b' ' { 0x0c } else { byte }).collect();
        let result = |bytes| read(bytes).map(|reading| reading.into_problem()).map_err(|error| error.to_string());
        prop_assert_eq!(result(&fast), result(&general));
    }

    #[test]
    fn multi_byte_spaces_get_the_same_result_from_both_paths(
        problem in problems(30, 30),
        space in prop::sample::select(&["\u{a0}", "\u{202f}", "\u{3000}"][..]),
        ending in prop::sample::select(&["\n", "\r\n", "~\n", ";\n"][..]),
        first_space in prop::sample::select(&[" ", ";"][..]),
        damage in prop::collection::vec((any::<Index>(), prop::sample::select(&['1', ' ', '~', '\n', 'é'][..])), 0..3),
    ) {
        let mut text = crate::common::text(&crate::common::rows(&problem)).replacen(' ', first_space, 1).replace('\n', ending);
        for (at, character) in damage {
            text.insert(text.char_indices().nth(at.index(text.chars().count())).unwrap().0, character);
        }
        // Above, "~" stands for the multi-byte space.
        let fast = text.replace([' ', '~'], space);
        // A comment at the end of every line turns the fast path off.
        let general = fast.replace("\r\n", "\n").replace(['\r', '\n'], "#\n");
        let result = |text: &str| read(text.as_bytes()).map(|it| it.into_problem()).map_err(|error| error.to_string());
        prop_assert_eq!(result(&fast), result(&general));
    }
}
