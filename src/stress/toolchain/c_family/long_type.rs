//! Finds a plain `long` in C or C++ source, which means one that is not part of `long long` or `long double`. That type
//! has 32 bits on the judge and 64 bits on most other systems, so a program can pass here and overflow there.

use std::collections::HashMap;

/// The words that can be part of the same type as `long`.
const TYPE_WORDS: [&str; 7] = ["long", "double", "int", "signed", "unsigned", "const", "volatile"];

/// Returns the line of the first plain `long`, or of the first number with that type, such as `1L`.
pub fn first_plain_long(text: &str) -> Option<usize> {
    let tokens = tokens(text);
    // After `#define long …`, the word means another type.
    if tokens.windows(2).any(|pair| pair[0].1 == "define" && pair[1].1 == "long") {
        return None;
    }
    let tokens = with_type_macros_expanded(&tokens);
    let mut types = tokens.chunk_by(|one, next| TYPE_WORDS.contains(&one.1) && TYPE_WORDS.contains(&next.1));
    let plain = types.find(|words| {
        let count = |wanted| words.iter().filter(|&&(_, word)| word == wanted).count();
        (count("long") == 1 && count("double") == 0) || is_a_long_number(words[0].1)
    })?;
    let (offset, _) = plain[0];
    Some(1 + text[..offset].matches('\n').count())
}

/// Replaces each macro that stands for a type, as `dbl` does after `#define dbl double`. Its definition is left out.
fn with_type_macros_expanded<'a>(mut tokens: &[(usize, &'a str)]) -> Vec<(usize, &'a str)> {
    let (mut macros, mut expanded) = (HashMap::<&str, Vec<&str>>::new(), Vec::new());
    while let [(offset, word), rest @ ..] = tokens {
        let expand = |word| macros.get(word).cloned().unwrap_or(vec![word]);
        tokens = rest;
        if let ("define", [(_, name), body @ ..]) = (*word, rest) {
            let length = body.iter().take_while(|(_, word)| *word != "\n").count();
            let words: Vec<&str> = body[..length].iter().flat_map(|(_, word)| expand(word)).collect();
            if words.iter().all(|word| TYPE_WORDS.contains(word)) {
                macros.insert(name, words);
                tokens = &body[length..];
            }
        } else {
            expanded.extend(expand(word).into_iter().map(|word| (*offset, word)));
        }
    }
    expanded
}

/// Says whether a token is a whole number with exactly one `L` in its suffix.
fn is_a_long_number(word: &str) -> bool {
    let word = word.to_ascii_lowercase();
    let digits = word.trim_end_matches(['l', 'u']);
    let is_whole = digits.starts_with("0x") || !digits.contains(['.', 'e']);
    let suffix = &word[digits.len()..];
    word.starts_with(|first: char| first.is_ascii_digit()) && is_whole && suffix.matches('l').count() == 1
}

/// Splits source into tokens, each with its byte offset. Comments and white space are left out, and a quoted string is
/// one token. The newline that ends a preprocessor directive is a token, so that no type continues past it.
fn tokens(text: &str) -> Vec<(usize, &str)> {
    let (mut tokens, mut at, mut in_a_directive) = (Vec::new(), 0, false);
    while let Some(first) = text[at..].chars().next() {
        let token = &text[at..at + token_length(&text[at..], first)];
        let ends_a_directive = in_a_directive && first == '\n';
        in_a_directive = first == '#' || (in_a_directive && !ends_a_directive);
        if ends_a_directive || !(first.is_whitespace() || token.starts_with("//") || token.starts_with("/*")) {
            tokens.push((at, token));
        }
        at += token.len();
    }
    tokens
}

/// Returns the length in bytes of the token or comment at the start of `rest`, whose first character is `first`.
fn token_length(rest: &str, first: char) -> usize {
    let length_through = |end: &str| rest[2..].find(end).map_or(rest.len(), |at| 2 + at + end.len());
    let length_until = |ends: &mut dyn FnMut(char) -> bool| {
        rest.char_indices().skip(1).find(|&(_, character)| ends(character)).map_or(rest.len(), |(at, _)| at)
    };
    match first {
        _ if rest.starts_with("//") => length_until(&mut |character| character == '\n'),
        _ if rest.starts_with("/*") => length_through("*/"),
        _ if rest.starts_with("R\"(") => length_through(")\""),
        '"' | '\'' => {
            let (mut is_escaped, mut is_closed) = (false, false);
            length_until(&mut |character| {
                let has_ended = is_closed || character == '\n';
                is_closed = character == first && !is_escaped;
                is_escaped = character == '\\' && !is_escaped;
                has_ended
            })
        }
        // A number may contain separators and an exponent, as in "1'000" or "1.5e-9L".
        '0'..='9' | '.' if rest.trim_start_matches('.').starts_with(|next: char| next.is_ascii_digit()) => {
            let mut before = first;
            length_until(&mut |character| {
                let is_an_exponents_sign = "eE".contains(before) && "+-".contains(character);
                before = character;
                !(character.is_alphanumeric() || "'.".contains(character) || is_an_exponents_sign)
            })
        }
        _ if first.is_alphabetic() || first == '_' => length_until(&mut |next| !next.is_alphanumeric() && next != '_'),
        _ => first.len_utf8(),
    }
}

#[test]
fn only_a_plain_long_is_found() {
    let without_plain_long = r#"#define ll long long
        #define L long
        #define dbl double
        long dbl f; L L h; L dbl i; unsigned ll j;
        long /* a long way */ long a = 1LL + 2ull + 0xLL; long int long b; unsigned long
        long c; long double d = 1.0L + 1e-9L + .5L; // long
        auto along = "long \" long"; char quote = '"', *raw = R"(
        long)"; int e = 1'000; auto g = "a long";"#;
    assert_eq!(first_plain_long(without_plain_long), None);
    for with_plain_long in
        ["long x;", "vector<unsigned long int> x;", "x = 1L << 40;", "x = 0xfeUL;", "L x;", "ll a, b; L b;"]
    {
        assert_eq!(first_plain_long(&format!("{without_plain_long}\n{with_plain_long}")), Some(9), "{with_plain_long}");
    }
    assert_eq!(first_plain_long("#define long int64_t\nlong x;"), None);
}
