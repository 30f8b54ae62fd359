//! The lines that `wtate prompt` reads: from a pipe as they come, and from a terminal through a line editor.

use std::io::{BufRead, Read};
use std::path::PathBuf;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::FileHistory;
use rustyline::validate::Validator;
use rustyline::{CompletionType, Config, Editor, Helper};
use wtate::{Input, Session};

use crate::failure::{self, Code, Failure};

const FIRST_LINE: &str = "wtate> ";
const FURTHER_LINE: &str = "     | ";
/// The number of lines that the history keeps.
const HISTORY: usize = 2000;

pub enum Line {
    Text(String),
    /// Ctrl-C while a line was being written.
    Interrupted,
    End,
}

pub enum Lines {
    Plain,
    Edited(Box<Terminal>),
}

pub struct Terminal {
    editor: Editor<Words, FileHistory>,
    history: Option<PathBuf>,
}

/// What Tab can complete a word to.
struct Words(Vec<String>);

impl Completer for Words {
    type Candidate = String;

    fn complete(&self, line: &str, cursor: usize, _: &rustyline::Context) -> rustyline::Result<(usize, Vec<String>)> {
        let before = &line[..cursor];
        let start = before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '\'').len();
        let word = &before[start..];
        Ok((start, self.0.iter().filter(|own| !word.is_empty() && own.starts_with(word)).cloned().collect()))
    }
}

impl Hinter for Words {
    type Hint = String;
}

impl Highlighter for Words {}
impl Validator for Words {}
impl Helper for Words {}

fn unreadable(error: impl std::fmt::Display) -> Failure {
    Failure::new(Code::Other, format!("cannot read the input: {error}"))
}

/// The file of earlier lines, in a folder that is made if it is missing.
fn history_file() -> Option<PathBuf> {
    let given = std::env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|folder| folder.is_absolute());
    let folder = given.or_else(|| Some(std::env::home_dir()?.join(".local/state")))?.join("wtate");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}

impl Lines {
    pub fn edited(with_history: bool) -> Result<Self, Failure> {
        let config = Config::builder().completion_type(CompletionType::List).max_history_size(HISTORY);
        let mut editor = Editor::with_config(config.map_err(unreadable)?.build()).map_err(unreadable)?;
        let history = if with_history { history_file() } else { None };
        if let Some(file) = &history {
            // There is none the first time.
            _ = editor.load_history(file);
        }
        Ok(Lines::Edited(Box::new(Terminal { editor, history })))
    }

    pub fn next(&mut self, session: &Session) -> Result<Line, Failure> {
        match self {
            Lines::Plain => plain_line(),
            Lines::Edited(terminal) => terminal.line(session),
        }
    }
}

fn plain_line() -> Result<Line, Failure> {
    let mut bytes = Vec::new();
    let mut input = std::io::stdin().lock().take(Input::MAX_BYTES + 1);
    if input.read_until(b'\n', &mut bytes).map_err(unreadable)? == 0 {
        return Ok(Line::End);
    }
    if bytes.len() as u64 > Input::MAX_BYTES {
        return Err(Failure::new(Code::Limit, format!("a line is past the limit of {} bytes", Input::MAX_BYTES)));
    }
    Ok(Line::Text(wtate::kernels::io::decode(&bytes).into_owned()))
}

impl Terminal {
    fn line(&mut self, session: &Session) -> Result<Line, Failure> {
        self.editor.set_helper(Some(Words(session.words())));
        match self.editor.readline(if session.wants_more() { FURTHER_LINE } else { FIRST_LINE }) {
            Ok(text) => {
                self.remember(&text);
                Ok(Line::Text(text))
            }
            Err(ReadlineError::Interrupted | ReadlineError::Signal(_)) => Ok(Line::Interrupted),
            Err(ReadlineError::Eof) => Ok(Line::End),
            // Bytes that are no UTF-8 cost their line, and not the session.
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                unreadable(error).print();
                Ok(Line::Interrupted)
            }
            Err(error) => Err(unreadable(error)),
        }
    }

    /// Each line is written at once, so that it outlasts a session that is killed.
    fn remember(&mut self, line: &str) {
        _ = self.editor.add_history_entry(line);
        if let Some(file) = &self.history
            && let Err(error) = self.editor.append_history(file)
        {
            failure::note(&format!("the history cannot be written to {}: {error}", file.display()));
            self.history = None;
        }
    }
}
