//! Elimination of variables, and the kernel of a map of rings.
//!
//! Both know the Hilbert series before they change the order, so it drives F4. Over Q the result modulo a prime says
//! which monomials occur, and linear algebra finds their coefficients. It is complete where the target is flat, by the
//! same argument as for the kernel of a matrix.

use rustc_hash::FxHashMap;

use super::{Ideal, RingMap};
use crate::error::found;
use crate::groebner::F4;
use crate::hilbert::Laurent;
use crate::modular::{Driver, Flat, Primes, is_binomial, lift_columns};
use crate::module::{QuotientRing, Span};
use crate::polynomial::{Degrees, Key, Monomials, Vector, monomial};
use crate::{Context, Error, Field, Matrix, Polynomial, PrimeField, Result, Ring, limits};

/// Minimal generators of the part of an ideal that is free of the first `count` variables, over the others.
fn without_first<F: Field>(row: &Matrix<F>, count: usize, numerator: Laurent, context: &Context) -> Result<Matrix<F>> {
    let mut run = F4::new(row, row.order().eliminating(count)).driven_by(numerator);
    Ok(run.generators(i64::MAX, context)?.on_variables(&(count..row.ring().variables()).collect::<Vec<_>>()))
}

impl<F: Field> Ideal<F> {
    /// The ideal that those of its elements generate which are free of some variables, given by their numbers.
    ///
    /// In a quotient ring, the relations of the ring count among the elements.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let (ring, context) = (Ring::new(Rationals, [1, 2, 3])?, Context::default());
    /// let cusp = ring.ideal(["x_1 - x_0^2", "x_2 - x_0^3"])?.eliminate(&[0], &context)?;
    /// assert!(cusp.equals(&ring.ideal(["x_1^3 - x_2^2"])?, &context)?);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn eliminate(&self, variables: &[usize], context: &Context) -> Result<Self> {
        let ambient = self.ring().ambient();
        variables.iter().try_for_each(|&k| ambient.variable(k).map(drop))?;
        let (mut order, kept): (Vec<usize>, Vec<usize>) = (0..ambient.variables()).partition(|k| variables.contains(k));
        let count = order.len();
        order.extend(&kept);
        let (span, row) = (self.span()?, self.span()?.matrix(context)?);
        let numerator = span.numerator(context)?;
        let modular = |reduced: &Span<PrimeField>| {
            let row = reduced.matrix(context)?.on_variables(&order);
            Ok(Some(without_first(&row, count, numerator.clone(), context)?.moved_back(reduced.ring(), &kept)))
        };
        let lift = |_: &_, wanted: Matrix<PrimeField>| {
            let lifted = found!(lift_columns(&Matrix::identity(ambient, Degrees::zeros(1)), &row, &wanted, context));
            Ideal::of_row(self.ring(), lifted).lifted_from(*wanted.ring().field(), context).map(Some)
        };
        if !span.has_at_most(2)
            && let Some(ideal) = Driver::new(Flat(span, context), Primes::Large).run(modular, lift)?
        {
            return Ok(ideal);
        }
        let generators = without_first(&row.on_variables(&order), count, numerator.clone(), context)?;
        Ok(Ideal::of_row(self.ring(), generators.moved_back(ambient, &kept)))
    }

    /// An ideal whose generators are lifts from a prime at which it is flat, with minimal generators.
    fn lifted_from(self, field: PrimeField, context: &Context) -> Result<Self> {
        if self.ring().is_polynomial_ring() {
            self.span()?.set_flat_at(field);
        }
        self.trim(context)
    }
}

impl<F: Field> RingMap<F> {
    /// The kernel. The images must be homogeneous and not constant, and the kernel homogeneous, as it is
    /// if their degrees are proportional to the weights of the source.
    pub fn kernel(&self, context: &Context) -> Result<Ideal<F>> {
        self.require_well_defined(context)?;
        let (graph, target) = (self.graph()?, self.target().span());
        let count = self.target().ambient().variables();
        // The graph is the target again, with a variable and an equation more for each image.
        let degrees = &graph.ring().weights()[count..];
        let numerator = degrees.iter().fold(target.numerator(context)?.clone(), |n, &a| n.times_binomial(a.into()));
        let modular =
            |(graph, _): &(Matrix<PrimeField>, _)| without_first(graph, count, numerator.clone(), context).map(Some);
        let lift = |_: &_, wanted: Matrix<PrimeField>| {
            let lifted = found!(lift_relations(&graph, &wanted, context));
            self.ideal_of(&lifted)?.lifted_from(*wanted.ring().field(), context).map(Some)
        };
        if !is_binomial(&graph)
            && let Some(kernel) = Driver::new((&graph, Flat(target, context)), Primes::Large).run(modular, lift)?
        {
            return Ok(kernel);
        }
        let kernel = self.ideal_of(&match self.lattice_ideal(degrees, context)? {
            Some(binomials) => binomials,
            None => without_first(&graph, count, numerator, context)?,
        })?;
        if !self.source().is_polynomial_ring() {
            return kernel.trim(context);
        }
        kernel.span()?.set_minimal();
        Ok(kernel)
    }

    /// The equations f_i − y_i and then those of the target, over a ring in which y_i has the degree of f_i.
    fn graph(&self) -> Result<Matrix<F>> {
        let to = self.target().ambient();
        let mut weights = to.weights().to_vec();
        for image in self.images() {
            let degree = image.degree()?.unwrap_or(1);
            limits::WEIGHT.check(degree)?;
            weights.push(degree as u32);
        }
        if weights.contains(&0) {
            return Err(Error::input("the map is not graded: it sends a variable to a constant")
                .with_help("make the images homogeneous of positive degree, with one more variable"));
        }
        let both = Ring::new(to.field().clone(), weights)?;
        let widened = |relation: &Vector<F>| Polynomial::new(&both, relation.widened(to.field(), both.variables()));
        let relations = Matrix::row(&both, self.target().relations().columns().iter().map(widened).collect())?;
        self.graph_in(&both)?.joined(&relations)
    }

