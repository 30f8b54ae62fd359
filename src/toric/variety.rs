//! A complete simplicial toric variety or stack: a fan, and a basis of its class group.

use std::fmt;
use std::sync::Arc;

use super::fan::Fan;
use crate::lattice::convex::lie_in_open_halfspace;
use crate::lattice::hermite::{self, Row, column, widen};
use crate::lattice::residues::finite_summands;
use crate::polynomial::braces;
use crate::{Context, Error, Field, Grading, Result, Ring};

/// A complete simplicial toric variety, projective or not. Cloning it is cheap.
///
/// A [`Module`](crate::Module) over its Cox [`ring`](Self::ring) stands for a sheaf on its smooth stack, which is the
/// variety itself if the fan is smooth. A ray that is not primitive gives a root stack along its divisor.
///
/// ```
/// use wtate::{Context, ToricVariety};
/// let rays = vec![vec![1, 0], vec![0, 1], vec![-1, 2], vec![0, -1]];
/// let cones = vec![vec![0, 1], vec![1, 2], vec![2, 3], vec![0, 3]];
/// let surface = ToricVariety::new(rays, cones, &Context::default())?;
/// assert_eq!(surface.degrees(), [[1, 0], [-2, 1], [1, 0], [0, 1]]);
/// assert!(surface.is_smooth(&Context::default())?);
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ToricVariety(Arc<Data>);

#[derive(Debug, PartialEq, Eq)]
struct Data {
    fan: Fan,
    degrees: Vec<Vec<i64>>,
    /// For each coordinate of a degree, the order of its summand of the class group, or 0.
    orders: Vec<i64>,
}

impl ToricVariety {
    /// The variety of a fan, from its rays and its maximal cones, which list rays by their numbers from 0. The
    /// degrees are in the Hermite basis of the class group, as in Macaulay2. If that has torsion, its residues come first,
    /// and are Macaulay2's too.
    ///
    /// Fails, and names the cone at fault, unless this is a complete simplicial fan.
    pub fn new(rays: Vec<Vec<i64>>, cones: Vec<Vec<usize>>, context: &Context) -> Result<Self> {
        ToricVariety::of_fan(Fan::new(rays, cones, context)?)
    }

