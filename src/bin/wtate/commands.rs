//! What each command does: read, make one call to the library, and write.

use std::io::IsTerminal;

use wtate::kernels::io::read_matrix;
use wtate::output::{self, Format, Hilbert, Regularity, Render, Style};
use wtate::{AnyField, AnyModule, Context, Field, Input, Module, Options, Rationals, ReadOptions, Space, Unfinished};

use crate::arguments::{Cohomology, Convert, Hodge, Plain, Provable, Rank, Source, Tate};
use crate::failure::{Code, Failure, Outcome};
use crate::files::{self, Draft};
use crate::monitor::Monitor;

/// Evaluates an expression in the module of an input, whichever its field.
macro_rules! with_module {
    ($input:expr, $module:ident => $body:expr) => {
        match $input.module() {
            AnyModule::Prime($module) => $body,
            AnyModule::Rational($module) => $body,
            other => return Err(unknown_field(other.field())),
        }
    };
}

fn unknown_field(field: AnyField) -> Failure {
    Failure::new(Code::Input, format!("this program cannot compute over {field}"))
}

/// One run of a command.
pub struct Job<'a> {
    pub context: Context,
    pub monitor: &'a Monitor,
}

impl Job<'_> {
    fn read(&self, source: &Source) -> Result<Input, Failure> {
        let start = std::time::Instant::now();
        let bytes = files::read(&source.file, Input::MAX_BYTES, &self.context)?;
        let mut options = ReadOptions::default().file(files::name(&source.file)).context(self.context.clone());
        options = source.field.into_iter().fold(options, ReadOptions::field);
        options = source.of.iter().fold(options, ReadOptions::of);
        options = source.seed.into_iter().fold(options, ReadOptions::seed);
        let input = Input::read(&bytes, &options)?;
        input.notes().iter().for_each(|note| self.monitor.note(note));
        self.context.note(|| format!("reading: {:.1} ms", 1000.0 * start.elapsed().as_secs_f64()));
        Ok(input)
    }

    fn options(&self, source: &Source) -> Options {
        source.seed.into_iter().fold(Options::default().context(self.context.clone()), Options::seed)
    }

    fn prepare(&self, command: &Provable) -> Result<(Input, Options), Failure> {
        Ok((self.read(&command.plain.source)?, self.options(&command.plain.source).probable(command.probable)))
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

    pub fn cohomology(&self, command: &Cohomology) -> Outcome {
        let plot = command.window.plot.as_deref().map(Draft::new).transpose()?;
        let (input, options) = self.prepare(&command.common)?;
        let space = if command.variety { Space::Variety } else { Space::Stack };
        let options = options.method(command.method).space(space).verify(command.verify);
        let format = command.common.plain.output.format;
        if command.series {
            let series = input.module().cohomology_series(&options)?;
            return self.print(&series, format, &style(&input));
        }
        match input.module().cohomology_with(command.window.twists.clone(), &options) {
            Ok(table) => self.print_and_plot(&table, format, &style(&input), plot.as_ref()),
            Err(unfinished) => self.give_up(unfinished, format, style(&input)),
        }
    }

    fn betti_numbers(&self, command: &Provable) -> Result<(wtate::Betti, Style), Failure> {
        let (input, options) = self.prepare(command)?;
        Ok((input.module().betti_with(&options)?, style(&input)))
    }

    pub fn betti(&self, command: &Provable) -> Outcome {
        let (betti, style) = self.betti_numbers(command)?;
        self.print(&betti, command.plain.output.format, &style)
    }

    pub fn regularity(&self, command: &Provable) -> Outcome {
        let (betti, style) = self.betti_numbers(command)?;
        self.print(&Regularity::new(&betti), command.plain.output.format, &style)
    }

    pub fn hodge(&self, command: &Hodge) -> Outcome {
        let (input, options) = self.prepare(&command.common)?;
        let hodge = input.module().hodge_with(&options.verify(command.verify))?;
        self.print(&hodge, command.common.plain.output.format, &style(&input))
    }

    fn hilbert_of<F: Field>(&self, module: &Module<F>, options: &Options) -> wtate::Result<Hilbert> {
        let series = module.hilbert_series_with(options)?;
        let quasi_polynomial = series.quasi_polynomial(&self.context);
        if let Err(error) = &quasi_polynomial {
            self.context.check()?;
            self.monitor.note(&format!("the quasi-polynomial is left out: {error}"));
        }
        Ok(Hilbert::new(module.ring(), series, quasi_polynomial.ok()))
    }

    pub fn hilbert(&self, command: &Plain) -> Outcome {
        let input = self.read(&command.source)?;
        let hilbert = with_module!(input, module => self.hilbert_of(module, &self.options(&command.source)))?;
        self.print(&hilbert, command.output.format, &style(&input))
    }

    fn tate_of<F: Field>(
        &self,
        module: &Module<F>,
        command: &Tate,
        drafts: [Option<Draft>; 2],
        style: Style,
    ) -> Outcome {
        let ([plot, folder], format) = (drafts, command.plain.output.format);
        let options = self.options(&command.plain.source);
        let tate = match module.tate_resolution_with(command.window.twists.clone(), &options) {
            Ok(tate) => tate,
            Err(unfinished) => return self.give_up(unfinished, format, style),
        };
        if let Some(folder) = folder {
            // The strand of twist j involves the summands of the twists up to j + a.
            let wider = *tate.twists().start()..=tate.twists().end() + module.ring().total_weight();
            let wider = module.tate_resolution_with(wider, &options).map_err(wtate::Error::from)?;
            folder.write_folder(|write| output::export(&wider, &self.context, write))?;
        }
        self.print_and_plot(&tate, format, &style, plot.as_ref())
    }

    pub fn tate(&self, command: &Tate) -> Outcome {
        let plot = command.window.plot.as_deref().map(Draft::new).transpose()?;
        let folder = command.export.as_deref().map(Draft::new_folder).transpose()?;
        let input = self.read(&command.plain.source)?;
        with_module!(input, module => self.tate_of(module, command, [plot, folder], style(&input)))
    }

    pub fn convert(&self, command: &Convert) -> Outcome {
        let input = self.read(&command.source)?;
        let is_json = command.source.file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
        let to_json = command.format.map_or(!is_json, |format| format == Format::Json);
        let text = if to_json { input.module().to_json() } else { input.module().to_macaulay2() }?;
        self.monitor.finish();
        files::print(text.as_bytes())
    }

    fn rank_over<F: Field>(&self, field: F, command: &Rank) -> Outcome {
        let (name, bytes) = (files::name(&command.matrix), files::read(&command.matrix, u64::MAX, &self.context)?);
        let matrix =
            read_matrix(field, &bytes, &self.context).map_err(|error| Failure::in_matrix(error, &name, &bytes))?;
        drop(bytes);
        self.context.report(wtate::kernels::Progress::new("rank").size(matrix.rows(), matrix.columns()));
        let rank = matrix.rank(&self.context).map_err(wtate::Error::from)?;
        self.print(&output::Rank::new(&matrix, rank), command.output.format, &Style::default().subject(name))
    }

    pub fn rank(&self, command: &Rank) -> Outcome {
        match command.field {
            AnyField::Prime(field) => self.rank_over(field, command),
            AnyField::Rational => self.rank_over(Rationals, command),
            other => Err(unknown_field(other)),
        }
    }
}

fn style(input: &Input) -> Style {
    Style::default().subject(input.subject())
}
