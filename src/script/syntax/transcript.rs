//! The input of a pasted Macaulay2 session. Every character keeps its line and its column.

use super::lexer::is_complete;
use super::source::Source;

/// The number and the length of a prompt such as `i12 :` or a label such as `o12 =`.
fn label(line: &str, letter: char, marks: &[char]) -> Option<(u32, usize)> {
    let rest = line.trim_start().strip_prefix(letter)?.trim_start_matches(letter);
    let (number, rest) = rest.split_once(' ')?;
    let rest = rest.trim_start_matches(' ').strip_prefix(marks).filter(|rest| !rest.starts_with('='))?;
    Some((number.parse().ok()?, line.len() - rest.len()))
}

/// The input of a Macaulay2 transcript, with all else blank, and where each prompt stood.
///
/// A statement starts at a prompt, and goes on for as long as it is incomplete. Of the lines before
/// the first prompt, and between a statement and its output, those that assign are kept too.
fn transcript(text: &str) -> Option<(String, Vec<(usize, u32)>)> {
    let prompt = |line| label(line, 'i', &[':']);
    // A script may have `i1 : i2` for a quotient of ideals, but then it has named `i1` before.
    let (first, (number, _)) = text.lines().enumerate().find_map(|(k, line)| Some((k, prompt(line)?)))?;
    let name = format!("i{number}");
    if text.lines().take(first).flat_map(|line| line.split(|c: char| !c.is_alphanumeric())).any(|word| word == name) {
        return None;
    }
    let (mut input, mut prompts) = (String::with_capacity(text.len()), Vec::new());
    let (mut open, mut continues, mut in_output) = (0, false, false);
    for line in text.lines() {
        let mut start = 0;
        if let Some((number, length)) = prompt(line) {
            prompts.push((input.len(), number));
            (start, continues, in_output) = (length, true, false);
        }
        in_output |= !continues && label(line, 'o', &['=', ':']).is_some();
        let target = line.split_once('=').map(|(target, _)| target.trim().trim_end_matches(':').trim_end());
        let is_name = |name: &str| name.starts_with(char::is_alphabetic) && !name.contains([' ', ':']);
        // What a statement prints starts at the margin, where further input is indented.
        let may_be_input = prompts.is_empty() || (!in_output && line.starts_with([' ', '\t']));
        if continues || (may_be_input && target.is_some_and(is_name)) {
            input.extend(std::iter::repeat_n(' ', start));
            input.push_str(&line[start..]);
            continues = !is_complete(&line[start..], &mut open) || line[start..].trim_start().starts_with("--");
        }
        input.push('\n');
    }
    Some((input, prompts))
}

/// A script, which may be a transcript.
pub(crate) fn script(name: &str, text: &str) -> Source {
    let text = super::paste::without_typography_in_code(text);
    match transcript(&text) {
        Some((input, prompts)) => Source::plain(name, input).with_prompts(prompts),
        None => Source::plain(name, text),
    }
}
