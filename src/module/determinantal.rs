//! Modules whose g × r presentation drops rank in the greatest possible codimension, c = r − g + 1.
//!
//! The Buchsbaum–Rim complex then resolves the module, which is Cohen–Macaulay. For g = 1 these are
//! the complete intersections and their Koszul complexes. The codimension is c if the module has
//! finite length once all but c of the variables are set to 0.

use wtate_kernels::Field;

use super::Span;
use crate::groebner::{Basis, best_order, buchsbaum_rim_ranks};
use crate::hilbert::Laurent;
use crate::modular::{Driver, Primes};
use crate::polynomial::Degree;
use crate::{Context, Matrix, Options, Reduction, Result};

/// The test of a presentation with so many columns.
#[derive(PartialEq)]
struct IsDeterminantal(usize);

impl<F: Field> Span<F> {
    /// The polynomials Σ β_{i,d} t^d of F/N, if these generators without unit entries are shown to be of this kind.
    pub fn buchsbaum_rim(&self, matrix: &Matrix<F>, options: &Options) -> Result<Option<Vec<Laurent<Degree>>>> {
        let holds = self.determinantal_parameters(matrix, options)?.is_some();
        Ok(holds.then(|| buchsbaum_rim_ranks(matrix.target_degrees(), matrix.source_degrees())))
    }

    /// In that case, the variables that were set to 0.
    pub fn determinantal_parameters(&self, matrix: &Matrix<F>, options: &Options) -> Result<Option<Vec<usize>>> {
        let (rows, columns) = (matrix.target().len(), matrix.source().len());
        let fits = rows > 0 && (rows..rows + matrix.ring().variables()).contains(&columns);
        if !fits || !options.allows(Reduction::CohenMacaulay) {
            return Ok(None);
        }
        self.memo().recall(IsDeterminantal(columns), || parameters(matrix, options))
    }
}

fn parameters<F: Field>(matrix: &Matrix<F>, options: &Options) -> Result<Option<Vec<usize>>> {
    let (codimension, context) = (matrix.source().len() - matrix.target().len() + 1, &options.context);
    // Finite length modulo a prime implies finite length over Q.
    let section = options.timed("test for a complete intersection or determinantal module", || {
        match Driver::new(matrix, Primes::Fast).first()? {
            Some(reduced) => finite_section(&reduced, codimension, context),
            None => finite_section(matrix, codimension, context),
        }
    })?;
    if section.is_some() {
        context.note(|| format!("the presentation has codimension {codimension}: the Buchsbaum–Rim complex is exact"));
    }
    Ok(section.map(|section| (0..matrix.ring().variables()).filter(|k| !section.contains(k)).collect()))
}

/// So many variables on which the cokernel has finite length, if some are found.
fn finite_section<F: Field>(matrix: &Matrix<F>, codimension: usize, context: &Context) -> Result<Option<Vec<usize>>> {
    let (order, candidates) = best_order(matrix, context)?;
    let mut starts: Vec<usize> = candidates.checked_sub(codimension).map_or(Vec::new(), |last| vec![0, last]);
    starts.dedup();
    for start in starts {
        let section = matrix.on_variables(&order[start..start + codimension]);
        if !section.columns().iter().any(|column| column.is_zero())
            && Basis::new(&section, context)?.parameters().is_empty()
        {
            return Ok(Some(order[start..start + codimension].to_vec()));
        }
    }
    Ok(None)
}
