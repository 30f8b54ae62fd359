//! A script that is given a statement at a time, and outlives its errors.

mod help;
mod shared;

use std::cell::RefCell;
use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;

pub use self::shared::Shared;
use super::eval::{self, Evaluator, Statement};
use super::options::ReadOptions;
use super::session::Session as State;
use super::syntax::{self, Kind, Parser, Pending, Source, explain};
use super::values::Value;
use super::{Subject, builtins, reading};
use crate::sort::Arrange;
use crate::{Error, Options, Output, Result, limits};

/// A live session in Macaulay2's language. It keeps its names, and all that their values have computed.
///
/// Each call takes its own [`Options`], and so its own limits. An error, a limit or a cancellation ends one statement, and
/// loses nothing else. There is no limit on the steps of a loop. A session stays in the thread that made it.
///
/// ```
/// use wtate::{Options, ReadOptions, Session};
/// let (mut session, options) = (Session::new(&ReadOptions::default()), Options::default());
/// session.run("S = QQ[x, y, z]; I = ideal(x^2, y^3)", &options)?;
/// assert!(session.run("degree J", &options).is_err());
/// assert_eq!(session.run("degree I", &options)?[0].text(), "6");
/// assert_eq!(session.subject("I", &options)?.cohomology_with(0..=0, &options)?.row(0), [6]);
/// # Ok::<(), wtate::Error>(())
/// ```
pub struct Session {
    state: State,
    reading: ReadOptions,
    folder: Option<PathBuf>,
    /// The files that have been loaded, each with the number of its source.
    loaded: Vec<(PathBuf, usize)>,
    is_interactive: bool,
    pending: Pending,
    /// The number of lines before the pending ones.
    lines: usize,
    queue: VecDeque<Result<Next>>,
    has_ended: bool,
}

/// What has been entered, and waits for its turn.
enum Next {
    Statement(Statement),
    /// `exit`, `quit` or `end`.
    End,
}

impl Session {
    /// A session with no names. Of the options it takes the name of the file, the field and the seed.
    pub fn new(options: &ReadOptions) -> Self {
        Session {
            state: fresh(options),
            reading: options.clone(),
            folder: None,
            loaded: Vec::new(),
            is_interactive: false,
            pending: Pending::default(),
            lines: 0,
            queue: VecDeque::new(),
            has_ended: false,
        }
    }

    /// Lets `load` and `needs` read the files in this folder and below it. Otherwise nothing can reach a file.
    #[must_use]
    pub fn folder(self, folder: impl Into<PathBuf>) -> Self {
        Session { folder: Some(folder.into()), ..self }
    }

    /// Also shows a ring, a variety or a sheaf that a statement gives, and adds [pictures](Output::picture).
    #[must_use]
    pub fn interactive(self, is_interactive: bool) -> Self {
        Session { is_interactive, ..self }
    }

    /// Runs whole statements up to the first error, and gives what [`Script::run`](crate::Script::run) would.
    pub fn run(&mut self, text: &str, options: &Options) -> Result<Vec<Output>> {
        let mut all = Vec::new();
        self.run_each(text, options, &mut |output| all.push(output))?;
        Ok(all)
    }

    /// As [`Self::run`], but hands over each output as soon as it is known. Lines are counted from the start of the text.
    pub fn run_each(&mut self, text: &str, options: &Options, each: &mut dyn FnMut(Output)) -> Result<()> {
        self.discard();
        self.lines = 0;
        self.enter(&syntax::decode(text.as_bytes())?);
        self.end_input();
        while let Some(result) = self.step(options, each) {
            result.inspect_err(|_| self.discard())?;
        }
        Ok(())
    }

    /// Takes one or more lines. Once they end where a statement can, their statements wait for [`Self::step`].
    ///
    /// ```
    /// use wtate::{Options, ReadOptions, Session};
    /// let (mut session, mut shown) = (Session::new(&ReadOptions::default()), Vec::new());
    /// session.enter("1/0; sum {1,");
    /// assert!(session.wants_more());
    /// session.enter("2}");
    /// while let Some(result) = session.step(&Options::default(), &mut |output| shown.push(output.text().to_owned())) {
    ///     eprintln!("{result:?}");
    /// }
    /// assert_eq!(shown, ["3"]);
    /// ```
    pub fn enter(&mut self, lines: &str) {
        self.has_ended = false;
        if let Err(error) = limits::FILE_SIZE.check(self.pending.len() + lines.len()) {
            self.pending.take();
            self.queue.push_back(Err(error));
        } else if self.pending.add(&syntax::without_typography_in_code(lines)) {
            self.end_input();
        }
    }

    /// Whether the last statement that was entered is unfinished.
    pub fn wants_more(&self) -> bool {
        self.pending.len() > 0
    }

    /// Says that no further line will finish the last statement. If it is unfinished, its step is an error.
    pub fn end_input(&mut self) {
        let text = self.pending.take();
        if text.is_empty() {
            return;
        }
        let source = Source::plain(self.reading.name(), text).after_lines(self.lines);
        let source = Arc::new(source.numbered(self.state.next_source()));
        self.lines += source.text().lines().count();
        self.state.open(source.clone());
        if let Err(error) = self.parse(&source) {
            self.queue.push_back(Err(explain(error, &source)));
        }
    }

    fn parse(&mut self, source: &Source) -> Result<()> {
        let mut parser = Parser::new(source)?;
        while let Some(expr) = parser.statement()? {
            let statement = Statement { expr, is_silenced: parser.is_silenced() };
            self.queue.push_back(Ok(if statement.exits() { Next::End } else { Next::Statement(statement) }));
        }
        if !parser.is_at_end() {
            self.queue.push_back(Ok(Next::End));
        }
        Ok(())
    }

