//! Gradings of a polynomial ring by Z^r. Weights are the case r = 1, and `torsion.rs` adds finite summands.

use num_integer::Integer;

use super::degree::Part;
use super::{Degree, Degrees, Key, heft, monomial};
use crate::text::separated;
use crate::{Error, Result, limits};

/// A degree in Z^r for each variable, and a *heft*: an integer linear form that is positive on all of them.
///
/// The heft's values are the [weights](crate::Ring::weights) of a ring. Calls that take or give integer degrees speak
/// of the heft, and calls with multidegrees stand beside them.
///
/// ```
/// use wtate::Grading;
/// let hirzebruch = Grading::new([[1, 0], [-3, 1], [1, 0], [0, 1]])?;
/// assert_eq!((hirzebruch.rank(), hirzebruch.heft()), (2, &[1, 4][..]));
/// assert_eq!(hirzebruch.weights(), [1, 1, 1, 4]);
/// assert!(Grading::new([[1, 0], [-1, 0], [0, 1]]).is_err());
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grading {
    multidegrees: Vec<Vec<i64>>,
    /// For each coordinate, 0 if it lies in Z and m if it lies in Z/m.
    orders: Vec<i64>,
    heft: Vec<i64>,
    /// The degree u of heft 1 that a [`Degree`] is measured from.
    unit: Vec<i64>,
    weights: Vec<u32>,
    variables: Vec<Degree>,
    /// For the Cox ring of a fan, its maximal cones as lists of variables.
    cones: Option<Vec<Vec<usize>>>,
}

/// A multidegree as Macaulay2 writes it.
pub(crate) fn braces<T: std::fmt::Display>(items: &[T]) -> String {
    format!("{{{}}}", separated(items, ", "))
}

pub(super) fn rank_of(multidegrees: &[Vec<i64>]) -> Result<usize> {
    limits::VARIABLES.check(multidegrees.len())?;
    let rank = multidegrees.first().ok_or_else(|| Error::input("a ring needs a variable"))?.len();
    limits::GRADINGS.check(rank)?;
    if rank == 0 {
        return Err(Error::input("a degree needs at least one number"));
    }
    if let Some(k) = multidegrees.iter().position(|degree| degree.len() != rank) {
        let (first, other) = (braces(&multidegrees[0]), braces(&multidegrees[k]));
        return Err(Error::input(format!("the degrees {first} and {other} have different lengths")));
    }
    multidegrees.iter().flatten().try_for_each(|part| limits::WEIGHT.check(part.unsigned_abs()))?;
    Ok(rank)
}

pub(super) fn listed(multidegrees: impl IntoIterator<Item = impl Into<Vec<i64>>>) -> Vec<Vec<i64>> {
    multidegrees.into_iter().take(limits::VARIABLES.most as usize + 1).map(Into::into).collect()
}

fn value(form: &[i64], multidegree: &[i64]) -> i64 {
    form.iter().zip(multidegree).fold(0, |sum, (a, d)| sum.saturating_add(a.saturating_mul(*d)))
}

impl Grading {
    /// The grading with the given degree for each variable, and the heft that Macaulay2 chooses.
    ///
    /// Fails if there is no heft, since the graded pieces then have infinite dimension.
    pub fn new(multidegrees: impl IntoIterator<Item = impl Into<Vec<i64>>>) -> Result<Self> {
        let multidegrees = listed(multidegrees);
        let heft = heft::most_positive(&multidegrees, rank_of(&multidegrees)?)?;
        let mut flat: Vec<String> = multidegrees.iter().filter(|d| value(&heft, d) <= 0).map(|d| braces(d)).collect();
        if !flat.is_empty() {
            flat.dedup();
            flat.truncate(8);
            let cause = format!("a monomial in the variables of degree {} has degree 0", flat.join(", "));
            return Err(Error::input(format!("the grading has no positive direction: {cause}"))
                .with_help("some linear form must be positive on the degree of every variable, such as a weight"));
        }
        Grading::with_heft(multidegrees, heft)
    }

