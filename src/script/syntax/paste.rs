//! Text as it arrives from a paper or a terminal. Every character keeps its line, and its column on the screen.

use std::borrow::Cow;

use crate::{Result, limits};

/// The ASCII character that a typographic one stands for.
fn plain(c: char) -> char {
    match c {
        '−' | '‐' | '‑' | '‒' | '–' | '﹣' | '－' => '-',
        '“' | '”' | '„' | '‟' | '″' => '"',
        '‘' | '’' | '′' => '\'',
        '∗' | '·' | '⋅' | '×' => '*',
        'ˆ' | '＾' => '^',
        '∕' | '⁄' => '/',
        '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}' => ' ',
        _ if c.is_whitespace() && c != '\n' && !c.is_ascii() => ' ',
        _ => c,
    }
}

/// Replaces Unicode minus signs, spaces and quotation marks.
pub(crate) fn without_typography(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.is_ascii() { text } else { text.chars().map(plain).collect() }
}

/// The first character of [`without_typography`] that is not blank.
pub(crate) fn first_character(text: &str) -> Option<char> {
    text.chars().map(plain).find(|c| !c.is_whitespace())
}

/// Replaces them outside the strings that plain quotation marks enclose within one line, since a script may print those.
pub(crate) fn without_typography_in_code(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    let mut code = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let parts = line.split('"').count();
        for (k, part) in line.split_inclusive('"').enumerate() {
            if k % 2 == 1 && k + 1 < parts { code.push_str(part) } else { code.extend(part.chars().map(plain)) }
        }
    }
    code
}

/// The text of a file, in whichever encoding, without what a terminal or Markdown has put around it.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    limits::FILE_SIZE.check(bytes.len())?;
    Ok(without_fences(without_colours(wtate_kernels::io::decode(bytes))))
}

/// Removes the codes with which a terminal sets colours and moves its cursor.
fn without_colours(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.contains('\x1b') {
        return text;
    }
    let Some((first, rest)) = text.split_once("\x1b[") else { return text };
    let after_code = |part| {
        let code_end = str::trim_start_matches(part, |c: char| c.is_ascii_digit() || c == ';' || c == '?');
        code_end.strip_prefix(|c: char| c.is_ascii_alphabetic()).map_or(["\x1b[", part], |shown| ["", shown])
    };
    [first].into_iter().chain(rest.split("\x1b[").flat_map(after_code)).collect()
}

/// Empties the lines that fence a block of code in Markdown.
fn without_fences(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.trim_start_matches(|c| plain(c).is_whitespace()).starts_with("```") {
        return text;
    }
    text.split_inclusive('\n')
        .map(|line| if line.trim_start_matches(|c| plain(c).is_whitespace()).starts_with("```") { "\n" } else { line })
        .collect()
}
