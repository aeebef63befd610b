//! Examples of each kind of input that the reader must accept or refuse, with the result expected for each. Most are
//! the problem's sample, written in another way. These tests run both natively and in a browser.

use crate::common::SAMPLE;
use trucks_and_cities::{Cause, read, read_strict, tank};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

/// Asserts that the bytes are read as the problem's sample, without any notice.
#[track_caller]
fn assert_is_sample(bytes: impl AsRef<[u8]>) {
    let shown = String::from_utf8_lossy(bytes.as_ref());
    let reading = read(bytes.as_ref()).unwrap_or_else(|error| panic!("{error} in {shown:?}"));
    assert_eq!(reading.problem(), read(SAMPLE.as_bytes()).unwrap().problem(), "{shown:?}");
    assert_eq!(reading.notices(55), [], "{shown:?}");
}

/// Asserts that the text is refused with an error that starts with `message`.
#[track_caller]
fn assert_refused(text: &str, message: &str) {
    let error = read(text.as_bytes()).err().unwrap_or_else(|| panic!("{text:?} was read")).to_string();
    assert!(error.starts_with(message), "{text:?} gave: {error}");
}

/// Returns the sample with `rewrite` applied to each of its lines.
fn sample_with_each_line(rewrite: impl Fn(&str) -> String) -> String {
    SAMPLE.lines().map(|line| rewrite(line) + "\n").collect()
}

/// Reads and solves the text, and returns its notices as the user sees them.
fn notices(text: &str) -> Vec<String> {
    let reading = read(text.as_bytes()).unwrap();
    reading.notices(tank(reading.problem())).iter().map(ToString::to_string).collect()
}