    /// The grading with a heft of the caller's choice, which is divided by its common factor.
    pub fn with_heft(
        multidegrees: impl IntoIterator<Item = impl Into<Vec<i64>>>,
        heft: impl Into<Vec<i64>>,
    ) -> Result<Self> {
        let (multidegrees, mut heft) = (listed(multidegrees), heft.into());
        if heft.len() != rank_of(&multidegrees)? {
            return Err(Error::input(format!("the heft {} is not as long as the degrees", braces(&heft))));
        }
        heft.iter().try_for_each(|part| limits::WEIGHT.check(part.unsigned_abs()))?;
        if let Some(degree) = multidegrees.iter().find(|degree| value(&heft, degree) <= 0) {
            let (heft, degree) = (braces(&heft), braces(degree));
            return Err(Error::input(format!("the heft {heft} is not positive on the degree {degree}")));
        }
        let divisor = heft.iter().fold(0, |gcd: i64, part| gcd.gcd(part));
        heft.iter_mut().for_each(|part| *part /= divisor);
        Grading::assembled(multidegrees, vec![0; heft.len()], heft)
    }

    /// The heft is primitive, positive on the degrees, and 0 on the torsion.
    pub(super) fn assembled(multidegrees: Vec<Vec<i64>>, orders: Vec<i64>, heft: Vec<i64>) -> Result<Self> {
        let mut grading = Grading { unit: heft::unit(&heft), orders, heft, ..Grading::of_weights(&[]) };
        for multidegree in multidegrees {
            let degree = grading.degree(&multidegree)?;
            limits::WEIGHT.check(degree.heft)?;
            degree.offset().iter().try_for_each(|part| limits::OFFSET.check(part.value.unsigned_abs()))?;
            grading.weights.push(degree.heft as u32);
            grading.multidegrees.push(grading.multidegree(&degree));
            grading.variables.push(degree);
        }
        Ok(grading)
    }

    /// Positive weights within the limits.
    pub(crate) fn of_weights(weights: &[u32]) -> Self {
        Grading {
            multidegrees: weights.iter().map(|&a| vec![a.into()]).collect(),
            orders: vec![0],
            heft: vec![1],
            unit: vec![1],
            weights: weights.to_vec(),
            variables: weights.iter().map(|&a| Degree::of_heft(a.into())).collect(),
            cones: None,
        }
    }

    /// The grading with a variable for each of the given degrees, which have positive hefts.
    pub(crate) fn for_variables(&self, variables: Vec<Degree>) -> Self {
        Grading {
            multidegrees: variables.iter().map(|degree| self.multidegree(degree)).collect(),
            orders: self.orders.clone(),
            heft: self.heft.clone(),
            unit: self.unit.clone(),
            weights: variables.iter().map(|degree| degree.heft as u32).collect(),
            variables,
            cones: None,
        }
    }

    /// These degrees, as those of the Cox ring of a fan with these maximal cones.
    pub(crate) fn with_cones(self, cones: Vec<Vec<usize>>) -> Self {
        Grading { cones: Some(cones), ..self }
    }

    /// For the Cox ring of a fan, its maximal cones as lists of variables. A product of weighted projective stacks has
    /// none, since its degrees allow only one fan. See [`ToricVariety::of_degrees`](crate::ToricVariety::of_degrees).
    pub fn cones(&self) -> Option<&[Vec<usize>]> {
        self.cones.as_deref()
    }

    /// The number of coordinates of a degree: the r of Z^r, and one more for each finite summand.
    pub fn rank(&self) -> usize {
        self.heft.len()
    }

    /// For each coordinate of a degree, 0 if it is an integer and m if it is a residue modulo m.
    pub fn orders(&self) -> &[i64] {
        &self.orders
    }

    /// The degree of each variable.
    pub fn multidegrees(&self) -> &[Vec<i64>] {
        &self.multidegrees
    }

    /// The coefficients of the heft.
    pub fn heft(&self) -> &[i64] {
        &self.heft
    }

    /// The heft of a degree in Z^r.
    pub fn heft_of(&self, multidegree: &[i64]) -> i64 {
        value(&self.heft, multidegree)
    }

    /// The heft of each variable.
    pub fn weights(&self) -> &[u32] {
        &self.weights
    }

    /// Whether the degrees are positive integers, as on a weighted projective space.
    pub fn is_weighted(&self) -> bool {
        self.heft == [1]
    }

