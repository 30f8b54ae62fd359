//! From the bytes of a file to its text.

use std::borrow::Cow;

/// The text of a file as people save it, with `\n` for every line end and no byte-order mark.
///
/// UTF-16 and UTF-32 are known by their byte-order mark, and UTF-16 also by an ASCII first character.
/// Anything else is UTF-8, in which a stray byte is read as Windows-1252, and so as Latin-1.
///
/// ```
/// assert_eq!(wtate_kernels::io::decode(b"\xef\xbb\xbfcaf\xe9\r\n"), "café\n");
/// ```
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..0x80, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..0x80, ..] => utf16(bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => utf8(rest),
    };
    if has_byte(&text, |byte| byte == b'\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }
}

/// Whether a byte of a text passes a test. It has no branch for each byte, so that the compiler uses vectors.
pub(super) fn has_byte(text: &str, test: impl Fn(u8) -> bool) -> bool {
    text.as_bytes().chunks(4096).any(|part| part.iter().fold(false, |any, &byte| any | test(byte)))
}

fn utf8(bytes: &[u8]) -> Cow<'_, str> {
    /// The bytes 0x80 to 0x9f.
    const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let stray = |&byte: &u8| WINDOWS.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(byte.into());
    bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(stray))).collect()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (units, rest) = bytes.as_chunks();
    replacing(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Cow<'static, str> {
    let (units, rest) = bytes.as_chunks();
    replacing(units.iter().copied().map(unit).map(char::from_u32), rest)
}

/// Broken characters, and a broken end, become U+FFFD, which no reader accepts outside a comment.
fn replacing(characters: impl Iterator<Item = Option<char>>, rest: &[u8]) -> Cow<'static, str> {
    characters.chain(rest.first().map(|_| None)).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
