//! A text buffer that writes numbers quickly, for the reports and the generator, which write millions of them.
//!
//! Its methods can be chained: `buffer.text("Truck ").number(6u32)` appends `Truck 6`. It converts numbers itself,
//! eight digits at a time, because with the `itoa` crate that conversion takes over a third of the time of a CSV run.

/// Long output is written in pieces of about this many bytes, or a few times as many.
pub(crate) const PIECE_BYTES: usize = 1 << 16;

/// A bitwise OR with this turns eight bytes with values from 0 to 9 into the characters `0` to `9`.
const ASCII_ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// UTF-8 text that grows at its end.
#[derive(Default)]
pub(crate) struct Buffer(Vec<u8>);

impl Buffer {
    pub fn with_capacity(bytes: usize) -> Self {
        Self(Vec::with_capacity(bytes))
    }

    /// Appends the text as it is.
    #[inline]
    pub fn text(&mut self, text: &str) -> &mut Self {
        self.0.extend_from_slice(text.as_bytes());
        self
    }

    /// Appends the number in decimal.
    // In WebAssembly, inlining this at its twenty call sites would add kilobytes to the web page.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn number(&mut self, number: impl Into<u64>) -> &mut Self {
        // The number is written in groups of eight digits. Only the first group drops its leading zeros.
        const GROUP: u64 = 100_000_000;
        let number = number.into();
        if number < GROUP {
            self.unpadded_group(number)
        } else if number < GROUP * GROUP {
            self.unpadded_group(number / GROUP).padded_group(number % GROUP)
        } else {
            self.unpadded_group(number / GROUP / GROUP)
                .padded_group(number / GROUP % GROUP)
                .padded_group(number % GROUP)
        }
    }

    /// Appends a number below 10^8 without leading zeros.
    #[inline]
    fn unpadded_group(&mut self, number: u64) -> &mut Self {
        // This bit is in the last digit's byte. It stops the count of zeros there, so the number 0 keeps one digit.
        const LAST_DIGIT_BIT: u64 = 1 << 56;
        let digits = eight_digits(number);
        let leading_zeros = (digits | LAST_DIGIT_BIT).trailing_zeros() / 8;
        let characters = (digits | ASCII_ZEROS) >> (8 * leading_zeros);
        // Appending all eight bytes and then removing some is quicker than a copy whose length varies.
        self.0.extend_from_slice(&characters.to_le_bytes());
        self.0.truncate(self.0.len() - leading_zeros as usize);
        self
    }

    /// Appends a number below 10^8 as exactly eight digits.
    #[inline]
    fn padded_group(&mut self, number: u64) -> &mut Self {
        self.0.extend_from_slice(&(eight_digits(number) | ASCII_ZEROS).to_le_bytes());
        self
    }

    /// Appends one line of a contest input: the numbers with spaces between them, and a line break after the last.
    pub fn line(&mut self, numbers: &[u32]) -> &mut Self {
        for (index, &number) in numbers.iter().enumerate() {
            self.number(number).text(if index + 1 < numbers.len() { " " } else { "\n" });
        }
        self
    }

    /// Appends each item with `write_item`, and puts a comma and a space between the items.
    pub fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        write_item: impl Fn(&mut Self, T) -> &mut Self,
    ) -> &mut Self {
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.text(", ");
            }
            write_item(self, item);
        }
        self
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}

/// Returns the eight decimal digits of a number below 10^8, one in each byte, with the first digit in the lowest byte.
///
/// The number is split three times: 12345678 becomes 1234 and 5678, then 12, 34, 56 and 78, and then single digits.
/// The parts lie side by side in one `u64`, so one multiplication and one shift divide all of them at once.
#[inline]
fn eight_digits(number: u64) -> u64 {
    let four_digit_parts = (number / 10_000) | (number % 10_000) << 32;
    // For a part below 10,000, multiplying by 10,486 / 2^20 divides by 100. The mask keeps only the quotients.
    let hundreds = ((four_digit_parts * 10_486) >> 20) & 0x7f_0000_007f;
    let two_digit_parts = hundreds | (four_digit_parts - 100 * hundreds) << 16;
    // For a part below 100, multiplying by 103 / 2^10 divides by 10.
    let tens = ((two_digit_parts * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | (two_digit_parts - 10 * tens) << 8
}

#[test]
fn numbers_are_written_as_the_standard_library_writes_them() {
    // Multiplying by 10,001 repeats four digits, so both halves of a group take every value.
    let every_half = (0..10_000).map(|half| half * 10_001);
    let around_powers_of_ten = (0..20).flat_map(|power| [10u64.pow(power) - 1, 10u64.pow(power)]);
    for number in every_half.chain(around_powers_of_ten).chain([u64::MAX]) {
        assert_eq!(Buffer::default().number(number).bytes(), number.to_string().as_bytes());
    }
}
