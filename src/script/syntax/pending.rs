//! Lines that arrive one by one, until they end where a statement can.

use super::lexer::{Class, Lexer};
use super::parser::Parser;
use super::source::Source;

/// The text so far. Each line is scanned once, so a long statement takes linear time.
#[derive(Default)]
pub(crate) struct Pending {
    text: String,
    /// The end of the last token that has been counted.
    scanned: usize,
    open_brackets: usize,
    /// Whether that token needs an operand on its right.
    ends_in_operator: bool,
}

impl Pending {
    pub fn len(&self) -> usize {
        self.text.len()
    }

    /// Adds lines, and tells whether the text is now complete. So is one with a fault that no further line can mend.
    pub fn add(&mut self, lines: &str) -> bool {
        self.text.push_str(lines);
        if !lines.ends_with('\n') {
            self.text.push('\n');
        }
        let (start, rest) = (self.scanned, Source::plain("", &self.text[self.scanned..]));
        let mut lexer = Lexer { source: &rest, text: rest.text(), position: 0 };
        loop {
            let Ok(token) = lexer.next() else {
                // The lexer stands before an unknown character, or before a string or a comment that is still open.
                let fault = &rest.text()[lexer.position..];
                return !["\"", "///", "-*"].iter().any(|mark| fault.starts_with(mark));
            };
            match (token.class, token.symbol()) {
                (Class::End, _) => break,
                (_, "(" | "[" | "{") => self.open_brackets += 1,
                (_, ")" | "]" | "}") => self.open_brackets = self.open_brackets.saturating_sub(1),
                _ => {}
            }
            self.ends_in_operator = matches!(token.class, Class::Operator(operator) if operator.binary > 0);
            self.scanned = start + lexer.position;
        }
        self.open_brackets == 0 && !self.ends_in_operator && !Parser::wants_more(&Source::plain("", &*self.text))
    }

    /// The text, which is no longer pending.
    pub fn take(&mut self) -> String {
        std::mem::take(self).text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The number of lines after which the text is first complete.
    fn lines_needed(text: &str) -> Option<usize> {
        let mut pending = Pending::default();
        text.lines().position(|line| pending.add(line)).map(|k| k + 1)
    }

    #[test]
    fn a_statement_ends_where_the_parser_would_end_it() {
        for (text, lines) in [
            ("a = 1\n+ 2", 1),
            ("a = 1 +\n\n2", 3),
            ("f(1, -- )\n2)", 2),
            ("\"a\n(\"", 2),
            ("///a\n\"\n///", 3),
            ("-* (\n*- 1", 2),
            ("if a\nthen b\nelse c", 2),
            ("for i to 3\nlist\ni", 3),
            ("(for i to 3 list i do i\n)", 2),
            ("S_*\n1", 1),
            ("a)\n1", 1),
            ("(a $\n1)", 1),
        ] {
            assert_eq!(lines_needed(text), Some(lines), "{text}");
        }
        assert_eq!(lines_needed("{1,\n2"), None);
    }
}
