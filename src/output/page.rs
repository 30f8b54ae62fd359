//! A result as people read it: a caption, then grids and lines, each in plain text and in LaTeX.

use std::fmt::Display;

use super::escape::{for_latex, printable};
use super::format::Style;
use crate::polynomial::Provenance;
use crate::text::separated;
use crate::toric::Shape;
use crate::{Assumption, Grading, Space};

/// Words that serve both formats.
#[derive(Clone, Default)]
pub struct Phrase {
    pub text: String,
    pub latex: String,
}

impl Phrase {
    /// Words, which may be a user's.
    pub fn words(text: &str) -> Self {
        let text = printable(text);
        Phrase { latex: for_latex(&text), text }
    }

    /// A formula, with its LaTeX for mathematics mode.
    pub fn formula(text: impl Display, latex: impl Display) -> Self {
        Phrase { text: text.to_string(), latex: format!("${latex}$") }
    }

    /// A formula that is the same in both.
    pub fn math(text: impl Display) -> Self {
        Phrase::formula(&text, &text)
    }

    pub fn then(self, next: Phrase) -> Self {
        Phrase { text: self.text + &next.text, latex: self.latex + &next.latex }
    }

    pub fn then_words(self, next: &str) -> Self {
        self.then(Phrase::words(next))
    }
}

pub struct Heading {
    /// What was computed, up to the place for the subject.
    pub title: Phrase,
    /// The subject, if the caller names none.
    pub subject: &'static str,
    /// Where the sheaf lives, for a result about a sheaf.
    pub space: Option<Space>,
    pub grading: Option<Grading>,
    pub field: String,
    pub proved: bool,
    pub assumed: Vec<Assumption>,
}

impl Heading {
    /// The heading of a result about a module.
    pub fn new(title: Phrase, provenance: &Provenance) -> Self {
        let Provenance { grading, field, proved, assumed } = provenance.clone();
        Heading { title, subject: "M", space: None, grading: Some(grading), field, proved, assumed }
    }

    pub fn on(self, space: Space) -> Self {
        Heading { space: Some(space), ..self }
    }

    /// One line that says what this is, and one for each reservation.
    pub fn caption(&self, style: &Style, parts: &str) -> Vec<Phrase> {
        let mut line = self.title.clone().then_words(style.subject.as_deref().unwrap_or(self.subject));
        let multigraded = self.grading.as_ref().filter(|grading| !grading.is_weighted());
        if let Some(space) = multigraded.filter(|_| self.space.is_some()).and_then(toric_space) {
            line = line.then_words(" on ").then(space).then(multigraded.map(quotient).unwrap_or_default());
        } else if let Some(grading) = multigraded {
            let heft = separated(grading.heft(), ",");
            let latex =
                grading.summands(|rank| format!("\\mathbf{{Z}}^{{{rank}}}"), |order| format!("\\mathbf{{Z}}/{order}"));
            line = line
                .then_words(", graded by ")
                .then(Phrase::formula(grading.group(), latex.join(" \\oplus ")))
                .then_words(" with heft ")
                .then(Phrase::math(format!("({heft})")));
        } else if let Some(grading) = &self.grading {
            let (text, latex) = weight_list(grading.weights());
            line = match self.space {
                Some(space) => line
                    .then_words(&format!(" on the {space} "))
                    .then(Phrase::formula(format!("P({text})"), format!("\\mathbf{{P}}({latex})"))),
                None => {
                    line.then_words(" with weights ").then(Phrase::formula(format!("({text})"), format!("({latex})")))
                }
            };
        }
        let mut lines = vec![line.then_words(" over ").then(field(&self.field))];
        if style.partial {
            lines.push(Phrase::words(&format!(
                "PARTIAL: the run stopped early, and these are the {parts} that it finished"
            )));
        }
        if !self.assumed.is_empty() {
            let claim = |assumption: &Assumption| match assumption {
                Assumption::Smooth => "X is quasi-smooth",
                Assumption::Intersection => "X is a complete intersection",
            };
            let claims = separated(self.assumed.iter().map(claim), ", and that ");
            lines.push(Phrase::words(&format!("NOT PROVED: it is assumed that {claims}")));
        } else if !self.proved {
            lines.push(Phrase::words("PROBABLE: computed modulo primes, and not proved"));
        }
        lines
    }
}

/// The finite group that a product is divided by. A fan speaks of its quotient already.
fn quotient(grading: &Grading) -> Phrase {
    if !grading.has_torsion() || grading.cones().is_some() {
        return Phrase::default();
    }
    let orders = || grading.orders().iter().filter(|&&order| order != 0);
    let text = separated(orders().map(|order| format!("ZZ/{order}")), " x ");
    let latex = separated(orders().map(|order| format!("\\mathbf{{Z}}/{order}")), " \\times ");
    Phrase::words(" modulo ").then(Phrase::formula(text, latex))
}

