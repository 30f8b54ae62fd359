//! The plan of the Koszul route: a line for each column and degree in text, and every block in the other formats.

use super::page::{Block, Heading, Phrase, Row};
use super::report::{Records, Report};
use super::value::{Fields, Value};
use crate::text::{duration, separated};
use crate::{BettiPlan, PlannedBlock};

fn memory(bytes: f64) -> String {
    let units = [(2f64.powi(50), "PiB"), (2f64.powi(40), "TiB"), (2f64.powi(30), "GiB")];
    match units.into_iter().find(|unit| bytes >= unit.0) {
        Some((size, name)) => format!("{:.1} {name}", bytes / size),
        None => format!("{:.0} MiB", (bytes / 2f64.powi(20)).ceil()),
    }
}

fn waves(blocks: &[PlannedBlock]) -> Block {
    let mut rows =
        vec![Row::header(Phrase::words("column"), ["degree", "blocks", "most rows", "by columns", "time", "memory"])];
    for wave in blocks.chunk_by(|a, b| (a.column, a.degree[0]) == (b.column, b.degree[0])) {
        let (height, width) = wave.iter().map(|block| block.size).max().unwrap_or_default();
        let counts = [wave.len() as u128, height, width].map(|count| count.to_string());
        let costs = [
            duration(wave.iter().map(|block| block.seconds).sum()),
            memory(wave.iter().map(|block| block.bytes).fold(0.0, f64::max)),
        ];
        let cells = [wave[0].degree[0].to_string()].into_iter().chain(counts).chain(costs);
        rows.push(Row::new(Phrase::math(wave[0].column), cells).ruled(rows.len() == 1));
    }
    Block::Grid(rows)
}

impl Report for BettiPlan {
    fn heading(&self) -> Heading {
        Heading::new(Phrase::words("Plan for the Betti numbers of "), &self.provenance)
    }

    fn blocks(&self) -> Vec<Block> {
        let sentence = |text: &str| Block::Sentence(Phrase::words(text));
        let (expected, others) =
            BettiPlan::blocks(self).split_at(BettiPlan::blocks(self).partition_point(|block| block.is_expected));
        if expected.is_empty() {
            return vec![sentence("No block has to be ranked.")];
        }
        let mut blocks =
            vec![sentence("If every rank is as large as it can be, these blocks are ranked, in this order:")];
        blocks.push(waves(expected));
        blocks.push(Block::numbers([
            ("regular sequence", Some(self.regular.to_string())),
            ("blocks", Some(expected.len().to_string())),
            ("time on one core", Some(duration(self.seconds()))),
            ("memory for each thread", Some(memory(self.bytes()))),
        ]));
        if !others.is_empty() {
            blocks
                .extend([sentence("A row that runs on needs the next of these, one column at a time:"), waves(others)]);
        }
        blocks
    }

    fn fields(&self) -> Fields<'_> {
        let block = |block: &PlannedBlock| {
            Value::Object(vec![
                ("column", Value::number(block.column)),
                ("degree", Value::numbers(&block.degree)),
                ("orbit", Value::number(block.orbit)),
                ("rows", Value::number(block.size.0)),
                ("columns", Value::number(block.size.1)),
                ("milliseconds", Value::number((1000.0 * block.seconds).ceil())),
                ("bytes", Value::number(block.bytes.ceil())),
                ("expected", Value::Bool(block.is_expected)),
            ])
        };
        vec![
            ("regular_sequence", Value::number(self.regular)),
            ("milliseconds", Value::number((1000.0 * self.seconds()).ceil())),
            ("bytes", Value::number(self.bytes().ceil())),
            ("blocks", Value::list(BettiPlan::blocks(self).iter().map(block))),
        ]
    }

    fn records(&self) -> Records<'_> {
        let record = |block: &PlannedBlock| {
            let numbers = [
                block.orbit as u128,
                block.size.0,
                block.size.1,
                (1000.0 * block.seconds).ceil() as u128,
                block.bytes.ceil() as u128,
            ];
            let mut cells =
                vec![block.column.to_string(), block.degree[0].to_string(), separated(&block.degree[1..], " ")];
            cells.extend(numbers.iter().map(u128::to_string).chain([block.is_expected.to_string()]));
            cells
        };
        let header =
            ["column", "degree", "finer_degree", "orbit", "rows", "columns", "milliseconds", "bytes", "expected"];
        Records::new(&header, BettiPlan::blocks(self).iter().map(record))
    }
}