    /// The variety whose Cox ring has these degrees, with these maximal cones.
    ///
    /// The degrees fix the rays up to a change of basis, by the sequence 0 → M → Z^rays → Cl → 0: each coordinate of
    /// the rays is a relation among the degrees. The fan is checked as in [`Self::new`].
    ///
    /// ```
    /// use wtate::{Context, Rationals, ToricVariety};
    /// let ring = ToricVariety::hirzebruch_surface(2)?.ring(Rationals)?;
    /// let (degrees, cones) = (ring.grading().multidegrees(), ring.grading().cones().unwrap());
    /// let again = ToricVariety::of_degrees(degrees.to_vec(), cones.to_vec(), &Context::default())?;
    /// assert_eq!(again.ring(Rationals)?, ring);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn of_degrees(degrees: Vec<Vec<i64>>, cones: Vec<Vec<usize>>, context: &Context) -> Result<Self> {
        ToricVariety::of_cox_grading(&Grading::new(degrees)?, cones, context)
    }

    /// The variety whose Cox ring has the degrees of a grading, which may have torsion, with these maximal cones.
    pub fn of_cox_grading(grading: &Grading, cones: Vec<Vec<usize>>, context: &Context) -> Result<Self> {
        Ok(ToricVariety::in_basis_of(Fan::new(rays_of(grading)?, cones, context)?, grading))
    }

    /// The variety of a grading that has a fan.
    pub(crate) fn of_grading(grading: &Grading) -> Result<Option<Self>> {
        let Some(cones) = grading.cones() else { return Ok(None) };
        Ok(Some(ToricVariety::in_basis_of(Fan::trusted(rays_of(grading)?, cones.to_vec())?, grading)))
    }

    fn in_basis_of(fan: Fan, grading: &Grading) -> Self {
        ToricVariety(Arc::new(Data {
            fan,
            degrees: grading.multidegrees().to_vec(),
            orders: grading.orders().to_vec(),
        }))
    }

    /// The call of `normalToricVariety` that makes it, with further options, each after a comma.
    pub(crate) fn source(&self, options: &str) -> String {
        let rays: Vec<String> = self.rays().iter().map(|ray| braces(ray)).collect();
        let cones: Vec<String> = self.cones().iter().map(|cone| braces(cone)).collect();
        let degrees: Vec<String> = self.degrees().iter().map(|degree| braces(degree)).collect();
        let (rays, cones, degrees) = (braces(&rays), braces(&cones), braces(&degrees));
        format!("normalToricVariety({rays}, {cones}, WeilToClass => transpose matrix {degrees}{options})")
    }

    /// Refuses degrees that `WeilToClass` cannot give, since their summands are not those of the class group of its fan.
    pub(crate) fn require_usual_orders(&self) -> Result<()> {
        let usual = ToricVariety::of_fan(self.fan().clone())?;
        if usual.orders() == self.orders() {
            return Ok(());
        }
        let (usual, own) = (usual.grading()?.group(), self.grading()?.group());
        let message =
            format!("Macaulay2 writes the torsion in the class group of this fan as {usual}, and not as {own}");
        Err(Error::input(message).with_help("write it as JSON"))
    }

    pub(super) fn of_fan(fan: Fan) -> Result<Self> {
        let relations = hermite::relations(&fan.rays)?;
        let free = relations.gale_dual(fan.rays.len())?;
        if relations.index == 1 {
            return Ok(ToricVariety::graded(fan, free));
        }
        let finite = finite_summands(&fan.rays)?;
        let orders = finite.iter().map(|summand| summand.order).chain(free[0].iter().map(|_| 0)).collect();
        let degree = |(i, free): (usize, Vec<i64>)| finite.iter().map(|summand| summand.form[i]).chain(free).collect();
        let degrees = free.into_iter().enumerate().map(degree).collect();
        Ok(ToricVariety::in_group(fan, degrees, orders))
    }

    /// The degrees are those of some basis of the class group, which is free.
    pub(super) fn graded(fan: Fan, degrees: Vec<Vec<i64>>) -> Self {
        let orders = vec![0; degrees[0].len()];
        ToricVariety::in_group(fan, degrees, orders)
    }

    /// The degrees are those of some basis of the class group, whose summands have these orders.
    pub(super) fn in_group(fan: Fan, degrees: Vec<Vec<i64>>, orders: Vec<i64>) -> Self {
        ToricVariety(Arc::new(Data { fan, degrees, orders }))
    }

    /// This variety in another basis of its class group, given by the degree of each ray's variable.
    ///
    /// ```
    /// let surface = wtate::ToricVariety::hirzebruch_surface(2)?;
    /// assert!(surface.with_degrees(vec![vec![1, 0], vec![0, 1], vec![1, 0], vec![2, 1]]).is_ok());
    /// assert!(surface.with_degrees(vec![vec![1, 0], vec![0, 1], vec![1, 0], vec![0, 1]]).is_err());
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn with_degrees(&self, degrees: Vec<Vec<i64>>) -> Result<Self> {
        if degrees == self.degrees() {
            return Ok(self.clone());
        }
        let (n, orders, group) = (self.rays().len(), self.orders(), self.grading()?.group());
        let r = orders.len();
        if degrees.len() != n || degrees.iter().any(|degree| degree.len() != r) {
            return Err(Error::input(format!("the class group is {group}, so this needs {n} degrees of length {r}")));
        }
        for (k, &order) in orders.iter().enumerate() {
            let row = widen(&column(&degrees, k));
            for axis in 0..self.dimension() {
                let value = hermite::dot(&row, &column(self.rays(), axis))?;
                if value.checked_rem(order.into()).unwrap_or(value) != 0 {
                    let row = braces(&row);
                    return Err(Error::input(format!("row {k} of the degrees, {row}, is no relation among the rays")));
                }
            }
        }
        // A map from the class group onto itself is an isomorphism.
        relations_among(&degrees, orders, &group)?;
        let reduced = |degree: Vec<i64>| {
            degree
                .into_iter()
                .zip(orders)
                .map(|(part, &order)| part.checked_rem_euclid(order).unwrap_or(part))
                .collect()
        };
        let degrees = degrees.into_iter().map(reduced).collect();
        Ok(ToricVariety::in_group(self.fan().clone(), degrees, orders.to_vec()))
    }

    pub(super) fn fan(&self) -> &Fan {
        &self.0.fan
    }

    /// The rays.
    pub fn rays(&self) -> &[Vec<i64>] {
        &self.fan().rays
    }

    /// The maximal cones as ascending lists of rays, in lexicographic order.
    pub fn cones(&self) -> &[Vec<usize>] {
        &self.fan().cones
    }

    /// The class of each ray's divisor, which is the degree of its variable.
    pub fn degrees(&self) -> &[Vec<i64>] {
        &self.0.degrees
    }

    /// The dimension.
    pub fn dimension(&self) -> usize {
        self.fan().dimension()
    }

    /// For each coordinate of a degree, 0 if it is an integer and m if it is a residue modulo m.
    pub fn orders(&self) -> &[i64] {
        &self.0.orders
    }

    pub(crate) fn has_torsion(&self) -> bool {
        self.orders().len() > self.class_rank()
    }

    /// The rank of the class group.
    pub fn class_rank(&self) -> usize {
        self.rays().len() - self.dimension()
    }

    /// The Cox ring, with a variable x_i for each ray. It knows the fan.
    ///
    /// ```
    /// let ring = wtate::ToricVariety::hirzebruch_surface(1)?.ring(wtate::Rationals)?;
    /// assert_eq!(ring.grading().rank(), 2);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn ring<F: Field>(&self, field: F) -> Result<Ring<F>> {
        Ok(Ring::graded(field, self.grading()?))
    }

    /// The grading of the Cox ring, with the fan.
    pub(crate) fn grading(&self) -> Result<Grading> {
        let grading = Grading::with_torsion(self.degrees().to_vec(), self.orders(), None)?;
        // Degrees in blocks allow only one fan, so that such a ring equals the one that is written by its degrees.
        let is_product = super::Shape::blocks(&grading).is_some();
        Ok(if is_product { grading } else { grading.with_cones(self.cones().to_vec()) })
    }

    /// Whether the rays of each cone are a basis of the lattice.
    pub fn is_smooth(&self, context: &Context) -> Result<bool> {
        for cone in self.cones() {
            context.check()?;
            if self.fan().dual_basis(cone)?.index != 1 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether some divisor meets every curve positively.
    pub fn is_projective(&self, context: &Context) -> Result<bool> {
        // Up to a multiple, each divisor is equivalent to one without the rays of the first cone.
        let outside: Vec<usize> = (0..self.rays().len()).filter(|ray| !self.cones()[0].contains(ray)).collect();
        let restricted = |curve: &Row| outside.iter().map(|&ray| curve[ray]).collect();
        lie_in_open_halfspace(&self.fan().curves(context)?.iter().map(restricted).collect::<Vec<Row>>(), context)
    }
}

/// The relations among some degrees and the orders of the residues, since one among the degrees holds up to those.
fn relations_among(degrees: &[Vec<i64>], orders: &[i64], group: &str) -> Result<hermite::Relations> {
    let mut vectors = degrees.to_vec();
    for k in (0..orders.len()).filter(|&k| orders[k] != 0) {
        vectors.push((0..orders.len()).map(|j| if j == k { orders[k] } else { 0 }).collect());
    }
    let relations = hermite::relations(&vectors)?;
    if relations.index != 1 {
        return Err(Error::input(format!("these degrees do not generate the class group {group}")));
    }
    Ok(relations)
}

/// Rays whose divisors have these classes.
fn rays_of(grading: &Grading) -> Result<Vec<Vec<i64>>> {
    relations_among(grading.multidegrees(), grading.orders(), &grading.group())?.gale_dual(grading.weights().len())
}

/// Macaulay2 source, with the degrees.
impl fmt::Display for ToricVariety {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.source(""))
    }
}
