//! Why a run failed: its message on standard error, and its exit code.

use std::io::Write;
use std::path::Path;

use anstyle::{AnsiColor, Style};
use wtate::{Error, ErrorKind, Place};

/// So many characters of a long line are shown on each side of the fault.
const EXCERPT: usize = 50;

const RED: Style = AnsiColor::Red.on_default().bold();
const BLUE: Style = AnsiColor::Blue.on_default().bold();

pub type Outcome = Result<(), Failure>;

/// The exit codes other than 0.
#[derive(Clone, Copy, PartialEq)]
pub enum Code {
    Other = 1,
    Input = 2,
    Limit = 3,
}

pub struct Failure {
    pub code: Code,
    message: String,
    excerpt: Option<Box<Excerpt>>,
    help: Option<String>,
}

/// A line of the input, with the characters at fault.
struct Excerpt {
    file: String,
    line: usize,
    column: usize,
    width: usize,
    text: String,
}

impl Excerpt {
    /// The part of the line to show, and how many of its characters come before the fault and lie in it.
    fn clipped(&self) -> (String, usize, usize) {
        let (start, width) = (self.column.saturating_sub(1), self.width.clamp(1, EXCERPT));
        let skipped = start.saturating_sub(EXCERPT);
        let mut rest = self.text.chars().skip(skipped);
        let shown: String = rest.by_ref().take(start - skipped + width + EXCERPT).collect();
        let dots = |cut: bool| if cut { "..." } else { "" };
        let (before, after) = (dots(skipped > 0), dots(rest.next().is_some()));
        (format!("{before}{shown}{after}"), before.len() + start - skipped, width)
    }
}

/// Text from the input must not steer the terminal.
fn harmless(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

/// Writes a remark to standard error. If that is closed, nobody is there to tell.
pub fn note(line: &str) {
    _ = writeln!(anstream::stderr(), "{BLUE}note{BLUE:#}: {}", harmless(line));
}

impl Failure {
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Failure { code, message: message.into(), excerpt: None, help: None }
    }

    pub fn file(code: Code, verb: &str, path: &Path, error: &std::io::Error) -> Self {
        Failure::new(code, format!("cannot {verb} {}: {error}", path.display()))
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        Failure { help: Some(help.into()), ..self }
    }

    /// An error of the kernels' reader in the given file.
    pub fn in_matrix(error: wtate::kernels::Error, file: &str, bytes: &[u8]) -> Self {
        let wtate::kernels::Error::Syntax { line, column, cause, .. } = error else { return Error::from(error).into() };
        let source = wtate::kernels::io::decode(bytes);
        let text = source.lines().nth(line.saturating_sub(1)).unwrap_or_default().to_owned();
        let excerpt = Excerpt { file: file.to_owned(), line, column, width: 1, text };
        Failure { excerpt: Some(Box::new(excerpt)), ..Failure::new(Code::Input, cause) }
    }

    pub fn print(&self) {
        let (mut out, message) = (anstream::stderr().lock(), harmless(&self.message));
        if let Some(excerpt) = &self.excerpt {
            let (Excerpt { file, line, column, .. }, (text, before, width)) = (&**excerpt, excerpt.clipped());
            let gutter = " ".repeat(line.to_string().len());
            _ = writeln!(out, "{RED}error{RED:#}: {}:{line}:{column}: {message}", harmless(file));
            _ = writeln!(out, " {BLUE}{line} |{BLUE:#} {}", harmless(&text));
            _ = writeln!(out, " {BLUE}{gutter} |{BLUE:#} {:before$}{RED}{:^<width$}{RED:#}", "", "");
        } else {
            _ = writeln!(out, "{RED}error{RED:#}: {message}");
        }
        if let Some(help) = &self.help {
            _ = writeln!(out, "{BLUE}help{BLUE:#}: {}", harmless(help));
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let code = match error.kind() {
            ErrorKind::Input => Code::Input,
            ErrorKind::Limit => Code::Limit,
            _ => Code::Other,
        };
        let excerpt = error
            .place()
            .cloned()
            .map(|Place { file, line, column, width, text, .. }| Box::new(Excerpt { file, line, column, width, text }));
        Failure { code, message: error.message().to_owned(), excerpt, help: error.help().map(str::to_owned) }
    }
}
