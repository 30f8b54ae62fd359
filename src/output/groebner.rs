//! A Gröbner basis, or its lead terms alone.

use super::page::{Block, Heading, Phrase};
use super::report::{Records, Report};
use super::value::{Fields, Value};
use crate::polynomial::Provenance;
use crate::text::separated;
use crate::{Field, GroebnerBasis, Matrix};

/// A Gröbner basis, written out.
///
/// ```
/// use wtate::output::{Format, Groebner, Render, Style};
/// use wtate::{Context, Rationals, Ring};
/// let basis = Ring::new(Rationals, [1, 2])?.quotient(["x_0^2 + x_1"])?.groebner_basis(&Context::default())?;
/// assert!(Groebner::leads(&basis).render(Format::Json, &Style::default())?.contains("\"leads\": [[2, 0]]"));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Groebner {
    provenance: Provenance,
    ring: String,
    names: Vec<String>,
    /// The degree of each generator of the free module, in Z^r.
    generators: Vec<Vec<i64>>,
    leads: Vec<(usize, Vec<u32>)>,
    degrees: Vec<i64>,
    /// The nonzero entries of each element or lead term, with their rows.
    elements: Vec<Vec<(usize, String)>>,
    is_whole: bool,
}

impl Groebner {
    /// The elements and their lead terms.
    pub fn new<F: Field>(basis: &GroebnerBasis<F>) -> Self {
        Groebner { is_whole: true, ..Groebner::of_columns(basis, &basis.to_matrix()) }
    }

    /// The lead terms alone.
    pub fn leads<F: Field>(basis: &GroebnerBasis<F>) -> Self {
        Groebner::of_columns(basis, &basis.lead_matrix())
    }

    fn of_columns<F: Field>(basis: &GroebnerBasis<F>, columns: &Matrix<F>) -> Self {
        let mut elements = vec![Vec::new(); columns.source().len()];
        columns.entries().for_each(|(i, j, entry)| elements[j].push((i, entry.to_string())));
        Groebner {
            provenance: Provenance::new(columns.ring(), true),
            ring: columns.ring().to_string(),
            names: columns.ring().names().to_vec(),
            generators: columns.target_multidegrees(),
            leads: basis.leads().map(|(row, exponents)| (row, exponents.to_vec())).collect(),
            degrees: columns.source().to_vec(),
            elements,
            is_whole: false,
        }
    }

    fn is_ideal(&self) -> bool {
        self.generators.len() == 1
    }

    /// The entry of an element in each row.
    fn entries<'a>(&self, element: &'a [(usize, String)]) -> Vec<&'a str> {
        let mut entries = vec!["0"; self.generators.len()];
        element.iter().for_each(|(row, entry)| entries[*row] = entry);
        entries
    }
}

impl Report for Groebner {
    fn heading(&self) -> Heading {
        let title =
            if self.is_whole { "Groebner basis of the relations of " } else { "Lead terms of the relations of " };
        Heading::new(Phrase::words(title), &self.provenance)
    }

    fn blocks(&self) -> Vec<Block> {
        let line = |(k, element): (usize, &Vec<(usize, String)>)| {
            let entries = separated(self.entries(element), ", ");
            let written = if self.is_ideal() { entries } else { format!("({entries})") };
            (Phrase::math(k), Phrase::words(&written))
        };
        if self.elements.is_empty() {
            return vec![Block::Sentence(Phrase::words("There are no relations."))];
        }
        vec![Block::Facts(self.elements.iter().enumerate().map(line).collect())]
    }

    fn fields(&self) -> Fields<'_> {
        let mut fields = vec![
            ("variables", Value::list(self.names.iter().map(Value::text))),
            ("lead_degrees", Value::numbers(&self.degrees)),
            ("leads", Value::list(self.leads.iter().map(|lead| Value::numbers(&lead.1)))),
            ("rows", Value::numbers(self.leads.iter().map(|lead| lead.0))),
        ];
        let column = |element: &Vec<_>| Value::list(self.entries(element).into_iter().map(Value::text));
        if self.is_whole {
            fields.push(("basis", Value::list(self.elements.iter().map(column))));
        }
        fields
    }

    fn records(&self) -> Records<'_> {
        // A name such as x_(1,2) would bring a comma into a cell.
        let rows = self.elements.iter().zip(&self.degrees).enumerate().flat_map(|(k, (element, degree))| {
            let record = move |(row, entry): &(usize, String)| {
                vec![k.to_string(), degree.to_string(), row.to_string(), entry.replace(',', ";")]
            };
            element.iter().map(record)
        });
        Records::new(&["element", "degree", "row", "entry"], rows)
    }

    fn macaulay2(&self) -> Option<String> {
        // The ring gets a name that none of its variables has.
        let is_free = |name: &String| self.names.iter().all(|other| other.split('_').next() != Some(name));
        let name = (0..).map(|primes| format!("S{}", "'".repeat(primes))).find(is_free)?;
        let twist = |degree: &Vec<i64>| format!("{{{}}}", separated(degree.iter().map(|part| -part), ", "));
        let target = format!("{name}^{{{}}}", separated(self.generators.iter().map(twist), ", "));
        let columns: Vec<Vec<&str>> = self.elements.iter().map(|element| self.entries(element)).collect();
        let row = |i: usize| format!("  {{{}}}", separated(columns.iter().map(|column| column[i]), ",\n   "));
        let entries = match columns.is_empty() {
            true => format!("{name}^0, 0"),
            false => format!(", {{\n{}}}", separated((0..self.generators.len()).map(row), ",\n")),
        };
        Some(format!("{name} = {}\nmap({target}, {entries})\n", self.ring))
    }
}