    /// The ideal of the source with generators that are given in the degrees of the images.
    fn ideal_of(&self, row: &Matrix<F>) -> Result<Ideal<F>> {
        let generators = row.columns().iter().map(|c| Polynomial::new(self.source().ambient(), c.clone())).collect();
        let help = "the degrees of the images must be proportional to the weights of the source";
        Ideal::new(self.source(), generators).map_err(|error| error.with_help(help))
    }
}

/// Lifts relations among the images of a map from a prime to Q, given its graph.
fn lift_relations<F: Field>(
    graph: &Matrix<F>,
    wanted: &Matrix<PrimeField>,
    context: &Context,
) -> Result<Option<Matrix<F>>> {
    let (source, field) = (wanted.ring().over(graph.ring().field().clone()), wanted.ring().field());
    let (variables, count) = (source.variables(), graph.ring().variables() - source.variables());
    let in_target = graph.on_variables(&(0..count).collect::<Vec<_>>());
    let target = in_target.ring();
    let images: Vec<_> = in_target.columns()[..variables].iter().map(|f| Polynomial::new(target, f.clone())).collect();

    // A relation is a scalar column, with a row for each monomial that occurs, largest first.
    let mut sorted: Vec<&[u32]> = wanted.columns().iter().flat_map(Vector::terms).map(|term| &term.0[1..]).collect();
    sorted.sort_unstable_by(|a, b| monomial::revlex(a, b));
    sorted.dedup();
    let mut monomials = Monomials::new(variables);
    sorted.iter().for_each(|exponents| _ = monomials.intern(exponents));
    let degrees = Degrees::of_hefts(sorted.iter().map(|m| monomial::degree(source.weights(), m)).collect());
    let scalar = |column: &Vector<PrimeField>| {
        column.map_keys(field, count, |old, new| {
            monomials.find(old.exponents()).map(|row| new.set_component(row)).is_some()
        })
    };
    let scalars = wanted.columns().iter().map(scalar).collect();
    let scalars = Matrix::from_columns(&target.over(*field), degrees.clone(), wanted.source_degrees().clone(), scalars);

    let mut known = FxHashMap::default();
    let products = sorted.iter().map(|m| Ok(image_of(m, &images, &mut known, context)?.into_vector()));
    let map = Matrix::from_columns(target, Degrees::zeros(1), degrees, products.collect::<Result<_>>()?);
    let relations = in_target.select_columns(variables..in_target.source().len());
    let Some(lifted) = lift_columns(&map, &relations, &scalars, context)? else { return Ok(None) };
    let relation = |column: &Vector<F>| {
        column.map_keys(target.field(), variables, |old, new| {
            new.exponents_mut().copy_from_slice(sorted[old.row()]);
            true
        })
    };
    let columns = lifted.columns().iter().map(relation).collect();
    Ok(Some(Matrix::from_columns(&source, Degrees::zeros(1), wanted.source_degrees().clone(), columns)))
}

/// The image of a monomial. Those of the factors that lead up to it are kept, so each costs one product.
fn image_of<F: Field>(
    exponents: &[u32],
    images: &[Polynomial<F>],
    known: &mut FxHashMap<Vec<u32>, Polynomial<F>>,
    context: &Context,
) -> Result<Polynomial<F>> {
    let (mut factor, mut steps) = (exponents.to_vec(), Vec::new());
    while !known.contains_key(&factor)
        && let Some(k) = factor.iter().position(|&e| e > 0)
    {
        factor[k] -= 1;
        steps.push(k);
    }
    let ring = images[0].ring();
    let mut product = known.get(&factor).cloned().unwrap_or_else(|| ring.constant(ring.field().one()));
    for k in steps.into_iter().rev() {
        factor[k] += 1;
        product = images[k].mul_in(&product, context)?;
        known.insert(factor.clone(), product.clone());
    }
    Ok(product)
}

impl<F: Field> Ideal<F> {
    /// The ideal of the curve (1 : t^a_1 : … : t^a_n) in the first n + 1 variables.
    pub fn monomial_curve(ring: &QuotientRing<F>, exponents: &[u32], context: &Context) -> Result<Self> {
        let (ambient, top) = (ring.ambient(), exponents.iter().copied().max().unwrap_or(0));
        if exponents.len() >= ambient.variables() {
            return Err(Error::input(format!("a curve with {} exponents needs one variable more", exponents.len())));
        }
        let line = Ring::new(ambient.field().clone(), [1, 1])?;
        let images = [0].iter().chain(exponents).map(|&a| line.from_terms([([top - a, a], line.field().one())]));
        let space = QuotientRing::from(&ambient.on_variables(&(0..=exponents.len()).collect::<Vec<_>>()));
        let curve = RingMap::new(&(&line).into(), &space, images.collect::<Result<_>>()?)?.kernel(context)?;
        let variables = (0..=exponents.len()).map(|k| ambient.variable(k)).collect::<Result<_>>()?;
        let inclusion = RingMap::new(ring, &space, variables)?;
        Ideal::new(
            ring,
            curve.generators().entries().map(|entry| inclusion.apply(&entry.2, context)).collect::<Result<_>>()?,
        )
    }
}
