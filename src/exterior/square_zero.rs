//! Differential modules of any degree, over a commutative ring or an exterior algebra, as Macaulay2 has them.
//!
//! Such a module is a cokernel with one matrix ∂ on its generators. The source of ∂ is its target, shifted by its degree.

use super::left::Skew;
use crate::polynomial::{Degree, Degrees, Vector};
use crate::{ChainComplex, Context, Field, Matrix, QuotientRing, Result, limits};

/// What these constructions ask of a ring.
pub(crate) trait Syzygies<F: Field> {
    /// The composite f ∘ g.
    fn compose(&self, f: &Matrix<F>, g: &Matrix<F>, context: &Context) -> Result<Matrix<F>>;

    /// Generators of the vectors that a map takes into the span of some relations.
    fn preimage(&self, map: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Matrix<F>>;

    /// Some of the columns, which minimally generate their span modulo some relations.
    fn generators(&self, columns: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Matrix<F>>;
}

impl<F: Field> Syzygies<F> for Skew<F> {
    fn compose(&self, f: &Matrix<F>, g: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.product(f, g, context)
    }

    fn preimage(&self, map: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.kernel(map, relations, context)
    }

    fn generators(&self, columns: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        self.minimal_generators(columns, relations, context)
    }
}

impl<F: Field> Syzygies<F> for QuotientRing<F> {
    fn compose(&self, f: &Matrix<F>, g: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        f.product(g, context)
    }

    fn preimage(&self, map: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        map.kernel_modulo(&self.relations_on(map.target_degrees(), context)?.beside(relations), context)
    }

    fn generators(&self, columns: &Matrix<F>, relations: &Matrix<F>, context: &Context) -> Result<Matrix<F>> {
        columns.minimal_generators_modulo(
            &self.relations_on(columns.target_degrees(), context)?.beside(relations),
            context,
        )
    }
}

/// The columns of a matrix, between free modules with other degrees.
fn regraded<F: Field>(matrix: &Matrix<F>, target: &Degrees, source: Degrees) -> Result<Matrix<F>> {
    Matrix::checked(matrix.ring(), target.clone(), source, matrix.columns().to_vec())
}

/// Which cycles a step of a resolution kills.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Step {
    /// Minimal generators of the homology.
    All,
    /// Those of them whose multidegree comes first, which keeps the resolution minimal.
    Lowest,
}

/// The differential of the free module that so many steps of killing cycles add to a differential module.
pub(crate) fn resolve<F: Field>(
    ring: &dyn Syzygies<F>,
    [relations, differential]: [&Matrix<F>; 2],
    degree: &Degree,
    (step, steps): (Step, usize),
    context: &Context,
) -> Result<Matrix<F>> {
    limits::RESOLUTION.check(steps)?;
    let (given, mut cone) = (differential.target().len(), differential.clone());
    for _ in 0..steps {
        let generators = cone.target_degrees().clone();
        let relations = regraded(relations, &generators, relations.source_degrees().clone())?;
        let cycles = ring.preimage(&cone, &relations, context)?.twisted(degree)?;
        let mut classes = ring.generators(&cycles, &relations.beside(&cone), context)?;
        if step == Step::Lowest {
            let degrees = classes.source_multidegrees();
            classes = classes.select_columns((0..degrees.len()).filter(|&j| Some(&degrees[j]) == degrees.iter().min()));
        }
        if classes.source().is_empty() {
            break;
        }
        let generators = generators.followed_by(&classes.source_degrees().shifted(&-degree));
        cone = regraded(&cone.beside(&classes), &generators, generators.shifted(degree))?;
    }
    let added = given..cone.source().len();
    cone.select_columns(added.clone()).select_rows(added).twisted(&-degree)
}

/// The minimal summand of a free differential module: the generators that are kept, and the differential on them.
///
/// If ∂g has a unit at another generator h, then g and ∂g span a contractible summand, modulo which h is a
/// combination of the rest.
pub(crate) fn minimize<F: Field>(
    ring: &dyn Syzygies<F>,
    differential: &Matrix<F>,
    context: &Context,
) -> Result<(Vec<usize>, Matrix<F>)> {
    cancel_units(ring, differential, &|_, _| true, context)
}

/// What [`minimize`] leaves if it may cancel only some pairs of generators.
pub(crate) fn cancel_units<F: Field>(
    ring: &dyn Syzygies<F>,
    differential: &Matrix<F>,
    may_cancel: &dyn Fn(usize, usize) -> bool,
    context: &Context,
) -> Result<(Vec<usize>, Matrix<F>)> {
    let (ambient, field) = (differential.ring(), differential.ring().field());
    let (target, source) = (differential.target_degrees(), differential.source_degrees());
    let (mut columns, mut is_kept) = (differential.columns().to_vec(), vec![true; source.len()]);
    let column = |vector: Vector<F>, target: Degrees, j: usize| {
        Matrix::from_columns(ambient, target, source.select([j]), vec![vector])
    };
    // A cancellation puts no unit into a column that has none.
    for g in 0..columns.len() {
        context.check()?;
        let is_unit = |i: usize| i != g && is_kept[i] && is_kept[g] && target.at(i) == source.at(g) && may_cancel(i, g);
        let unit = columns[g].entries().find(|(i, _)| is_unit(*i as usize));
        let Some((h, Some(inverse))) = unit.map(|(i, entry)| (i, field.inverse(&entry.coefficients()[0]))) else {
            continue;
        };
        (is_kept[g], is_kept[h as usize]) = (false, false);
        let boundary = column(columns[g].scaled(field, &field.neg(&inverse)), target.clone(), g);
        for j in (0..columns.len()).filter(|&j| is_kept[j]) {
            let entry = columns[j].map_components(field, |i| (i == h).then_some(0));
            if !entry.is_zero() {
                let multiple = ring.compose(&boundary, &column(entry, source.select([g]), j), context)?;
                columns[j] = Vector::sum(field, ambient.variables(), [&columns[j], &multiple.columns()[0]]);
            }
        }
    }
    let kept: Vec<usize> = (0..columns.len()).filter(|&j| is_kept[j]).collect();
    let whole = Matrix::from_columns(ambient, target.clone(), source.clone(), columns);
    let minimal = whole.select_columns(kept.iter().copied()).select_rows(kept.iter().copied());
    Ok((kept, minimal))
}

impl<F: Field> ChainComplex<F> {
    /// A complex of free modules as one module, with the term C_i twisted by i · degree. Also the index of each generator.
    pub(crate) fn folded(&self, degree: &Degree) -> Result<(Matrix<F>, Vec<i64>)> {
        let (mut generators, mut indices, mut entries) = (Degrees::default(), Vec::new(), Vec::new());
        for i in self.indices() {
            let map = self.differential(i);
            let (first, before) = (generators.len(), generators.len() - map.matrix().target().len());
            entries.extend(map.matrix().entries().map(|(row, column, entry)| (before + row, first + column, entry)));
            generators.extend(map.matrix().source_degrees().shifted(&(degree * -i)).each());
            indices.resize(generators.len(), i);
        }
        let source = generators.shifted(degree);
        Ok((Matrix::homogeneous(self.ring().ambient(), generators, source, entries)?, indices))
    }

    /// The minimal summand of a complex of free modules.
    pub(crate) fn without_units(&self, context: &Context) -> Result<Self> {
        let (folded, indices) = self.folded(&Degree::ZERO)?;
        let (kept, minimal) = minimize(self.ring(), &folded, context)?;
        let indices: Vec<i64> = kept.into_iter().map(|k| indices[k]).collect();
        ChainComplex::unfolded(self.ring(), &minimal, &indices)
    }

    /// The complex of a [folded](Self::folded) differential of degree 0, from the ascending indices of its generators.
    pub(crate) fn unfolded(ring: &QuotientRing<F>, differential: &Matrix<F>, indices: &[i64]) -> Result<Self> {
        let at = |i: i64| indices.partition_point(|&own| own < i)..indices.partition_point(|&own| own <= i);
        let (lowest, highest) = (indices.first().copied().unwrap_or(0), indices.last().copied().unwrap_or(0));
        let maps = (lowest + 1..=highest).map(|i| differential.select_columns(at(i)).select_rows(at(i - 1))).collect();
        ChainComplex::of_free(ring, lowest, &differential.target_degrees().select(at(lowest)), maps)
    }
}
