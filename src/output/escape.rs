//! A user's text, made harmless for each format.

use std::fmt::Write;

/// The text with each character that could move the cursor, end a comment or break XML made harmless.
pub fn printable(text: &str) -> String {
    let harmful = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{fffe}' | '\u{ffff}');
    text.replace(harmful, " ")
}

/// Text that typesets as itself. A character that pdfLaTeX may lack is written as its code point.
pub fn for_latex(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' | '^' | '~' | '"' | '`' => _ = write!(out, "\\texttt{{\\symbol{{{}}}}}", c as u32),
            '<' | '>' | '|' => out.extend(['$', c, '$']),
            '[' | ']' | '*' | '-' => out.extend(['{', c, '}']),
            ' '..='~' => out.push(c),
            _ => _ = write!(out, "[U+{:04X}]", c as u32),
        }
    }
    out
}
