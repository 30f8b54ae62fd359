//! The rank of a matrix over a field.

use wtate_kernels::{Field, SparseMatrix};

use super::page::{Block, Heading, Phrase};
use super::report::{Records, Report};
use super::value::{Fields, Value};

/// The size and the rank of a matrix.
///
/// ```
/// use wtate::kernels::SparseMatrix;
/// use wtate::output::{Format, Rank, Render, Style};
/// use wtate::{Context, Rationals};
/// let matrix = SparseMatrix::identity(Rationals, 3);
/// let report = Rank::new(&matrix, matrix.rank(&Context::default())?);
/// assert!(report.render(Format::Json, &Style::default())?.contains("\"rank\": 3"));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Rank {
    field: String,
    numbers: [(&'static str, usize); 3],
}

impl Rank {
    /// A matrix with its rank.
    pub fn new<F: Field>(matrix: &SparseMatrix<F>, rank: usize) -> Self {
        let numbers = [("rank", rank), ("rows", matrix.rows()), ("columns", matrix.columns())];
        Rank { field: matrix.field().name(), numbers }
    }
}

impl Report for Rank {
    fn heading(&self) -> Heading {
        let title = Phrase::words("Rank of ");
        let (field, assumed) = (self.field.clone(), Vec::new());
        Heading { title, subject: "the matrix", space: None, grading: None, field, proved: true, assumed }
    }

    fn blocks(&self) -> Vec<Block> {
        vec![Block::numbers(self.numbers.map(|(name, number)| (name, Some(number.to_string()))))]
    }

    fn fields(&self) -> Fields<'_> {
        self.numbers.map(|(name, number)| (name, Value::number(number))).into()
    }

    fn records(&self) -> Records<'_> {
        Records::new(&self.numbers.map(|entry| entry.0), [self.numbers.map(|entry| entry.1.to_string()).into()])
    }
}
