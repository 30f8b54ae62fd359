//! What a script prints and answers.

use std::fmt;

use super::escape::printable;
use super::value::Value;
use crate::Options;

/// Something that a script printed, or the answer to one of its questions.
///
/// ```
/// use wtate::{Options, ReadOptions, Script};
/// let output = Script::new("print 1\n2 + 3", &ReadOptions::default())?.run(&Options::default())?;
/// assert_eq!((output[0].text(), output[0].source()), ("1", None));
/// assert_eq!(output[1].to_string(), "-- 2: 2 + 3\n5");
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    pub(crate) line: usize,
    pub(crate) text: String,
    pub(crate) source: Option<String>,
    pub(crate) picture: Option<String>,
}

impl Output {
    pub(crate) fn printed(line: usize, text: String) -> Self {
        Output { line, text, source: None, picture: None }
    }

    /// The line on which the statement starts, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The text, laid out as Macaulay2 does, without a last line break.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The question, as the script writes it. It is `None` for what the script printed.
    pub fn source(&self) -> Option<&str> {
        self.source.as_deref()
    }

    /// A picture of the answer in SVG. An [interactive](crate::Session::interactive) session draws each `cohomologyTable`.
    pub fn picture(&self) -> Option<&str> {
        self.picture.as_deref()
    }

    /// The outputs of a run with these options, as `wtate run` writes them in JSON. `is_whole` tells that it had no error.
    pub fn to_json(all: &[Output], options: &Options, is_whole: bool) -> String {
        let object = |output: &Output| {
            let mut fields = vec![("line", Value::number(output.line))];
            fields.extend(output.source().map(|source| ("source", Value::text(source))));
            fields.push(("text", Value::text(&output.text)));
            Value::Object(fields)
        };
        let is_proved = options.assumed.is_empty() && !options.probable;
        let mut fields = vec![
            ("space", Value::text(options.space)),
            ("proved", Value::Bool(is_proved)),
            ("partial", Value::Bool(!is_whole)),
        ];
        if !options.assumed.is_empty() {
            fields.push(("assumed", Value::list(options.assumed.iter().map(Value::text))));
        }
        fields.push(("output", Value::list(all.iter().map(object))));
        Value::Object(fields).json()
    }
}

/// What was printed as it is, and an answer under a comment with its line and its question.
impl fmt::Display for Output {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(source) = &self.source {
            let question: Vec<String> = source.lines().map(|line| printable(line.trim())).collect();
            writeln!(out, "-- {}: {}", self.line, question.join(" "))?;
        }
        out.write_str(&self.text)
    }
}