#[test]
fn encodings() {
    for byte_order_mark in ["", "\u{feff}"] {
        let text = format!("{byte_order_mark}Пример 样例 🚚\n{SAMPLE}");
        assert_is_sample(&text);
        assert_is_sample(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_is_sample(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
        assert_is_sample(text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect::<Vec<_>>());
        assert_is_sample(text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect::<Vec<_>>());
    }
    // These titles are in Windows-1252, Windows-1251, GBK and Shift JIS.
    for title in [&b"Entr\xe9e 1\n"[..], b"\xc2\xf5\xee\xe4\n", b"\xd1\xf9\xc0\xfd 1\n", b"\x93\xfc\x97\xcd\x97\xe1\n"]
    {
        assert_is_sample([title, SAMPLE.as_bytes()].concat());
    }
    assert_is_sample(SAMPLE.bytes().map(|byte| if byte == b' ' { 0xa0 } else { byte }).collect::<Vec<_>>());

    let utf16: Vec<u8> = "\u{feff}2 1\n1 2\n1 2 3 10".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(read(&utf16[..utf16.len() - 1]).is_err(), "half of the last digit is gone");
    assert_eq!(read(b"PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0b\xee").unwrap_err().cause, Cause::NotText);
}

#[test]
fn spaces_separators_and_line_ends() {
    for space in
        ["\t", "   ", "\u{b}", "\u{2003}", "\u{202f}", "\u{3000}", " \u{200e}", ",", ", ", "，", "、", ";", " | "]
    {
        assert_is_sample(SAMPLE.replace(' ', space));
    }
    for end in ["\r", "\r\n", "\r\r\n", "\u{85}", "\u{2028}", " ", ";;;\n", ",\n"] {
        assert_is_sample(SAMPLE.replace('\n', end));
    }
    for (open, between, close) in [
        ("\"", "\",\"", "\""),
        ("“", "”;“", "”"),
        ("'", "','", "'"),
        ("=\"", "\",=\"", "\""),
        ("\"", " ", "\""),
        ("[", ", ", "],"),
        ("(", ", ", ")"),
        ("| ", " | ", " |"),
        ("> ", " ", ""),
        ("`", " ", "`"),
    ] {
        assert_is_sample(sample_with_each_line(|line| format!("{open}{}{close}", line.replace(' ', between))));
    }
    assert_is_sample(SAMPLE.replace("2 5 7 10 14 15 17", "2,5,7,10,14,15,17"));
    let tokens: Vec<&str> = SAMPLE.split_whitespace().collect();
    for width in [1, 2, 3, 5, 6, 7, 9, 12] {
        assert_is_sample(tokens.chunks(width).map(|line| line.join(" ") + "\n").collect::<String>());
    }
}

#[test]
fn titles_labels_and_comments() {
    for title in
        ["1101F Trucks and Cities", "Test: #5, time: 30 ms", "2026-01-31", "输入样例 #1", "sep=;", "1. Sample", "~~~"]
    {
        assert_is_sample(format!("{title}\n{SAMPLE}"));
    }
    for label in
        ["a1 a2 a3", "Грузовики:", "6 trucks", "Trucks: 6", "Trucks (6)", "|---|---|", "// 1 2 3 4", "And so on..."]
    {
        assert_is_sample(SAMPLE.replace("1 3 10 0", &format!("{label}\n1 3 10 0")));
    }
    for end in
        ["\x1a", "\0", "Sample Output 1", "Note\nthe 1-st truck must arrive at position 7 from 2 without refuelling"]
    {
        assert_is_sample(format!("{SAMPLE}{end}"));
    }
    assert_is_sample(sample_with_each_line(|line| format!("Row 1: {line} /* 2 */")));
}

#[test]
fn spellings_of_a_number() {
    let consumption = |token: &str| {
        let reading = read(format!("2;1\n1;2\n1;2;{token};0\n").as_bytes());
        reading.map(|reading| reading.problem().trucks()[0].consumption()).ok()
    };
    let million = [
        "+1000000",
        "0001000000",
        "1000000.",
        "1000000.000",
        "1000000,0",
        "1e6",
        "0.1E7",
        "10000000e-1",
        "1,000,000",
        "1.000.000",
        "1.000.000,00",
        "\"1,000,000.00\"",
        "1_000_000",
        "1’000’000",
        "1\u{202f}000\u{202f}000",
        "１００００００",
        "١٠٠٠٠٠٠",
        "१००००००",
        "𝟏𝟎𝟎𝟎𝟎𝟎𝟎",
        "1000\u{200b}000",
    ];
    for token in million {
        assert_eq!(consumption(token), Some(1_000_000), "{token}");
    }
    let refused = [
        "1,000",
        "12.000",
        "\"1,000\"",
        "1,5",
        ",5",
        ".5",
        "1e-1",
        "1,00,000",
        "1.000,000.000",
        "−5",
        "–5",
        "5-",
        "(5)",
        "10⁹",
        "10^9",
        "2*3",
        "0x10",
        "5%",
        "5k",
        "1e",
        "e5",
        "+",
        "½",
        "#REF!",
        "4294967296",
        "1e999",
        "1 000",
    ];
    for token in refused {
        assert_eq!(consumption(token), None, "{token}");
    }
    assert_refused("2,1\n1,2\n1,2,1,000,000,0\n", "line 3: Truck 1 has 6 numbers, but it should have 4");
}

#[test]
fn an_error_names_the_line_and_the_likely_cause() {
    for (from, to, message) in [
        ("7 6\n", "7 6x\n", "line 1: \"6x\" is not a number"),
        ("7 6\n", "7 6 1\n", "line 1: The first line has 3 numbers, but it should have 2"),
        ("7 6\n", "1\n7 6\n", "line 1: The first line has 1 number, but it should have 2"),
        ("7 6\n", "Input 1\n", "line 2: The first line seems to be missing"),
        ("7 6\n", "6 7\n", "line 1: The first line announces 6 cities, but the input has 7 positions. The two numbers"),
        ("7 6\n", "8 6\n", "line 2: The first line announces 8 cities, but the input has 7 positions"),
        ("7 6\n", "11 6\n", "line 1: The first line announces 11 cities, but the input has 7 positions"),
        ("7 6\n", "13 6\n", "line 1: The first line announces 13 cities, but the input has 7 positions"),
        ("7 6\n", "5001 6\n", "line 1: The number of cities is 5001. It must be from 2 to our limit of 5000"),
        (
            "7 6\n",
            "7 99999999999\n",
            "line 1: The number of trucks is 99999999999. It must be from 1 to our limit of 3000000",
        ),
        ("7 6\n", "7 3000000\n", "line 8: The first line announces 3000000 trucks, but the input ends after 6"),
        ("2 5 7 10 14 15 17\n", "", "line 2: This line looks like a truck"),
        ("15 17\n", "15 …\n", "line 2: The test is cut off"),
        ("1 5 11 2\n", "...\n", "line 8: The test is cut off"),
        (
            "1 5 11 2\n",
            "# a comment so long that the fast path reads every truck above it\n",
            "line 7: The first line announces 6 trucks, but the input ends after 5",
        ),
        ("0\n1 7", "\n0 1 7", "line 3: Truck 1 has 3 numbers, but it should have 4"),
        ("1 3 10 0", "l 3 10 0", "line 3: \"l\" is not a number. It has a letter that looks like a digit"),
        ("1 3 10 0", "1 3 10 0 fast", "line 3: \"fast\" is not a number. If it starts a comment"),
        (
            "1 3 10 0",
            "one three ten 0",
            "line 3: The first line announces 6 trucks, but the input ends after 5 trucks. Line 3 was",
        ),
        ("11 2\n", "11\n55\n", "line 8: Truck 6 has 3 numbers, but it should have 4"),
        ("11 2\n", "11 2 55\n", "line 8: Truck 6 has 5 numbers, but it should have 4"),
        (
            "11 2\n",
            "11 2\n55\n56\n",
            "line 10: The first line announces 6 trucks, but there are more numbers after truck 6",
        ),
    ] {
        assert_refused(&SAMPLE.replacen(from, to, 1), message);
    }
}

#[test]
fn one_notice_for_each_kind() {
    assert_eq!(
        notices("2 3\n0 2000000000\n1 2 1.23E+09 3\n1 2 2E+09 9\n1 2 1 9\nAnswer: -5\n"),
        [
            "line 3: \"1.23E+09\" is read as 1230000000. A spreadsheet may have rounded this number. Check its last digits.",
            "The contest's limits for city 1's position are 1 to 1000000000. Here it is 0. \
             1 more value of this kind is outside the limits.",
            "The contest's limits for truck 1's consumption are 1 to 1000000000. Here it is 1230000000. \
             1 more value of this kind is outside the limits.",
            "The contest's limits for truck 1's number of refuels are 0 to 2. Here it is 3. \
             2 more values of this kind are outside the limits.",
            "The expected answer below the trucks, -5, is wrong. The answer is 4000000000000000000.",
        ]
    );
    let log = format!("Input\n{SAMPLE}Output\n54\nAnswer\n55\nChecker Log\nwrong answer 1st numbers differ\n");
    assert_eq!(notices(&log), ["The program's output, 54, is wrong. The judge's answer, 55, agrees with ours."]);
    assert!(notices("3 1 1 2 3 1 3 1\n2\n")[0].contains("If it is the answer, then a number is missing"));
}

#[test]
fn strict_reading_accepts_only_a_contest_test() {
    assert!(read_strict(SAMPLE.as_bytes()).is_ok());
    for (from, to, message) in [
        ("7 6", "\u{feff}7 6", "line 1: The contest's layout needs \"7\" here. The input has a byte-order mark."),
        (
            "7 6\n",
            "7 6\r\n",
            "line 1: The contest's layout needs a line feed here. The input has a carriage return (a Windows line end).",
        ),
        ("2 5", "2  5", "line 2: The contest's layout needs \"5\" here. The input has a space."),
        ("2 5", "02 5", "line 2: The contest's layout needs \"2\" here. The input has \"02\"."),
        ("2 5", "0 5", "line 2: The contest allows 1 to 1000000000 for city 1's position. Here it is 0."),
        ("12 7", "12 8", "line 4: The contest allows 0 to 7 for truck 2's number of refuels. Here it is 8."),
        ("11 2\n", "11 2", "line 8: The contest's layout needs a line feed here. The input has the end of the input."),
        (
            "11 2\n",
            "11 2\n\n",
            "line 9: The contest's layout needs the end of the input here. The input has a line feed.",
        ),
    ] {
        assert_eq!(read_strict(SAMPLE.replacen(from, to, 1).as_bytes()).unwrap_err().to_string(), message);
    }
}
