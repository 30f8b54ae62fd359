//! Betti numbers in Macaulay2's layout, with β_{i,d} in column i and row d − i, and the regularity alone.

use std::collections::BTreeSet;

use num_bigint::BigUint;

use super::page::{Block, Heading, Phrase, Row};
use super::report::{Records, Report};
use super::value::{Fields, Value};
use crate::polynomial::braces;
use crate::sort::gathered;
use crate::text::separated;
use crate::{Betti, Count};

/// A longer run of zero rows is left out.
const GAP: i64 = 3;

fn grid(betti: &Betti, length: usize) -> Block {
    let total = |i: usize| betti.entries().iter().filter(|entry| entry.0 == i).map(|entry| entry.2.as_big()).sum();
    let mut rows = vec![
        Row::header(Phrase::default(), 0..=length),
        Row::new(Phrase::words("total"), (0..=length).map::<BigUint, _>(total)).ruled(true),
    ];
    let used: BTreeSet<i64> = gathered(betti.entries().iter().map(|(i, degree, _)| degree - *i as i64));
    let mut previous: Option<i64> = None;
    for row in used {
        let first = match previous {
            Some(previous) if row - previous <= GAP + 1 => previous + 1,
            _ => row,
        };
        for label in first..=row {
            let cells = (0..=length).map(|i| betti.get(i, label + i as i64));
            rows.push(Row::new(Phrase::math(label), cells).ruled(previous.is_none()));
        }
        previous = Some(row);
    }
    Block::Grid(rows)
}

/// The degrees of the variables, and for each i the free module F_i as a sum of twists.
fn summands(betti: &Betti) -> Block {
    let level = |run: &[(usize, Vec<i64>, Count)]| {
        let summand = |(_, degree, rank): &(usize, Vec<i64>, Count)| {
            let twist = format!("S({})", separated(degree.iter().map(|d| -d), ","));
            if *rank == 1 { (twist.clone(), twist) } else { (format!("{twist}^{rank}"), format!("{twist}^{{{rank}}}")) }
        };
        let (text, latex): (Vec<_>, Vec<_>) = run.iter().map(summand).unzip();
        let name = Phrase::formula(format!("F_{}", run[0].0), format!("F_{{{}}}", run[0].0));
        (name, Phrase::formula(text.join(" + "), latex.join(" \\oplus ")))
    };
    let degrees =
        separated(betti.grading().multidegrees().iter().map(|degree| format!("({})", separated(degree, ","))), ", ");
    let variables = (Phrase::words("variables"), Phrase::math(degrees));
    Block::Facts([variables].into_iter().chain(betti.multigraded().chunk_by(|a, b| a.0 == b.0).map(level)).collect())
}

/// Where a partial table ends.
fn limits(betti: &Betti) -> Vec<String> {
    let column = betti.corner().last_column().map(|i| format!("column {i}"));
    column.into_iter().chain(betti.corner().last_row().map(|row| format!("row {row}"))).collect()
}

fn written(number: Option<impl ToString>) -> Option<String> {
    number.map(|number| number.to_string())
}

impl Report for Betti {
    fn heading(&self) -> Heading {
        Heading::new(Phrase::words("Betti numbers of "), &self.provenance)
    }

    fn blocks(&self) -> Vec<Block> {
        let mut blocks: Vec<Block> = self.entries().last().map(|last| grid(self, last.0)).into_iter().collect();
        let (length, depth) =
            (("projective dimension", written(self.projective_dimension())), ("depth", written(self.depth())));
        if !self.grading().is_weighted() && !self.entries().is_empty() {
            blocks.push(summands(self));
        }
        blocks.push(match limits(self).as_slice() {
            [] if self.grading().is_weighted() => {
                Block::numbers([length, depth, ("weighted regularity", written(self.regularity()))])
            }
            [] => Block::numbers([length, depth]),
            limits => Block::Sentence(Phrase::words(&format!("This is the table up to {}.", limits.join(" and ")))),
        });
        blocks
    }

    fn fields(&self) -> Fields<'_> {
        let triples =
            self.entries().iter().map(|(i, d, rank)| [Value::number(i), Value::number(d), Value::number(rank)]);
        let mut fields = vec![
            ("betti", Value::list(triples.map(Value::list))),
            ("regularity", Value::optional(self.regularity())),
            ("projective_dimension", Value::optional(self.projective_dimension())),
            ("depth", Value::optional(self.depth())),
        ];
        if !self.grading().is_weighted() {
            let triples = self
                .multigraded()
                .iter()
                .map(|(i, d, rank)| [Value::number(i), Value::numbers(d), Value::number(rank)]);
            fields.push(("multigraded", Value::list(triples.map(Value::list))));
        }
        fields.extend(self.corner().last_column().map(|i| ("length", Value::number(i))));
        fields.extend(self.corner().last_row().map(|row| ("rows", Value::number(row))));
        fields
    }

    fn records(&self) -> Records<'_> {
        let shown = if self.grading().is_weighted() { 0 } else { self.grading().rank() };
        let rows = self.multigraded().iter().map(move |(i, d, rank)| {
            let mut cells = vec![i.to_string(), self.grading().heft_of(d).to_string(), rank.to_string()];
            cells.extend(d[..shown].iter().map(i64::to_string));
            cells
        });
        let mut records = Records::new(&["i", "degree", "rank"], rows);
        records.header.extend((1..=shown).map(|k| format!("d{k}")));
        records
    }

    fn macaulay2(&self) -> Option<String> {
        let entry = |(i, d, rank): &(usize, Vec<i64>, Count)| {
            format!("({i}, {}, {}) => {rank}", braces(d), self.grading().heft_of(d))
        };
        let entries = self.multigraded().iter().map(entry);
        Some(format!("new BettiTally from {{{}}}\n", separated(entries, ", ")))
    }
}

/// The weighted regularity alone, out of the Betti numbers.
///
/// ```
/// use wtate::output::{Format, Regularity, Render, Style};
/// use wtate::{Rationals, Ring};
/// let curve = Ring::new(Rationals, [1, 1, 2])?.quotient(["x_0^4 + x_1^4 + x_2^2"])?;
/// let text = Regularity::new(&curve.betti()?).render(Format::Text, &Style::default())?;
/// assert!(text.ends_with("weighted regularity: 2\n"));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Regularity<'a>(&'a Betti);

impl<'a> Regularity<'a> {
    /// The regularity that these Betti numbers give.
    pub fn new(betti: &'a Betti) -> Self {
        Regularity(betti)
    }
}

impl Report for Regularity<'_> {
    fn heading(&self) -> Heading {
        Heading { title: Phrase::words("Castelnuovo-Mumford regularity of "), ..self.0.heading() }
    }

    fn blocks(&self) -> Vec<Block> {
        vec![Block::numbers([("weighted regularity", written(self.0.regularity()))])]
    }

    fn fields(&self) -> Fields<'_> {
        vec![("regularity", Value::optional(self.0.regularity()))]
    }

    fn records(&self) -> Records<'_> {
        Records::new(&["regularity"], [vec![written(self.0.regularity()).unwrap_or_default()]])
    }

    fn macaulay2(&self) -> Option<String> {
        Some(written(self.0.regularity()).unwrap_or("-infinity".into()) + "\n")
    }
}
