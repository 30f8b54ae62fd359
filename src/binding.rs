//! What the Python package needs beyond the library's interface. It may change in any release.
//!
//! These are the types of `any`, which a script's built-in functions call too, with the few methods that no script needs.
//! None is generic, so the package compiles no algorithm again.

use std::sync::Arc;

pub use fastrand::Rng;

pub use crate::any::{
    ChainComplex, Coefficient, DEFAULT_HEIGHT, Expansion, Fan, Ideal, Map, Matrix, Module, Over, Poly, Ring, RingMap,
    Sheaf, SheafMap, ask, different_fields, over, shared,
};
pub use crate::betti::koszul::RemoteComplex;
pub use crate::cluster::{Cluster, Task};
pub use crate::cohomology::{StoredSummand, StoredTerm};
use crate::polynomial::Notation;
pub use crate::script::Shared;
use crate::script::values::Value;
use crate::{
    AnyField, AnyModule, AnySheaf, AnyTateBox, Context, Error, Field, Grading, Options, QuotientRing, Result, Subject,
    Subquotient, ToricVariety, Window, script,
};

impl Ring {
    /// The polynomial ring with these weights, in x_0, x_1, ….
    pub fn weighted(field: AnyField, weights: Vec<u32>) -> Result<Ring> {
        let base = Ring::of_field(field);
        Ok(over!(base => QuotientRing::from(&crate::Ring::new(*base.ambient().field(), weights)?)))
    }

    /// The polynomial ring with this grading, in x_0, x_1, ….
    pub fn graded(field: AnyField, grading: Grading) -> Ring {
        let base = Ring::of_field(field);
        over!(base => QuotientRing::from(&crate::Ring::graded(*base.ambient().field(), grading)))
    }

    /// The Cox ring of a toric variety.
    pub fn cox(field: AnyField, variety: &ToricVariety) -> Result<Ring> {
        Ok(Ring::graded(field, variety.grading()?))
    }

    /// See [`QuotientRing::of_configuration`].
    pub fn of_configuration(field: AnyField, rows: &[Vec<u32>], seed: u64, context: &Context) -> Result<Ring> {
        let base = Ring::of_field(field);
        Ok(over!(base => QuotientRing::of_configuration(*base.ambient().field(), rows, seed, context)?))
    }

    /// See [`crate::Ring::parse`].
    pub fn parse(&self, text: &str) -> Result<Poly> {
        let ring = self;
        Ok(over!(ring => ring.ambient().parse(text)?))
    }

    /// The cokernel of the matrix between free modules with these degrees, whose entries are given row by row.
    pub fn cokernel(&self, target: &[Vec<i64>], source: &[Vec<i64>], entries: &[Poly]) -> Result<AnyModule> {
        let (ring, entries) = (self, Poly::gather(self, entries)?);
        let places = (0..target.len()).flat_map(|i| (0..source.len()).map(move |j| (i, j)));
        let matrix = over!(ring, entries => {
            let entries = places.zip(entries).map(|((i, j), f)| (i, j, f.clone()));
            crate::Matrix::multigraded(ring.ambient(), target, source, entries)?
        });
        Ok(match matrix {
            Over::Prime(matrix) => crate::Module::cokernel(Arc::unwrap_or_clone(matrix)).into(),
            Over::Rational(matrix) => crate::Module::cokernel(Arc::unwrap_or_clone(matrix)).into(),
        })
    }
}

/// The package knows neither the monomial order nor the heft that a script may have chosen, so the ring forgets them.
impl From<&AnyModule> for Module {
    fn from(module: &AnyModule) -> Self {
        match module {
            AnyModule::Prime(module) | AnyModule::Galois(module) => Over::Prime(in_plain_notation(module).into()),
            AnyModule::Rational(module) => Over::Rational(in_plain_notation(module).into()),
        }
    }
}

fn in_plain_notation<F: Field>(module: &crate::Module<F>) -> Subquotient<F> {
    if *module.ring().notation() == Notation::default() {
        return module.into();
    }
    let (ring, matrix) = (module.ring().with_notation(Notation::default()), module.presentation());
    let (target, source) = (matrix.target_degrees().clone(), matrix.source_degrees().clone());
    let plain = crate::Matrix::from_columns(&ring, target, source, matrix.columns().to_vec());
    Subquotient::from(&crate::Module::cokernel(plain))
}

/// A module or a sheaf as the subject of questions, with what the results call it.
pub fn subject(sheaf: Sheaf, description: &str) -> Subject {
    Subject::of_sheaf(AnySheaf::erased(sheaf), description)
}

/// See [`crate::Module::tate_resolution_with`].
pub fn tate_resolution(module: &AnyModule, window: Window, options: &Options) -> Result<AnyTateBox> {
    Ok(match module {
        AnyModule::Prime(module) | AnyModule::Galois(module) => {
            AnyTateBox::Finite(module.tate_resolution_with(window, options)?.as_box().clone())
        }
        AnyModule::Rational(module) => {
            AnyTateBox::Rational(module.tate_resolution_with(window, options)?.as_box().clone())
        }
    })
}

/// A polynomial as `toString` writes it.
pub fn polynomial_text(ring: &Ring, f: &Poly) -> Result<String> {
    script::to_source(&Value::element(ring, f.clone()))
}

/// An ideal as `toString` writes it.
pub fn ideal_text(ideal: Ideal) -> Result<String> {
    script::to_source(&ideal.into())
}

/// A matrix as `print` lays it out.
pub fn matrix_text(map: Map) -> Result<String> {
    script::to_layout(&map.into())
}

/// The options with the Koszul blocks of a Betti table sent to a cluster.
pub fn on_cluster(mut options: Options, cluster: Arc<dyn Cluster>) -> Options {
    options.cluster = Some(cluster);
    options
}

/// An error with which a cluster ends a computation.
pub fn cluster_error(message: String) -> Error {
    Error::limit(message)
}
