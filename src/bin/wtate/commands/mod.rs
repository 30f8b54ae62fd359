//! What each command does: read, make one call to the library, and write.

use std::io::IsTerminal;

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
            other => return Err(unknown_field(other.field())),
        }
    };
}

mod cohomology;
mod convert;
mod groebner;
mod hodge;
mod invariants;
mod rank;
mod run;
mod tate;

pub use cohomology::Cohomology;
pub use convert::Convert;
pub use groebner::Groebner;
pub use hodge::Hodge;
pub use invariants::Betti;
pub use rank::Rank;
pub use run::RunScript;
pub use tate::Tate;

fn unknown_field(field: AnyField) -> Failure {
    Failure::new(Code::Input, format!("this program cannot compute over {field}"))
}

/// One run of a command.
pub struct Job<'a> {
    pub context: Context,
    pub monitor: &'a Monitor,
}

impl Job<'_> {
    fn read(&self, source: &Source, topic: Option<Topic>) -> Result<Subject, Failure> {
        let start = std::time::Instant::now();
        let bytes = files::read(&source.file, Input::MAX_BYTES, &self.context)?;
        let mut options = ReadOptions::default().file(files::name(&source.file)).context(self.context.clone());
        options = source.field.into_iter().fold(options, ReadOptions::field);
        options = source.of.iter().fold(options, ReadOptions::of);
        options = source.seed.into_iter().fold(options, ReadOptions::seed);
        let subject = Subject::read(&bytes, &topic.into_iter().fold(options, ReadOptions::topic))?;
        subject.notes().iter().for_each(|note| self.monitor.note(note));
        self.context.note(|| format!("reading: {:.1} ms", 1000.0 * start.elapsed().as_secs_f64()));
        Ok(subject)
    }

    /// The subject as a module, and the style that names it.
    fn module(&self, source: &Source, topic: Option<Topic>) -> Result<(AnyModule, Style), Failure> {
        let subject = self.read(source, topic)?;
        let style = style(&subject);
        Ok((subject.into_module(&self.context)?, style))
    }

    fn options(&self, source: &Source) -> Options {
        source.seed.into_iter().fold(Options::default().context(self.context.clone()), Options::seed)
    }

    fn provable(&self, command: &Provable) -> Options {
        self.options(&command.plain.source).probable(command.probable)
    }

    fn print(&self, result: &impl Render, format: Format, style: &Style) -> Outcome {
        self.monitor.finish();
        let terminal = std::io::stdout().is_terminal().then(|| terminal_size::terminal_size_of(std::io::stdout()));
        let style = terminal.flatten().into_iter().fold(style.clone(), |style, (width, _)| style.width(width.0.into()));
        files::print(result.render(format, &style)?.as_bytes())
    }

    fn print_and_plot(&self, result: &impl Render, format: Format, style: &Style, plot: Option<&Draft>) -> Outcome {
        self.print(result, format, style)?;
        plot.map_or(Ok(()), |plot| plot.write_file(&result.render(Format::Svg, style)?))
    }

    /// Prints the twists that a stopped run finished, and fails.
    fn give_up(&self, unfinished: Unfinished, format: Format, style: Style) -> Outcome {
        if let Some(table) = &unfinished.finished {
            self.print(&**table, format, &style.partial(true))?;
        }
        Err(unfinished.error.into())
    }
}

fn style(subject: &Subject) -> Style {
    Style::default().subject(subject.description())
}
