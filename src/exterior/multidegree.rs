//! Degrees in Z^r × Z, for an algebra whose ring has several gradings.
//!
//! The linear algebra of a module is by [`Bidegree`], whose internal degree is then the heft. Each matrix there is block
//! diagonal by multidegree, so the bases that echelon forms give are homogeneous, and a new generator has the multidegree
//! of any term of its image.

use std::fmt;
use std::sync::Arc;

use super::left::Skew;
use super::{Algebra, Bidegree, Element, Generators, Matrix, Monomial};
use crate::polynomial::{Degree, Degrees};
use crate::text::separated;
use crate::{Error, Field, Grading, Polynomial, Result, Ring};

/// A degree (d; h) with d in Z^r. The variable e_k has (−deg x_k; −1).
///
/// ```
/// use wtate::exterior::{Algebra, Matrix, Multidegree};
/// use wtate::{Grading, Rationals, Ring};
/// let algebra = Algebra::new(&Ring::graded(Rationals, Grading::new([[1, 0], [0, 1]])?));
/// let (target, source) = ([Multidegree::new([0, 0], 0)], [Multidegree::new([0, -1], -1)]);
/// let matrix = Matrix::multigraded(&algebra, &target, &source, 0, [(0, 0, algebra.variable(1)?)])?;
/// assert_eq!(matrix.source_multidegrees().unwrap()[0].to_string(), "(0, -1; -1)");
/// assert!(Matrix::multigraded(&algebra, &target, &source, 0, [(0, 0, algebra.variable(0)?)]).is_err());
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Multidegree {
    /// The internal degree d.
    pub degree: Vec<i64>,
    /// The homological degree h.
    pub homological: i64,
}

impl Multidegree {
    /// The degree (degree; homological).
    pub fn new(degree: impl Into<Vec<i64>>, homological: i64) -> Self {
        Multidegree { degree: degree.into(), homological }
    }

    /// The coordinates of d, and then h, as Macaulay2 has them.
    pub(crate) fn flat(&self) -> Vec<i64> {
        [self.degree.as_slice(), &[self.homological]].concat()
    }

    pub(crate) fn of_flat(mut degree: Vec<i64>) -> Self {
        let homological = degree.pop().unwrap_or_default();
        Multidegree { degree, homological }
    }
}

impl fmt::Display for Multidegree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}; {})", separated(&self.degree, ", "), self.homological)
    }
}

impl<F: Field> Algebra<F> {
    /// The degree of the generator of ω_E(c; s), for a c in Z^r.
    pub fn omega_at(&self, c: &[i64], s: i64) -> Result<Multidegree> {
        let grading = self.ring().grading();
        let degree = self.top() - grading.degree(c)?;
        Ok(Multidegree::new(grading.multidegree(&degree), (self.ring().variables() as i64).saturating_sub(s)))
    }

    /// The degree of the product of all the x_k.
    pub(crate) fn top(&self) -> Degree {
        self.ring().grading().variables().iter().cloned().sum()
    }

    fn generators(&self, degrees: &[Multidegree]) -> Result<Generators> {
        let internal = self.ring().grading().free(degrees.iter().map(|own| &own.degree))?;
        let bidegrees = internal.iter().zip(degrees).map(|(&heft, own)| Bidegree::new(heft, own.homological));
        Ok(Generators::new(bidegrees)?.graded(self, Some(internal.clone())))
    }

    /// The ring whose variables have the degrees (−deg x_k, −1), or with hefts for the deg x_k.
    pub(crate) fn shadow(&self, by_heft: bool) -> Result<Ring<F>> {
        let grading = self.ring().grading();
        let hefts: Vec<Vec<i64>> = grading.weights().iter().map(|&a| vec![a.into()]).collect();
        let negated = |degree: &Vec<i64>| degree.iter().map(|part| -part).chain([-1]).collect::<Vec<_>>();
        let degrees: Vec<Vec<i64>> =
            if by_heft { &hefts[..] } else { grading.multidegrees() }.iter().map(negated).collect();
        let mut heft = vec![0; degrees[0].len() - 1];
        heft.push(-1);
        Ok(Ring::graded(self.field().clone(), Grading::with_heft(degrees, heft)?))
    }
}

impl<F: Field> Element<F> {
    /// The entry of a matrix of left modules that stands for it, as a polynomial in a ring with as many variables.
    pub(crate) fn to_left(&self, ring: &Ring<F>) -> Result<Polynomial<F>> {
        let exponents = |monomial: &Monomial| {
            let mut exponents = vec![0; ring.variables()];
            monomial.variables().for_each(|k| exponents[k] = 1);
            exponents
        };
        ring.from_terms(self.reversed().terms().map(|(monomial, x)| (exponents(monomial), x.clone())))
    }
}

impl Generators {
    /// The internal degrees, if they are known. With one grading the bidegrees tell them.
    pub fn degrees<F: Field>(&self, algebra: &Algebra<F>) -> Option<Degrees> {
        match algebra.ring().grading().rank() == 1 || self.bidegrees.is_empty() {
            true => Some(Degrees::of_hefts(self.bidegrees.iter().map(|at| at.degree).collect())),
            false => self.multidegrees.clone(),
        }
    }

    /// The generators with these internal degrees.
    pub fn graded<F: Field>(self, algebra: &Algebra<F>, degrees: Option<Degrees>) -> Self {
        Generators { multidegrees: degrees.filter(|_| algebra.ring().grading().rank() > 1), ..self }
    }

