//! Hodge numbers as a diamond, with h^q(Ω^p) in row p + q from the bottom and h^(d,0) on the left.

use super::page::{Block, Heading, Phrase};
use super::report::{Records, Report};
use super::value::{Fields, Value};
use crate::text::separated;
use crate::{Hodge, Space};

impl Report for Hodge {
    fn heading(&self) -> Heading {
        let title = match self.is_orbifold() {
            true => Phrase::words("Orbifold Hodge numbers ").then(Phrase::formula("h^(p,q)", "h^{p,q}")),
            false => Phrase::words("Hodge numbers ").then(Phrase::formula("h^q(Omega^p)", "h^q(\\Omega^p)")),
        };
        let title = title.then_words(if self.is_general() { " for the general member of " } else { " for " });
        let heading = Heading::new(title, &self.provenance);
        if self.grading().is_weighted() { heading } else { heading.on(Space::Stack) }
    }

    fn blocks(&self) -> Vec<Block> {
        let d = self.dimension();
        let mut cells = vec![vec![String::new(); 2 * d + 1]; 2 * d + 1];
        for (p, row) in self.rows().iter().enumerate() {
            row.iter().enumerate().for_each(|(q, h)| cells[2 * d - p - q][d + q - p] = h.to_string());
        }
        vec![Block::Diamond(cells)]
    }

    fn fields(&self) -> Fields<'_> {
        let rows = self.rows().iter().map(|row| Value::Counts(row));
        let mut fields = vec![("dimension", Value::number(self.dimension())), ("hodge", Value::list(rows))];
        if self.is_orbifold() {
            fields.push(("orbifold", Value::Bool(true)));
        }
        if self.is_general() {
            fields.push(("general", Value::Bool(true)));
        }
        fields
    }

    fn records(&self) -> Records<'_> {
        let rows = self.rows().iter().enumerate().flat_map(|(p, row)| {
            row.iter().enumerate().map(move |(q, h)| vec![p.to_string(), q.to_string(), h.to_string()])
        });
        if self.is_general() {
            return Records::new(&["p", "q", "h", "general"], rows.map(|row| [row, vec!["true".into()]].concat()));
        }
        Records::new(&["p", "q", "h"], rows)
    }

    fn macaulay2(&self) -> Option<String> {
        let rows = self.rows().iter().map(|row| format!("{{{}}}", separated(row, ", ")));
        Some(format!("matrix {{{}}}\n", separated(rows, ", ")))
    }
}
