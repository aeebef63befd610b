//! The fast path's inner loop: a run of trucks in plain digits, all spaced alike, read with vector instructions.

use wide::bytemuck::cast;
use wide::{i16x8, u8x16, u16x8};

use crate::model::Truck;

/// The bytes that one truck may span, and some more to let a word be loaded anywhere in them.
type Window = [u8; 48];

/// A separator or an ending is compared as one 64-bit word.
pub const MAX_ENDING_BYTES: usize = 8;

/// What stands between a truck's numbers, and after its last.
#[derive(Clone, Copy)]
pub struct Spacing {
    separator: Pattern,
    ending: Pattern,
}

/// A few bytes, as a word.
#[derive(Clone, Copy)]
struct Pattern {
    packed: u64,
    mask: u64,
    len: usize,
}

impl Spacing {
    /// `separator` is a character of 1 to 3 bytes, `ending` has 1 to [`LONGEST_ENDING`], and neither has a digit.
    pub fn new(separator: &[u8], ending: &[u8]) -> Self {
        let [separator, ending] = [separator, ending].map(|bytes| {
            let packed = bytes.iter().rfold(0, |packed, &byte| packed << 8 | u64::from(byte));
            Pattern { packed, mask: u64::MAX >> (64 - 8 * bytes.len()), len: bytes.len() }
        });
        Self { separator, ending }
    }
}

/// Appends the trucks that `text` starts with until there are `total`, and returns how many bytes they took.
pub fn read_trucks(text: &[u8], spacing: Spacing, cities: u32, total: usize, trucks: &mut Vec<Truck>) -> usize {
    // The loop is quicker for knowing the separator's width when it is compiled.
    match spacing.separator.len {
        1 => read_with_separator_width::<1>(text, spacing, cities, total, trucks),
        2 => read_with_separator_width::<2>(text, spacing, cities, total, trucks),
        _ => read_with_separator_width::<3>(text, spacing, cities, total, trucks),
    }
}

#[inline(never)] // Inlined, it runs out of registers.
fn read_with_separator_width<const WIDTH: usize>(
    text: &[u8],
    spacing: Spacing,
    cities: u32,
    total: usize,
    trucks: &mut Vec<Truck>,
) -> usize {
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

#[inline]
fn parse_truck<const WIDTH: usize>(window: &Window, spacing: Spacing) -> Option<([u32; 4], usize)> {
    // The bits past the end stop a search that finds too few.
    let mut non_digit_bits = u64::from(non_digits(window, 0) | non_digits(window, 16) << 16) | u64::MAX << 32;
    let ends = [(); 4].map(|()| {
        let end = non_digit_bits.trailing_zeros() as usize;
        (0..WIDTH).for_each(|_| non_digit_bits &= non_digit_bits - 1);
        end
    });
    let starts = [0, ends[0] + WIDTH, ends[1] + WIDTH, ends[2] + WIDTH];
    // A number's digits, less one: with none, that wraps around and fails too.
    let digits_after_first: [usize; 4] = std::array::from_fn(|number| ends[number].wrapping_sub(starts[number] + 1));
    if (digits_after_first[0] | digits_after_first[1]) >= 4 || digits_after_first[2] >= 12 || digits_after_first[3] >= 8
    {
        return None;
    }
    let is_separator = |&at: &usize| window[at..at + WIDTH] == spacing.separator.packed.to_le_bytes()[..WIDTH];
    if !ends[..3].iter().all(is_separator) || load_u64(window, ends[3]) & spacing.ending.mask != spacing.ending.packed {
        return None;
    }

    // Each number goes to the high end of its lane, which leaves zeros before it.
    let align_in_u32 = |from: usize, to: usize| (load_u64(window, from) << (32 - 8 * (to - from))) as u32;
    let align_in_u64 = |from: usize, to: usize| load_u64(window, from) << (64 - 8 * (to - from));
    // A consumption may be too long for one lane, so its last eight digits go apart from those before.
    let split = starts[2] + digits_after_first[2].saturating_sub(7);
    let [start, finish, consumption_high, _] = four_digit_groups(cast([
        align_in_u32(0, ends[0]),
        align_in_u32(starts[1], ends[1]),
        align_in_u32(starts[2], split),
        0,
    ]));
    let [consumption_middle, consumption_low, refuels_high, refuels_low] =
        four_digit_groups(cast([align_in_u64(split, ends[2]), align_in_u64(starts[3], ends[3])]));
    let consumption = u32::try_from(
        u64::from(consumption_high) * 100_000_000 + u64::from(consumption_middle * 10_000 + consumption_low),
    )
    .ok()?;
    Some(([start, finish, consumption, refuels_high * 10_000 + refuels_low], ends[3] + spacing.ending.len))
}

/// A bit for each of 16 bytes that is not a digit.
#[inline]
fn non_digits(window: &Window, at: usize) -> u32 {
    let bytes = u8x16::new(window[at..at + 16].try_into().unwrap());
    // Only a digit ends up below 128.
    (bytes - u8x16::splat(b'0')).saturating_add(u8x16::splat(127 - 9)).to_bitmask()
}

#[inline]
fn load_u64(window: &Window, at: usize) -> u64 {
    u64::from_le_bytes(window[at..at + 8].try_into().unwrap())
}

/// The values of four groups of four digits: digits become pairs, and pairs fours.
#[inline]
fn four_digit_groups(digits: u16x8) -> [u32; 4] {
    let pairs = ((digits & u16x8::splat(0x0f0f)) * u16x8::splat(10 << 8 | 1)) >> 8u32;
    cast(cast::<u16x8, i16x8>(pairs).dot(i16x8::new([100, 1, 100, 1, 100, 1, 100, 1])))
}
