//! `help`: the forms that a built-in function takes, from its rows, and what the manual says beside its name.

use crate::script::builtins::signatures;
use crate::script::session::Session;
use crate::script::syntax::{APPLY, Expr, Kind, Source};
use crate::{Error, Result};

const MANUAL: &str = include_str!("../../../docs/language.md");

/// What only a live session knows.
pub(super) const WORDS: [&str; 2] = ["help", "viewHelp"];

const OVERVIEW: &str = "\
Write statements in Macaulay2's language, as in

    S = ZZ/32003[x, y, z, Degrees => {1, 1, 2}]
    X = Proj(S/(x^4 + y^4 + z^2))
    cohomologyTable(OO_X, -2, 2)

A statement goes on over the next line for as long as it is unfinished. One that assigns or ends in ; shows nothing.

    oo, ooo        the last value, and the one before it
    help NAME      what a built-in function takes, as in help saturate or help \"++\"
    restart        forget all names
    exit           leave";

/// What a statement such as `help saturate`, `help "++"` or `?saturate` asks about. For `help` alone it is empty.
pub(super) fn topic<'a>(statement: &Expr, source: &'a Source, session: &Session) -> Option<&'a str> {
    let is_help = |expr: &Expr| matches!(&expr.kind, Kind::Name(word) if WORDS.contains(&&**word) && session.scopes.get(word).is_none());
    let argument = match &statement.kind {
        Kind::Name(_) if is_help(statement) => return Some(""),
        Kind::Prefix("?", argument) => argument,
        Kind::Chain(first, links) if is_help(first) && links.len() == 1 && links[0].0 == APPLY => &links[0].1,
        _ => return None,
    };
    Some(source.text()[argument.bare().span.range()].trim_matches('"'))
}

pub(super) fn about(name: &str) -> Result<String> {
    if name.is_empty() || WORDS.contains(&name) {
        return Ok(OVERVIEW.into());
    }
    let mut paragraphs = Vec::new();
    let forms: Vec<String> = signatures(name).iter().map(|form| format!("    {form}")).collect();
    if !forms.is_empty() {
        paragraphs.push(format!("{name} takes\n{}", forms.join("\n")));
    }
    paragraphs.extend(rows_with(name));
    if paragraphs.is_empty() {
        return Err(Error::input(format!("`{name}` is not built in")).with_help("`help` alone gives an overview"));
    }
    Ok(paragraphs.join("\n\n"))
}

/// The rows of the manual's tables of two columns that quote a name, each under the heading of its section.
fn rows_with(name: &str) -> Vec<String> {
    let (mut section, mut rows) = ("", Vec::new());
    for line in MANUAL.lines() {
        if line.starts_with("##") {
            section = line.trim_start_matches(['#', ' ']);
        }
        let Some((label, cells)) = line.strip_prefix("| ").and_then(|row| row.split_once(" | ")) else { continue };
        if cells.contains(" | ") {
            continue;
        }
        let quoted = line.split('`').skip(1).step_by(2);
        if quoted.flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '\'')).any(|word| word == name) {
            let cells = cells.trim_end_matches(['|', ' ']).replace("\\|", "|");
            rows.push(format!("{section}: {label}\n    {cells}"));
        }
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::builtins::names;

    #[test]
    fn every_built_in_function_has_help() {
        for name in names().filter(|name| !WORDS.contains(name)) {
            assert!(about(name).unwrap().starts_with(&format!("{name} takes\n    (")), "{name}");
        }
    }
}
