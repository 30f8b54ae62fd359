//! What all commands share: the reading of their input, their options, and the writing of their result.

use std::io::IsTerminal;
use std::path::Path;

use wtate::output::{Format, Render, Style};
use wtate::{AnyField, AnyModule, Context, Input, Options, ReadOptions, Subject, Topic, Unfinished};

use crate::failure::{Code, Failure, Outcome};
use crate::files::{self, Draft};
use crate::monitor::Monitor;
use crate::options::{Provable, Source};

/// Evaluates an expression in a module, whichever its field.
macro_rules! with_module {
    ($any:expr, $module:ident => $body:expr) => {
        match &$any {
            AnyModule::Prime($module) | AnyModule::Galois($module) => $body,
            AnyModule::Rational($module) => $body,
            other => return Err($crate::job::unknown_field(other.field())),
        }
    };
}
pub(crate) use with_module;

pub fn unknown_field(field: AnyField) -> Failure {
    Failure::new(Code::Input, format!("this program cannot compute over {field}"))
}

/// A builder with one more setting, if that was given.
pub fn with_any<B, T>(builder: B, setting: Option<T>, set: impl FnOnce(B, T) -> B) -> B {
    match setting {
        Some(value) => set(builder, value),
        None => builder,
    }
}

/// One run of a command.
pub struct Job<'a> {
    pub context: Context,
    pub monitor: &'a Monitor,
}

impl Job<'_> {
    /// How to read a file.
    pub fn reading(&self, file: &Path, field: Option<AnyField>, seed: Option<u64>) -> ReadOptions {
        let options = ReadOptions::default().file(files::name(file)).context(self.context.clone());
        with_any(with_any(options, field, ReadOptions::field), seed, ReadOptions::seed)
    }

    pub fn read(&self, source: &Source, topic: Option<Topic>) -> Result<Subject, Failure> {
        let start = std::time::Instant::now();
        let bytes = files::read(&source.file, Input::MAX_BYTES, &self.context)?;
        let options = self.reading(&source.file, source.field, source.seed);
        let options = with_any(options, source.of.as_ref(), ReadOptions::of);
        let subject = Subject::read(&bytes, &with_any(options, topic, ReadOptions::topic))?;
        subject.notes().iter().for_each(|note| self.monitor.note(note));
        self.context.note(|| format!("reading: {:.1} ms", 1000.0 * start.elapsed().as_secs_f64()));
        Ok(subject)
    }

    /// The subject as a module, and the style that names it.
    pub fn module(&self, source: &Source, topic: Option<Topic>) -> Result<(AnyModule, Style), Failure> {
        let subject = self.read(source, topic)?;
        let style = style(&subject);
        Ok((subject.into_module(&self.context)?, style))
    }

    pub fn options(&self, seed: Option<u64>) -> Options {
        with_any(Options::default().context(self.context.clone()), seed, Options::seed)
    }

    pub fn provable(&self, command: &Provable) -> Options {
        self.options(command.plain.source.seed).probable(command.probable)
    }

    pub fn print(&self, result: &impl Render, format: Format, style: &Style) -> Outcome {
        self.monitor.finish();
        let terminal = std::io::stdout().is_terminal().then(|| terminal_size::terminal_size_of(std::io::stdout()));
        let width = terminal.flatten().map(|(width, _)| usize::from(width.0));
        let style = with_any(style.clone(), width, Style::width);
        files::print(result.render(format, &style)?.as_bytes())
    }

    pub fn print_and_plot(&self, result: &impl Render, format: Format, style: &Style, plot: Option<&Draft>) -> Outcome {
        self.print(result, format, style)?;
        plot.map_or(Ok(()), |plot| plot.write_file(&result.render(Format::Svg, style)?))
    }

    /// Prints what a stopped run finished, and fails.
    pub fn give_up(&self, unfinished: Unfinished<impl Render>, format: Format, style: Style) -> Outcome {
        if let Some(table) = &unfinished.finished {
            self.print(&**table, format, &style.partial(true))?;
        }
        Err(unfinished.error.into())
    }
}

pub fn style(subject: &Subject) -> Style {
    Style::default().subject(subject.description())
}
