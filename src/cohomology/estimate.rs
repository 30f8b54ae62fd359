//! The work of the complex of a sheaf and that of its module, by estimates that need no presentation.
//!
//! Both routes come down to linear algebra in graded pieces of free modules over R, the ring of X. Their Gröbner bases
//! end near the degree D = (the spread of the degrees in the complex) + Σ (d_j − 1). So the work, in cells of a matrix, is
//!
//! | Route | Work, up to a constant |
//! |---|---|
//! | The module, with g generators | g² · dim R_D |
//! | The Hilbert series of a complex of s line bundles | s^1.5 · dim R_d, where d ≤ D is the highest degree that the window reads |
//! | The matrices of the complex, at the twists that those series leave open | Their cells, which are counted |

use std::sync::Arc;

use num_traits::{ToPrimitive, Zero};

use super::atoms::{Atom, Reach};
use super::hyper::Engine;
use super::table::{Numbers, Table, Unfinished};
use crate::hilbert::Laurent;
use crate::polynomial::Provenance;
use crate::sheaf::expression::Expression;
use crate::{Context, Field, Method, Options, Result, Space, tuning};

/// A complex for a sheaf.
pub(super) struct Candidate<F: Field> {
    pub engine: Arc<Engine<F>>,
    /// About how many generators the module would have, if that is a route to weigh against it.
    rival: Option<f64>,
}

/// The estimated work of the two routes.
pub(super) struct Work {
    pub series: f64,
    pub module: f64,
}

impl<F: Field> Candidate<F> {
    /// The complex of an atom, if the method allows one and one is found.
    ///
    /// A module that is given has nothing to gain: its complex would be its free resolution, from which duality reads
    /// all twists. The hypotheses of a construction cost little beside its module, as each is the finite length of a
    /// cokernel on the generators of a single operand.
    pub fn of(atom: &Atom<F>, options: &Options) -> Result<Option<Self>> {
        let (sheaf, ring, generators) = (&atom.sheaf, atom.sheaf.ring(), atom.sheaf.estimated_generators());
        let unrivalled = |engine| Candidate { engine, rival: None };
        match (options.method, sheaf.expression()) {
            (Method::Complex, _) => return Ok(Some(unrivalled(atom.any_engine(options)?))),
            (Method::Tate | Method::Duality, _) => return Ok(None),
            (_, Expression::Module(module))
                if module.is_free() || !module.is_cokernel() || ring.is_polynomial_ring() =>
            {
                return Ok(None);
            }
            _ => {}
        }
        if let Some(engine) = atom.engine(Reach::Expression, options)? {
            return Ok(Some(Candidate { engine, rival: Some(generators) }));
        }
        let is_large = sheaf.known_module().is_none() && generators > tuning::FEW_GENERATORS;
        if is_large && ring.ambient().variables() <= tuning::MOST_VARIABLES_TO_RESOLVE {
            return Ok(atom.engine(Reach::Parts, options)?.map(unrivalled));
        }
        Ok(None)
    }

    /// The work for a window. That of a module which is no rival is infinite.
    pub fn work(&self, (lo, hi): (i64, i64), context: &Context) -> Result<Work> {
        let (complex, x) = (self.engine.complex(), self.engine.intersection());
        let degrees = || complex.summands.iter().map(|summand| summand.degree.heft);
        let (Some(g), Some(least), Some(most)) = (self.rival, degrees().min(), degrees().max()) else {
            return Ok(Work { series: 0.0, module: f64::INFINITY });
        };
        let hilbert = x.series(Laurent::counting([0]));
        let piece = |degree: i64| -> Result<f64> {
            Ok(hilbert.expand(degree, degree, context)?[0].to_f64().unwrap_or(f64::MAX).max(1.0))
        };
        let last_degree = most - least + x.degrees.iter().map(|d| d - 1).sum::<i64>();
        // H^0(O_X(j − k)) = R_(j − k), and H^n is dual to R_(κ − j + k).
        let read_degree = (hi - least).max(x.canonical() - lo + most);
        let last_piece = piece(last_degree)?;
        let read_piece = if read_degree < last_degree { piece(read_degree)? } else { last_piece };

        let s = complex.summands.len() as f64;
        let series = tuning::CELLS_OF_SERIES * s.powf(1.5) * read_piece;
        let mut module = tuning::CELLS_TO_START + tuning::CELLS_OF_A_MODULE * g.powi(2) * last_piece;
        if complex.ring.field().characteristic().is_zero() {
            module *= tuning::RATIONAL_MODULE;
        }
        context.note(|| format!("estimated work: the series of the complex {series:.0}, module {module:.0}"));
        Ok(Work { series, module })
    }

    /// The table, unless its matrices turn out to have more cells than the budget.
    pub fn table_within(
        &self,
        window: (i64, i64),
        budget: f64,
        options: &Options,
    ) -> Result<Option<Table>, Unfinished> {
        let engine = &self.engine;
        let provenance = Provenance::new(&engine.complex().ring, true).assuming(engine.assumed().iter().copied());
        let label = |numbers: Numbers| Table { provenance: provenance.clone(), space: Space::Stack, numbers };
        match engine.numbers_within(window, budget, options) {
            Ok(numbers) => Ok(numbers.map(label)),
            Err(stopped) => Err(stopped.labelled(label)),
        }
    }
}
