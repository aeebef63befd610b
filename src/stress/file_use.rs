//! Finds the lines on which a source opens a file. The judge gives the test on standard input and reads the answer
//! from standard output, so such a line may be why a program fails.

/// A line that has one of these, and a name in quotes, opens a file. "open(" is also the end of "freopen(".
const OPENS: [&str; 8] = ["open(", "fstream", "File(", "FileReader", "FileWriter", "FileInput", "FileOutput", "File::"];
/// These open a file for writing if a name comes first, as in `PrintWriter("output.txt")`.
const OPENS_FOR_PRINTING: [&str; 2] = ["PrintWriter(\"", "PrintStream(\""];
const WRITES: [&str; 9] = ["\"w", "'w", "stdout", "ofstream", "Writer", "Output", "PrintStream", "setOut", "create"];

/// The first line that opens a file for reading, and the first that opens one for writing.
#[derive(Default)]
pub struct FileUse {
    pub reads_on_line: Option<usize>,
    pub writes_on_line: Option<usize>,
}

impl FileUse {
    /// Comments do not count. Nor does code between `#if` and `#endif`, which is how people keep it from the judge.
    pub fn of(source: &str) -> Self {
        let mut found = Self::default();
        let mut open_conditions = 0u32;
        for (number, line) in (1..).zip(source.lines()) {
            let code: String = line.split("//").next().unwrap_or_default().split_whitespace().collect();
            let has_any = |words: &[&str]| words.iter().any(|word| code.contains(word));
            let opens_a_file = (has_any(&OPENS) && has_any(&["\"", "'"])) || has_any(&OPENS_FOR_PRINTING);
            if code.starts_with("#if") && !line.trim_start().starts_with("# if ") {
                open_conditions += 1;
            } else if code.starts_with("#endif") {
                open_conditions = open_conditions.saturating_sub(1);
            } else if opens_a_file && open_conditions == 0 && !code.starts_with('#') && !code.contains("/dev/std") {
                let first = if has_any(&WRITES) { &mut found.writes_on_line } else { &mut found.reads_on_line };
                first.get_or_insert(number);
            }
        }
        found
    }
}

#[test]
fn only_a_line_that_really_opens_a_file_counts() {
    for (source, reads, writes) in [
        ("int main() {\nfreopen (\"a\", \"r\", stdin);\nfreopen(\"b\", \"w\", stdout);", Some(2), Some(3)),
        ("#ifndef ONLINE_JUDGE\nifstream in(\"a\");\n#endif\nofstream out(\"b\");", None, Some(4)),
        ("// freopen(\"a\", \"r\", stdin);\n# sys.stdin = open('a')\nopen(0).read()\nopen('/dev/stdin')", None, None),
        ("new Scanner(new File(\"a\"));\nnew PrintWriter(System.out);\nnew PrintWriter(\"b\");", Some(1), Some(3)),
    ] {
        let found = FileUse::of(source);
        assert_eq!((found.reads_on_line, found.writes_on_line), (reads, writes), "{source}");
    }
}
