//! The generator, natively and in the browser.

use trucks_and_cities::{Recipe, Shape, read, read_strict, solve};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

fn generate(shape: Shape, cities: u32, trucks: u32, seed: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    Recipe::new(shape, cities, trucks, seed).unwrap().write(&mut bytes).unwrap();
    bytes
}

/// Share links hold only a recipe, so these must never change. A new behaviour is a new shape.
#[test]
fn the_bytes_are_pinned() {
    let fnv = |bytes: Vec<u8>| {
        bytes
            .iter()
            .fold(0xcbf2_9ce4_8422_2325u64, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    };
    for (name, hash) in [
        ("small", 0x9c7c3fd3a91ac591),
        ("random", 0xb47fc942f0e2face),
        ("few-stops", 0x5ea3ebc8a091b067),
        ("tight", 0x9d93a8aa12b283f6),
        ("rising", 0xd9bccb409314f7a4),
        ("long-haul", 0x19efd05c20f82b9f),
    ] {
        let shape = Shape::named(name).unwrap();
        let inputs = [generate(shape, 2, 5, 0), generate(shape, 400, 5000, 1), generate(shape, 4999, 9, u64::MAX)];
        assert_eq!(fnv(inputs.concat()), hash, "{name}");
    }
}

#[test]
fn every_shape_is_a_contest_test_at_the_contests_sizes() {
    for &shape in Shape::ALL {
        for cities in (2..20).chain([399, 400]) {
            read_strict(&generate(shape, cities, 300, cities.into())).unwrap();
        }
        assert_eq!(read(&generate(shape, 5000, 300, 1)).unwrap().notices(0).len(), 1, "only the count is outside");
    }
}

#[test]
fn rising_rises() {
    let solution = solve(read(&generate(Shape::Rising, 50, 500, 1)).unwrap().into_problem());
    assert!((1..500).all(|truck| solution.need(truck) < solution.need(truck + 1)));
}