    fn listed<F: Field>(&self, algebra: &Algebra<F>) -> Option<Vec<Multidegree>> {
        let degrees = algebra.ring().grading().multidegrees_of(&self.degrees(algebra)?);
        Some(
            degrees
                .into_iter()
                .zip(&self.bidegrees)
                .map(|(degree, at)| Multidegree::new(degree, at.homological))
                .collect(),
        )
    }
}

impl<F: Field> Matrix<F> {
    /// The map of degree (0; `homological`) with the given entries (row, column, value), between free modules whose
    /// generators have degrees in Z^r × Z.
    pub fn multigraded(
        algebra: &Algebra<F>,
        target: &[Multidegree],
        source: &[Multidegree],
        homological: i64,
        entries: impl IntoIterator<Item = (usize, usize, Element<F>)>,
    ) -> Result<Self> {
        let (target, source) = (algebra.generators(target)?, algebra.generators(source)?);
        Matrix::between(algebra, Arc::new(target), Arc::new(source), Bidegree::new(0, homological), entries)
    }

    /// The degrees in Z^r × Z of the generators of the target. A matrix that was given by hefts alone has none.
    pub fn target_multidegrees(&self) -> Option<Vec<Multidegree>> {
        self.target.listed(self.algebra())
    }

    /// The degrees in Z^r × Z of the generators of the source. A matrix that was given by hefts alone has none.
    pub fn source_multidegrees(&self) -> Option<Vec<Multidegree>> {
        self.source.listed(self.algebra())
    }

    /// Whether both ends have multidegrees.
    pub(crate) fn is_multigraded(&self) -> bool {
        self.source.degrees(self.algebra()).is_some() && self.target.degrees(self.algebra()).is_some()
    }

    /// The map of left modules over a [shadow](Algebra::shadow) of its algebra, from the source shifted by its bidegree.
    pub(crate) fn to_left(&self, shadow: &Ring<F>) -> Result<crate::Matrix<F>> {
        let degrees = |generators: &Generators, shift: Bidegree| {
            let flat: Vec<Vec<i64>> = match generators.listed(self.algebra()).filter(|_| shadow.grading().rank() > 2) {
                Some(all) => all
                    .into_iter()
                    .map(|own| Multidegree::new(own.degree, own.homological + shift.homological).flat())
                    .collect(),
                None => generators
                    .bidegrees
                    .iter()
                    .map(|&at| at + shift)
                    .map(|at| vec![at.degree, at.homological])
                    .collect(),
            };
            shadow.grading().free(flat)
        };
        let entries =
            self.entries().map(|(i, j, entry)| Ok((i, j, entry.to_left(shadow)?))).collect::<Result<Vec<_>>>()?;
        let (target, source) = (degrees(&self.target, Bidegree::default())?, degrees(&self.source, self.bidegree())?);
        crate::Matrix::homogeneous(shadow, target, source, entries)
    }

    /// The map of right modules for one of left modules over a [shadow](Algebra::shadow) of the algebra.
    pub(crate) fn of_left(algebra: &Algebra<F>, matrix: &crate::Matrix<F>) -> Result<Self> {
        let listed = |flat: Vec<Vec<i64>>| flat.into_iter().map(Multidegree::of_flat).collect::<Vec<_>>();
        let (target, source) = (listed(matrix.target_multidegrees()), listed(matrix.source_multidegrees()));
        let monomial = |exponents: &[u32]| Monomial::of((0..exponents.len()).filter(|&k| exponents[k] > 0));
        let entries = matrix.entries().map(|(i, j, entry)| {
            (i, j, algebra.sum(entry.terms().map(|(exponents, x)| (monomial(exponents), x.clone()))).reversed())
        });
        if matrix.ring().grading().rank() > 2 {
            return Matrix::multigraded(algebra, &target, &source, 0, entries);
        }
        let bidegrees =
            |all: Vec<Multidegree>| all.iter().map(|own| Bidegree::new(own.degree[0], own.homological)).collect();
        Matrix::from_entries(algebra, bidegrees(target), bidegrees(source), Bidegree::default(), entries)
    }

    /// The algebra of left modules with the multidegrees of this matrix, if it has any without torsion, and else with hefts.
    pub(crate) fn left_algebra(&self) -> Result<Skew<F>> {
        let grading = self.algebra().ring().grading();
        Skew::new(&self.algebra().shadow(grading.rank() == 1 || grading.has_torsion() || !self.is_multigraded())?)
    }
}

/// Refuses an entry whose terms do not have the internal degree that its row and column call for.
pub(super) fn check_entry<F: Field>(
    entry: &Element<F>,
    (i, j): (usize, usize),
    [target, source]: [&Degrees; 2],
) -> Result<()> {
    let (algebra, wanted) = (entry.algebra(), target.at(i) - source.at(j));
    let Some(found) = entry.terms().map(|(monomial, _)| algebra.degree(monomial)).find(|found| *found != wanted) else {
        return Ok(());
    };
    let [found, wanted] = [found, wanted].map(|degree| algebra.ring().grading().show(&-degree));
    Err(Error::input(format!(
        "the matrix is not homogeneous: entry ({i}, {j}) has a term of degree {found}, but its row and column call for {wanted}"
    )))
}
