//! `wtate hodge`. The doc comments here are the text of `--help`.

use clap::Args;
use wtate::output::Style;
use wtate::{AnyModule, Assumption, Family, Input, ReadOptions, Topic};

use crate::assume::Assume;
use crate::failure::{Failure, Outcome};
use crate::files;
use crate::job::{Job, style, with_any};
use crate::options::{Provable, Source};

#[derive(Args)]
pub struct Hodge {
    /// Give the orbifold Hodge numbers of Chen and Ruan, which are those of a crepant resolution
    #[arg(long)]
    pub orbifold: bool,
    /// Compute in two ways, and fail if they differ
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub which: Which,
    #[command(flatten)]
    pub common: Provable,
}

/// Which variety is meant, and what is taken on trust of it.
#[derive(Args)]
pub struct Which {
    /// Read each `random` form as the general one, and answer for the general member in characteristic 0
    #[arg(long, conflicts_with_all = ["assume", "field"])]
    pub general: bool,
    #[command(flatten)]
    pub assume: Assume,
}

pub enum Member {
    Given(AnyModule),
    General(Box<Family>),
}

impl Job<'_> {
    /// The variety of an input or its general member, and the style that names it.
    pub fn member(&self, source: &Source, which: &Which) -> Result<(Member, Style), Failure> {
        if which.general {
            let bytes = files::read(&source.file, Input::MAX_BYTES, &self.context)?;
            let options = self.reading(&source.file, None, source.seed).topic(Topic::Hodge);
            let family = Family::read(&bytes, &with_any(options, source.of.as_ref(), ReadOptions::of))?;
            family.notes().iter().for_each(|note| self.monitor.note(note));
            let style = Style::default().subject(family.description());
            return Ok((Member::General(Box::new(family)), style));
        }
        let subject = self.read(source, Some(Topic::Hodge))?;
        if subject.is_hard_member() && !which.assume.added_to(self.options(None)).assumes(Assumption::Smooth) {
            self.monitor.note("the proof that X is quasi-smooth may be long: --general answers for the general member");
        }
        let style = style(&subject);
        Ok((Member::Given(subject.into_module(&self.context)?), style))
    }

    pub fn hodge(&self, command: &Hodge) -> Outcome {
        let (member, style) = self.member(&command.common.plain.source, &command.which)?;
        let options = command.which.assume.added_to(self.provable(&command.common)).verify(command.verify);
        let hodge = match (member, command.orbifold) {
            (Member::Given(module), true) => module.orbifold_hodge_with(&options),
            (Member::Given(module), false) => module.hodge_with(&options),
            (Member::General(family), true) => family.orbifold_hodge_with(&options),
            (Member::General(family), false) => family.hodge_with(&options),
        }?;
        if hodge.has_stabilisers() && !command.orbifold {
            self.monitor.note("X has points with stabilisers: --orbifold adds their twisted sectors");
        }
        self.print(&hodge, command.common.plain.output.format, &style)
    }
}
