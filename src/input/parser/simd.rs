//! The inner loop of the fast path. It reads a run of trucks that are in plain digits and are all spaced alike.
//!
//! It uses vector (SIMD) instructions, through the `wide` crate, to avoid a branch for each byte. For each truck it
//! finds the non-digits among the next 32 bytes, which show where the four numbers end. It then checks the separators,
//! and converts the digits of several numbers at once.

use wide::bytemuck::cast;
use wide::{i16x8, u8x16, u16x8};

use crate::model::Truck;

/// The bytes at the start of a truck. Its numbers must end within the first 32, and the rest allow an 8-byte load from
/// any place that is looked at.
type Window = [u8; 48];

/// An ending is compared as one `u64`, so it can have at most this many bytes.
pub const MAX_ENDING_BYTES: usize = 8;

/// The `separator` between a truck's numbers, and the `ending` after its last number.
#[derive(Clone, Copy)]
pub struct Spacing {
    separator: Pattern,
    ending: Pattern,
}

/// A string of `len` bytes, packed into a little-endian `u64`. `mask` has ones in the bits that those bytes use.
#[derive(Clone, Copy)]
struct Pattern {
    packed: u64,
    mask: u64,
    len: usize,
}

impl Spacing {
    /// `separator` must be one character of 1 to 3 bytes, and `ending` must have 1 to [`MAX_ENDING_BYTES`] bytes.
    /// Neither may have a digit.
    pub fn new(separator: &[u8], ending: &[u8]) -> Self {
        let [separator, ending] = [separator, ending].map(|bytes| {
            let packed = bytes.iter().rfold(0, |packed, &byte| packed << 8 | u64::from(byte));
            Pattern { packed, mask: u64::MAX >> (64 - 8 * bytes.len()), len: bytes.len() }
        });
        Self { separator, ending }
    }
}

/// Appends the trucks at the start of `text` to `trucks`, and returns how many bytes they took. It stops when `trucks`
/// has `total` items, at anything unusual, or when less than a [`Window`] of text is left.
pub fn read_trucks(text: &[u8], spacing: Spacing, cities: u32, total: usize, trucks: &mut Vec<Truck>) -> usize {
    // The loop is faster when the separator's width is a constant, so it is compiled once for each width.
    match spacing.separator.len {
        1 => read_with_separator_width::<1>(text, spacing, cities, total, trucks),
        2 => read_with_separator_width::<2>(text, spacing, cities, total, trucks),
        _ => read_with_separator_width::<3>(text, spacing, cities, total, trucks),
    }
}

// If this is inlined, the loop runs out of registers and gets slower.
#[inline(never)]
fn read_with_separator_width<const WIDTH: usize>(
    text: &[u8],
    spacing: Spacing,
    cities: u32,
    total: usize,
    trucks: &mut Vec<Truck>,
) -> usize {
    // The digit conversion assumes a little-endian machine. On any other, the general path reads every truck.
    let mut rest = if cfg!(target_endian = "little") { text } else { return 0 };
    for _ in trucks.len()..total {
        let Some((numbers, len)) = rest.first_chunk().and_then(|window| parse_truck::<WIDTH>(window, spacing)) else {
            break;
        };
        let Ok(truck) = Truck::new_on_road(cities, numbers) else { break };
        trucks.push(truck);
        rest = &rest[len..];
    }
    text.len() - rest.len()
}

/// Parses the truck at the start of `window`. Returns its four numbers and its length in bytes, with the ending.
/// `WIDTH` is the separator's length in bytes.
#[inline]
fn parse_truck<const WIDTH: usize>(window: &Window, spacing: Spacing) -> Option<([u32; 4], usize)> {
    // Bit i is set if byte i is not a digit. The upper 32 bits are set too, so that four ends are always found.
    let mut non_digit_bits = u64::from(non_digits(window, 0) | non_digits(window, 16) << 16) | u64::MAX << 32;
    let ends = [(); 4].map(|()| {
        let end = non_digit_bits.trailing_zeros() as usize;
        // Clear the lowest set bit once for each byte of the separator.
        (0..WIDTH).for_each(|_| non_digit_bits &= non_digit_bits - 1);
        end
    });
    let starts = [0, ends[0] + WIDTH, ends[1] + WIDTH, ends[2] + WIDTH];
    // This is each number's length minus one. For an empty number it wraps around, so the same test rejects that too.
    let last_digit: [usize; 4] = std::array::from_fn(|number| ends[number].wrapping_sub(starts[number] + 1));
    // A city may have 4 digits, a consumption 12, and the refuels 8.
    if (last_digit[0] | last_digit[1]) >= 4 || last_digit[2] >= 12 || last_digit[3] >= 8 {
        return None;
    }
    let is_separator = |&at: &usize| window[at..at + WIDTH] == spacing.separator.packed.to_le_bytes()[..WIDTH];
    if !ends[..3].iter().all(is_separator) || load_u64(window, ends[3]) & spacing.ending.mask != spacing.ending.packed {
        return None;
    }

    // These load a number's digits and shift them to the high end of 4 or 8 bytes, which pads the number with leading
    // zeros.
    let align_in_u32 = |from: usize, to: usize| (load_u64(window, from) << (32 - 8 * (to - from))) as u32;
    let align_in_u64 = |from: usize, to: usize| load_u64(window, from) << (64 - 8 * (to - from));
    // A consumption may have more than eight digits, so it is split into its last eight digits and those before them.
    let split = starts[2] + last_digit[2].saturating_sub(7);
    let short_numbers = [align_in_u32(0, ends[0]), align_in_u32(starts[1], ends[1]), align_in_u32(starts[2], split), 0];
    let [start, finish, consumption_high, _] = four_digit_groups(cast(short_numbers));
    let long_numbers = [align_in_u64(split, ends[2]), align_in_u64(starts[3], ends[3])];
    let [consumption_middle, consumption_low, refuels_high, refuels_low] = four_digit_groups(cast(long_numbers));
    let last_eight_digits = consumption_middle * 10_000 + consumption_low;
    let consumption = u32::try_from(u64::from(consumption_high) * 100_000_000 + u64::from(last_eight_digits)).ok()?;
    Some(([start, finish, consumption, refuels_high * 10_000 + refuels_low], ends[3] + spacing.ending.len))
}

/// Returns one bit for each of the 16 bytes from offset `at`. The bit is set if the byte is not a digit.
#[inline]
fn non_digits(window: &Window, at: usize) -> u32 {
    let bytes = u8x16::new(window[at..at + 16].try_into().unwrap());
    // Digits become 118 to 127, and every other byte becomes 128 or more. The mask collects each byte's top bit.
    (bytes - u8x16::splat(b'0')).saturating_add(u8x16::splat(127 - 9)).to_bitmask()
}

#[inline]
fn load_u64(window: &Window, at: usize) -> u64 {
    u64::from_le_bytes(window[at..at + 8].try_into().unwrap())
}

/// Converts 16 ASCII digits into four numbers of four digits each. A zero byte counts as the digit 0.
#[inline]
fn four_digit_groups(digits: u16x8) -> [u32; 4] {
    // Each 16-bit lane holds two digits, a and b. The multiplication puts 10a + b in its high byte.
    let pairs = ((digits & u16x8::splat(0x0f0f)) * u16x8::splat(10 << 8 | 1)) >> 8u32;
    // The dot product joins each two neighbouring pairs, p and q, into 100p + q.
    cast(cast::<u16x8, i16x8>(pairs).dot(i16x8::new([100, 1, 100, 1, 100, 1, 100, 1])))
}