    /// Refuses something that is defined on a weighted projective space alone. The heft's space is never meant.
    pub(crate) fn require_weighted(&self, what: &str) -> Result<()> {
        self.require_free(what)?;
        match self.rank() {
            _ if self.is_weighted() => Ok(()),
            1 => Err(Error::input(format!("{what} is not supported for a ring with negative degrees"))),
            r => Err(Error::input(format!("{what} is not supported for a multigraded ring, graded by ZZ^{r}"))),
        }
    }

    pub(crate) fn degree(&self, multidegree: &[i64]) -> Result<Degree> {
        if multidegree.len() != self.rank() {
            let (shown, group) = (braces(multidegree), self.group());
            return Err(Error::input(format!("the degree {shown} does not fit a ring that is graded by {group}")));
        }
        multidegree.iter().try_for_each(|part| limits::TWIST.check(part.unsigned_abs()))?;
        let degree = self.of_coordinates(multidegree);
        degree.check().map(|()| degree)
    }

    fn of_coordinates(&self, multidegree: &[i64]) -> Degree {
        let heft = value(&self.heft, multidegree);
        self.of_parts(heft, multidegree.iter().zip(&self.unit).map(|(d, u)| d.saturating_sub(heft.saturating_mul(*u))))
    }

    /// The larger of two degrees in each coordinate.
    pub(crate) fn join(&self, a: Degree, b: Degree) -> Degree {
        if a == b {
            return a;
        }
        let larger = self.multidegree(&a).into_iter().zip(self.multidegree(&b)).map(|(a, b)| a.max(b));
        self.of_coordinates(&larger.collect::<Vec<_>>())
    }

    fn of_parts(&self, heft: i64, offset: impl IntoIterator<Item = i64>) -> Degree {
        Degree::new(heft, offset.into_iter().zip(&self.orders).map(|(part, &order)| Part::new(part, order)).collect())
    }

    pub(crate) fn multidegree(&self, degree: &Degree) -> Vec<i64> {
        let offsets = degree.offset().iter().map(|part| part.value).chain(std::iter::repeat(0));
        self.unit.iter().zip(offsets).map(|(u, offset)| degree.heft.saturating_mul(*u).saturating_add(offset)).collect()
    }

    /// The free module with generators in the given multidegrees.
    pub(crate) fn free(&self, multidegrees: impl IntoIterator<Item = impl AsRef<[i64]>>) -> Result<Degrees> {
        let limited = multidegrees.into_iter().take(limits::RANK.most as usize + 1);
        limited.map(|multidegree| self.degree(multidegree.as_ref())).collect()
    }

    pub(crate) fn multidegrees_of(&self, free: &Degrees) -> Vec<Vec<i64>> {
        free.each().map(|degree| self.multidegree(&degree)).collect()
    }

    /// A degree for a message: an integer for r = 1.
    pub(crate) fn show(&self, degree: &Degree) -> String {
        match self.multidegree(degree).as_slice() {
            [single] => single.to_string(),
            parts => braces(parts),
        }
    }

    /// The degree of each variable.
    pub(crate) fn variables(&self) -> &[Degree] {
        &self.variables
    }

    #[inline]
    pub(crate) fn of_monomial(&self, exponents: &[u32]) -> Degree {
        if self.rank() == 1 {
            return Degree::of_heft(monomial::degree(&self.weights, exponents));
        }
        let mut offset: smallvec::SmallVec<[i64; 16]> = smallvec::smallvec![0; self.rank()];
        for (variable, &e) in self.variables.iter().zip(exponents).filter(|(_, e)| **e > 0) {
            offset.iter_mut().zip(variable.offset()).for_each(|(sum, part)| *sum += part.value * i64::from(e));
        }
        self.of_parts(monomial::degree(&self.weights, exponents), offset)
    }

    /// The degree of the monomial `[component, e_0, .., e_n]` of a free module.
    #[inline]
    pub(crate) fn of_key(&self, free: &Degrees, key: &[u32]) -> Degree {
        let mut degree = self.of_monomial(key.exponents());
        degree.add_multiple(1, &free.at(key.row()));
        degree
    }
}
