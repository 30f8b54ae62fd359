//! Kernels and minimal free resolutions over an exterior algebra, by linear algebra in each degree.
//!
//! The dimension of a kernel K in a degree follows from the rank of the map, and in a resolution that rank is the
//! dimension of the kernel before. If the multiples of the lead terms of K in lower degrees are already that many, then
//! K has no generator there, and no matrix is made. Past the regularity that is so in nearly every degree.

use wtate_kernels::{Progress, SparseMatrix};

use super::Skew;
use super::leads::Leads;
use super::map::{Map, Term};
use super::piece::{Basic, Free, Piece};
use crate::exterior::{Quotient, others};
use crate::polynomial::{Degree, Degrees};
use crate::{Context, Field, Grading, Matrix, Result, Ring, limits};

impl<F: Field> Skew<F> {
    /// Minimal generators of the kernel of a map, and its lead terms. Those of the image save most of the work.
    pub(super) fn syzygies(&self, map: &Map<F>, image: Option<&Leads>, context: &Context) -> Result<(Map<F>, Leads)> {
        let field = self.ring.field();
        let (target, source) = (Free::new(self, &map.target, context)?, Free::new(self, &map.source, context)?);
        let (mut kernel, mut cover) = (Map::from_zero(&map.source), Free::new(self, &Degrees::default(), context)?);
        let mut leads = Leads::new(self.ring.variables(), map.source.len());
        for degree in source.support() {
            context.check()?;
            let rank = image.map(|image| image.count(&target, &degree));
            if rank.unwrap_or(0) + leads.count(&source, &degree) == source.dimension(&degree) {
                continue;
            }
            context.report(Progress::new("kernel over the exterior algebra").degree(degree.heft));
            // Each class of K modulo the multiples has one vector without those lead terms.
            let (piece, below) = (source.piece(&degree, context)?, target.piece(&degree, context)?);
            let (mut own, columns) = (piece.among(&leads), image.map(|image| below.among(image)));
            let rest = others(piece.basis.len(), &own);
            let monomials: Vec<Basic> = rest.iter().map(|&j| piece.basis[j as usize]).collect();
            let matrix = below.images((field, map), &monomials, columns.as_deref(), context)?;
            let Quotient { basis, projection } = Quotient::new(&matrix.transpose(), context)?;
            let (vectors, known) = (projection.transpose(), own.len());

            own.extend(basis.iter().map(|&j| rest[j as usize]));
            let spanned = cover.piece(&degree, context)?.basis;
            context.reserve(vectors.nonzeros() * size_of::<Term<F>>())?;
            for number in unspanned(&piece, (field, &kernel), &spanned, (&own, known), context)? {
                let term = |(j, x): (u32, &F::Element)| {
                    let (monomial, row) = monomials[j as usize];
                    Term { monomial, row, coefficient: x.clone() }
                };
                kernel.columns.push(vectors.entries(number).map(term).collect());
                kernel.source.push(degree.clone());
                cover.push(degree.clone());
            }
            limits::RANK.check(kernel.columns.len())?;
            leads.extend(basis.iter().map(|&j| monomials[j as usize]).collect(), self.monomials(context)?, context)?;
        }
        Ok((kernel, leads))
    }

    /// Of the columns after the first few, the earliest that minimally generate the image modulo those few.
    pub(super) fn minimal(&self, map: &Map<F>, few: usize, context: &Context) -> Result<Map<F>> {
        let (target, source) = (Free::new(self, &map.target, context)?, Free::new(self, &map.source, context)?);
        let mut degrees: Vec<Degree> = map.source.each().skip(few).collect();
        degrees.sort_unstable();
        degrees.dedup();
        let (mut kept, mut is_spare) = (Map::from_zero(&map.target), vec![false; map.columns.len()]);
        for degree in degrees {
            let (piece, mut monomials) = (target.piece(&degree, context)?, source.piece(&degree, context)?.basis);
            monomials.retain(|&(_, generator)| !is_spare[generator as usize]);
            let (candidates, known): (Vec<Basic>, Vec<Basic>) =
                monomials.iter().partition(|&&(monomial, generator)| monomial == 0 && generator as usize >= few);
            let images = |monomials: &[Basic]| piece.images((self.ring.field(), map), monomials, None, context);
            let classes =
                images(&candidates)?.product(&Quotient::new(&images(&known)?, context)?.projection, context)?;
            let needed = classes.transpose().echelon(context)?;
            for (place, &(_, generator)) in (0..).zip(&candidates) {
                is_spare[generator as usize] = needed.pivots().binary_search(&place).is_err();
                if !is_spare[generator as usize] {
                    kept.source.push(degree.clone());
                    kept.columns.push(map.columns[generator as usize].clone());
                }
            }
        }
        Ok(kept)
    }
}

/// Which new vectors of a kernel complete the span of some multiples of its earlier generators.
///
/// `leads` has the `known` lead terms of that span, and then that of each new vector. A vector of the kernel is determined
/// by these coordinates, and the new ones are unit vectors on them.
fn unspanned<F: Field>(
    piece: &Piece,
    kernel: (&F, &Map<F>),
    multiples: &[Basic],
    (leads, known): (&[u32], usize),
    context: &Context,
) -> Result<Vec<usize>> {
    if multiples.is_empty() || leads.len() == known {
        return Ok((0..leads.len() - known).collect());
    }
    let mut order: Vec<u32> = (0..leads.len() as u32).collect();
    order.sort_unstable_by_key(|&place| leads[place as usize]);
    let ascending: Vec<u32> = order.iter().map(|&place| leads[place as usize]).collect();
    let span: SparseMatrix<F> = piece.images(kernel, multiples, Some(&ascending), context)?;
    let independent = span.pivots(Some(leads.len()), context)?.rows;
    if independent.len() == leads.len() {
        return Ok(Vec::new());
    }
    // With the known lead terms first, each of them is a pivot.
    let echelon = crate::exterior::spread(&span.select_rows(&independent), &order, order.len()).echelon(context)?;
    Ok(others(leads.len(), echelon.pivots()).into_iter().map(|place| place as usize - known).collect())
}

/// The first maps of a free resolution F_0 ← F_1 ← … of a cokernel. Past F_0 it has no spare generator.
#[derive(Clone, Debug)]
pub(crate) struct Resolution<F: Field> {
    ring: Ring<F>,
    first: Degrees,
    maps: Vec<Map<F>>,
}

impl<F: Field> Resolution<F> {
    pub fn new(algebra: &Skew<F>, presentation: &Matrix<F>, length: usize, context: &Context) -> Result<Self> {
        limits::RESOLUTION.check(length)?;
        let (mut maps, mut image) = (vec![algebra.minimal(&Map::of(presentation), 0, context)?], None);
        while maps.len() < length {
            let (next, leads) = algebra.syzygies(&maps[maps.len() - 1], image.as_ref(), context)?;
            maps.push(next);
            image = Some(leads);
        }
        maps.truncate(length);
        Ok(Resolution { ring: algebra.ring.clone(), first: presentation.target_degrees().clone(), maps })
    }

    pub fn length(&self) -> usize {
        self.maps.len()
    }

    pub fn grading(&self) -> &Grading {
        self.ring.grading()
    }

    /// The degrees of F_i, for i up to the length.
    pub fn degrees(&self, i: usize) -> &Degrees {
        if i == 0 { &self.first } else { &self.maps[i - 1].source }
    }

    /// The map d_i from F_i to F_(i−1), for i from 1 to the length.
    pub fn differential(&self, i: usize) -> Matrix<F> {
        self.maps[i - 1].to_matrix(&self.ring)
    }
}
