//! Betti numbers in Macaulay2's layout, with β_{i,d} in column i and row d − i, and the regularity alone.

use std::collections::BTreeSet;

use num_bigint::BigUint;

use super::page::{Block, Heading, Phrase, Row};
use super::report::{Records, Report};
use super::value::{Fields, Value};
use crate::Betti;
use crate::text::separated;

/// A longer run of zero rows is left out.
const GAP: i64 = 3;

fn grid(betti: &Betti, length: usize) -> Block {
    let total = |i: usize| betti.entries().iter().filter(|entry| entry.0 == i).map(|entry| entry.2.as_big()).sum();
    let mut rows = vec![
        Row::header(Phrase::default(), 0..=length),
        Row::new(Phrase::words("total"), (0..=length).map::<BigUint, _>(total)).ruled(true),
    ];
    let used: BTreeSet<i64> = betti.entries().iter().map(|(i, degree, _)| degree - *i as i64).collect();
    let mut previous = None;
    for row in used {
        for label in previous.filter(|previous| row - previous <= GAP + 1).map_or(row, |previous| previous + 1)..=row {
            let cells = (0..=length).map(|i| betti.get(i, label + i as i64));
            rows.push(Row::new(Phrase::math(label), cells).ruled(previous.is_none()));
        }
        previous = Some(row);
    }
    Block::Grid(rows)
}

fn written(number: Option<impl ToString>) -> Option<String> {
    number.map(|number| number.to_string())
}

impl Report for Betti {
    fn heading(&self) -> Heading {
        Heading::new(Phrase::words("Betti numbers of "), &self.provenance)
    }

    fn blocks(&self) -> Vec<Block> {
        let facts = Block::numbers([
            ("projective dimension", written(self.projective_dimension())),
            ("depth", written(self.depth())),
            ("weighted regularity", written(self.regularity())),
        ]);
        self.projective_dimension().map(|length| grid(self, length)).into_iter().chain([facts]).collect()
    }

    fn fields(&self) -> Fields<'_> {
        let triples =
            self.entries().iter().map(|(i, d, rank)| [Value::number(i), Value::number(d), Value::number(rank)]);
        vec![
            ("betti", Value::list(triples.map(Value::list))),
            ("regularity", Value::optional(self.regularity())),
            ("projective_dimension", Value::optional(self.projective_dimension())),
            ("depth", Value::optional(self.depth())),
        ]
    }

    fn records(&self) -> Records<'_> {
        let rows = self.entries().iter().map(|(i, d, rank)| vec![i.to_string(), d.to_string(), rank.to_string()]);
        Records::new(&["i", "degree", "rank"], rows)
    }

    fn macaulay2(&self) -> Option<String> {
        let entries = self.entries().iter().map(|(i, d, rank)| format!("({i}, {{{d}}}, {d}) => {rank}"));
        Some(format!("new BettiTally from {{{}}}\n", separated(entries, ", ")))
    }
}

/// The weighted regularity alone, out of the Betti numbers.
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
