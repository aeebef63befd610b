//! These tests check that the generator's output never changes, and that each shape gives valid inputs.
//!
//! They run both natively and, as WebAssembly, in a browser.

use trucks_and_cities::{Recipe, Shape, read, read_strict, solve};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

fn generate(shape: Shape, cities: u32, trucks: u32, seed: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    Recipe::new(shape, cities, trucks, seed).unwrap().write(&mut bytes).unwrap();
    bytes
}

/// Returns the 64-bit FNV-1a hash, which is the same on every platform and with every version of Rust.
fn fnv_hash(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// A share link stores only a recipe, so these hashes must never change. To generate other inputs, add a new shape.
#[test]
fn each_recipe_gives_the_same_bytes_as_in_earlier_releases() {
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
        assert_eq!(fnv_hash(&inputs.concat()), hash, "{name}");
    }
}

#[test]
fn every_shape_keeps_to_the_contests_limits_if_its_size_does() {
    for &shape in Shape::ALL {
        for cities in (2..20).chain([399, 400]) {
            read_strict(&generate(shape, cities, 300, cities.into())).unwrap();
        }
        let notices = read(&generate(shape, 5000, 300, 1)).unwrap().notices(0).len();
        assert_eq!(notices, 1, "only the number of cities is outside the contest's limits");
    }
}

#[test]
fn in_the_rising_shape_each_truck_needs_more_than_the_one_before() {
    let solution = solve(read(&generate(Shape::Rising, 50, 500, 1)).unwrap().into_problem());
    assert!((1..500).all(|truck| solution.need(truck) < solution.need(truck + 1)));
}