    /// Drops all that was entered and has not run.
    pub fn discard(&mut self) {
        self.lines += self.pending.take().lines().count();
        self.queue.clear();
    }

    /// Runs the next statement that waits, if there is one, and hands over what it prints and answers.
    pub fn step(&mut self, options: &Options, each: &mut dyn FnMut(Output)) -> Option<Result<()>> {
        match self.queue.pop_front()? {
            Ok(Next::Statement(statement)) => Some(self.statement(&statement, options, each)),
            Ok(Next::End) => {
                self.discard();
                self.has_ended = true;
                None
            }
            Err(error) => Some(Err(error)),
        }
    }

    /// Whether the last step met `exit`, `quit` or `end`. These drop what waits, and leave the rest to the caller.
    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    fn statement(&mut self, statement: &Statement, options: &Options, each: &mut dyn FnMut(Output)) -> Result<()> {
        let (span, is_interactive) = (statement.expr.span, self.is_interactive);
        let source = self.state.source(span).clone();
        if matches!(&statement.expr.kind, Kind::Name(word) if &**word == "restart") {
            self.restart();
            return Ok(());
        }
        if let Some(topic) = help::topic(&statement.expr, &source, &self.state) {
            let text = help::about(topic).map_err(|error| source.locate(error, span))?;
            each(Output::printed(source.line(span), text));
            return Ok(());
        }
        let each = RefCell::new(each);
        let give = |output: Output| {
            each.borrow_mut()(output);
            Ok(())
        };
        let printer = |line, text| give(Output::printed(line, text));
        let result = self.evaluating(options, Some(&printer), |evaluator| {
            let result = evaluator.run_statement(statement, is_interactive, &give);
            // A line that `<<` has begun must not wait for a statement that may never come.
            let finished = if result.is_err() || is_interactive { evaluator.finish_line() } else { Ok(()) };
            result.and(finished)
        });
        result.map_err(|error| explain(error, &source))
    }

    /// Hands over a line that `<<` has begun and not ended. Call it when the input is over.
    pub fn flush(&mut self, each: &mut dyn FnMut(Output)) {
        if let Some(line) = self.state.pending.take() {
            each(Output::printed(self.lines, line.to_string()));
        }
    }

    /// Lends the state to an evaluator.
    fn evaluating<T>(
        &mut self,
        options: &Options,
        printer: Option<eval::Printer>,
        run: impl FnOnce(&mut Evaluator) -> Result<T>,
    ) -> Result<T> {
        self.state.resume(options);
        let mut evaluator = Evaluator::new(std::mem::replace(&mut self.state, fresh(&self.reading)));
        evaluator.printer = printer;
        evaluator.folder = self.folder.as_deref();
        evaluator.loaded = std::mem::take(&mut self.loaded);
        let result = run(&mut evaluator);
        self.loaded = std::mem::take(&mut evaluator.loaded);
        self.state = evaluator.into_session();
        result
    }

    /// Forgets all names, and frees all that was computed. `random` starts from its seed again.
    pub fn restart(&mut self) {
        self.state.start_over(fresh(&self.reading));
        self.loaded.clear();
    }

    /// The names that have a value, in order.
    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<String> = self.state.scopes.globals().map(|(name, _)| name.to_string()).collect();
        names.arrange_by(Ord::cmp);
        names
    }

    /// The names of the session and of the language, in order: what a line editor can complete a word to.
    pub fn words(&self) -> Vec<String> {
        let language = builtins::names().chain(eval::constants()).chain(help::WORDS);
        let mut words = self.names();
        words.extend(language.filter(|word| word.starts_with(char::is_alphabetic)).map(String::from));
        words.arrange_by(Ord::cmp);
        words.dedup();
        words
    }

    /// The module or the sheaf that an expression gives. It shares what has been computed with the session.
    ///
    /// As for any [`Subject`], an ideal I stands for S/I, and a ring or a variety for its structure sheaf.
    pub fn subject(&mut self, expression: &str, options: &Options) -> Result<Subject> {
        let value = self.value(expression, options)?;
        reading::subject_of(&self.state, &value, expression)
    }

    pub(crate) fn value(&mut self, expression: &str, options: &Options) -> Result<Value> {
        limits::FILE_SIZE.check(expression.len())?;
        let text = syntax::without_typography_in_code(expression);
        let source = Arc::new(Source::plain("<expression>", text).numbered(self.state.next_source()));
        self.state.open(source.clone());
        let expr = Parser::new(&source)?.sole_expression()?;
        let value = self.evaluating(options, None, |evaluator| evaluator.evaluate(&expr))?;
        match self.state.unusable(&value) {
            Some(error) => Err(error),
            None => Ok(value),
        }
    }

    /// Does what `name = value` does, and for a ring what `use` does too.
    pub(crate) fn assign(&mut self, name: &str, value: Value, options: &Options) -> Result<()> {
        let source = Arc::new(Source::plain("<name>", name).numbered(self.state.next_source()));
        self.state.open(source.clone());
        let target = Parser::new(&source)?.sole_expression()?;
        if !matches!(target.kind, Kind::Name(_)) {
            return Err(
                Error::input(format!("{name:?} is not a name")).with_help("write letters and digits, such as I or M2")
            );
        }
        self.evaluating(options, None, |evaluator| evaluator.assign_given(&target, value))
    }
}

fn fresh(options: &ReadOptions) -> State {
    State::new(Options::default(), options.field, options.seed)
}