/// A product by its factors, or another toric space by its size.
fn toric_space(grading: &Grading) -> Option<Phrase> {
    let blocks = match Shape::of(grading).ok()? {
        Shape::Product(blocks) => blocks,
        fan @ Shape::Fan(_) => {
            let (dimension, rays) = (fan.dimension(), grading.weights().len());
            return Some(Phrase::words(&format!("a toric stack of dimension {dimension} with {rays} rays")));
        }
    };
    let factor = |(k, block): (usize, &Vec<usize>)| {
        let weights: Vec<u32> =
            block.iter().map(|&i| grading.free_part(&grading.multidegrees()[i])[k] as u32).collect();
        let (n, (text, latex)) = (weights.len() - 1, weight_list(&weights));
        match weights.iter().all(|&weight| weight == 1) {
            true => (format!("P^{n}"), format!("\\mathbf{{P}}^{{{n}}}")),
            false => (format!("P({text})"), format!("\\mathbf{{P}}({latex})")),
        }
    };
    let (text, latex): (Vec<String>, Vec<String>) = blocks.iter().enumerate().map(factor).unzip();
    Some(Phrase::formula(text.join(" x "), latex.join(" \\times ")))
}

/// The weights, with long runs as powers.
pub fn weight_list(weights: &[u32]) -> (String, String) {
    let list = |power: fn(u32, usize) -> String| {
        let run = |run: &[u32]| if run.len() > 5 { power(run[0], run.len()) } else { separated(run, ",") };
        separated(weights.chunk_by(u32::eq).map(run), ",")
    };
    (list(|a, count| format!("{a}^{count}")), list(|a, count| format!("{a}^{{{count}}}")))
}

fn field(name: &str) -> Phrase {
    match name.strip_prefix("ZZ/") {
        Some(p) => Phrase::formula(name, format!("\\mathbf{{Z}}/{p}")),
        None if name == "QQ" => Phrase::formula(name, "\\mathbf{Q}"),
        None => Phrase::words(name),
    }
}

/// A labelled row of integers. An empty cell stands for 0.
pub struct Row {
    pub label: Phrase,
    pub cells: Vec<String>,
    /// Whether a rule goes above it, where the format has rules.
    pub ruled: bool,
}

impl Row {
    /// A row whose zeros are written out.
    pub fn header(label: Phrase, cells: impl IntoIterator<Item = impl Display>) -> Self {
        Row { label, cells: cells.into_iter().map(|cell| cell.to_string()).collect(), ruled: false }
    }

    /// A row whose zeros are dots.
    pub fn new(label: Phrase, cells: impl IntoIterator<Item = impl Display>) -> Self {
        let mut row = Row::header(label, cells);
        row.cells.iter_mut().filter(|cell| *cell == "0").for_each(String::clear);
        row
    }

    pub fn ruled(self, ruled: bool) -> Self {
        Row { ruled, ..self }
    }
}

pub enum Block {
    /// Rows of equal length.
    Grid(Vec<Row>),
    /// A square of cells without labels, in which an empty cell is blank.
    Diamond(Vec<Vec<String>>),
    /// Lines of a name and a value.
    Facts(Vec<(Phrase, Phrase)>),
    Sentence(Phrase),
}

impl Block {
    /// Named numbers, any of which the zero module may lack.
    pub fn numbers<const N: usize>(facts: [(&str, Option<String>); N]) -> Self {
        let value = |value: Option<String>| value.map_or_else(|| Phrase::words("none (the module is 0)"), Phrase::math);
        Block::Facts(facts.into_iter().map(|(name, number)| (Phrase::words(name), value(number))).collect())
    }
}

/// Cuts columns of these widths into runs that fit into `room`, each with at least one column.
pub fn fold(widths: &[usize], room: usize) -> Vec<std::ops::Range<usize>> {
    let (mut runs, mut used) = (Vec::<std::ops::Range<usize>>::new(), 0usize);
    for (k, &width) in widths.iter().enumerate() {
        if let Some(run) = runs.last_mut().filter(|_| used + width <= room) {
            run.end = k + 1;
            used += width;
        } else {
            runs.push(k..k + 1);
            used = width;
        }
    }
    runs
}

/// The width of each column of a grid, with the space before it.
pub fn widths(rows: &[Row]) -> Vec<usize> {
    let columns = rows.first().map_or(0, |row| row.cells.len());
    (0..columns).map(|k| 1 + rows.iter().map(|row| row.cells[k].len()).fold(1, usize::max)).collect()
}
