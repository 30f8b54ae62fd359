//! Tables over a box of twists. With two gradings each h^i is a grid, in which the first twist grows to the right
//! and the second upwards. Any other box has a line for each twist.

use super::page::{Block, Heading, Phrase, Row};
use super::report::{Records, Report};
use super::table::{row_label, shown, title};
use super::value::{Fields, Value};
use crate::text::separated;
use crate::{BoxTable, Count, Result};

/// The name of coordinate k of a twist.
fn coordinate(k: usize) -> Phrase {
    Phrase::formula(format!("j{}", k + 1), format!("j_{{{}}}", k + 1))
}

fn grids(table: &BoxTable) -> Vec<Block> {
    let (across, upwards) = (&table.twists()[0], &table.twists()[1]);
    let (height, mut blocks) = (upwards.clone().count(), Vec::new());
    for (i, numbers) in table.rows().iter().enumerate().filter(|(_, row)| !row.iter().all(Count::is_zero)) {
        let mut rows = vec![Row::header(row_label(i).then_words(", ").then(coordinate(0)), across.clone())];
        for (k, twist) in upwards.clone().rev().enumerate() {
            let cells = numbers.iter().skip(height - 1 - k).step_by(height);
            let value = Phrase::math(twist);
            let label = if k == 0 { coordinate(1).then_words(" = ").then(value) } else { value };
            rows.push(Row::new(label, cells).ruled(k == 0));
        }
        blocks.push(Block::Grid(rows));
    }
    if blocks.is_empty() {
        blocks.push(Block::Sentence(Phrase::words("There is no cohomology in this box.")));
    }
    blocks
}

fn lines(table: &BoxTable) -> Block {
    let shown = shown(table.rows());
    let names = (0..shown.len()).map(|i| format!("h^{i}")).chain(["chi".into()]);
    let mut rows = vec![Row::header(Phrase::math("j"), names)];
    for (k, (twist, euler)) in table.points().zip(table.euler_characteristics()).enumerate() {
        let cells = shown.iter().map(|row| row[k].to_string()).chain([euler.to_string()]);
        rows.push(Row::new(Phrase::math(format!("({})", separated(twist, ","))), cells).ruled(k == 0));
    }
    Block::Grid(rows)
}

impl Report for BoxTable {
    fn heading(&self) -> Heading {
        Heading::new(title(), &self.provenance).on(self.space())
    }

    fn blocks(&self) -> Vec<Block> {
        if self.twists().len() == 2 { grids(self) } else { vec![lines(self)] }
    }

    fn fields(&self) -> Fields<'_> {
        vec![
            ("method", Value::text(self.method())),
            ("twists", Value::list(self.twists().iter().map(|range| Value::numbers([range.start(), range.end()])))),
            ("h", Value::list(self.rows().iter().map(|row| Value::Counts(row)))),
            ("euler", Value::numbers(self.euler_characteristics())),
        ]
    }

    fn records(&self) -> Records<'_> {
        let rows = self.points().zip(self.euler_characteristics()).enumerate().map(|(k, (twist, euler))| {
            let numbers = self.rows().iter().map(|row| row[k].to_string());
            twist.iter().map(i64::to_string).chain(numbers).chain([euler.to_string()]).collect()
        });
        let mut records = Records::new(&["euler"], rows);
        let twists = (1..=self.twists().len()).map(|k| format!("twist{k}"));
        records.header.splice(0..0, twists.chain((0..self.rows().len()).map(|i| format!("h{i}"))));
        records
    }

    fn picture(&self, caption: &[String]) -> Result<String> {
        super::chambers::draw(self, caption)
    }
}
