//! Tate's resolution of R/J, where R is a complete intersection and so is R/J. The residue field is the usual case.
//!
//! Let y_1, …, y_n generate J minimally over R. Some of the equations of R complete them to a regular sequence of S, and
//! modulo those each other equation is f_j = Σ a_ij y_i. The resolution is the exterior algebra on the e_i, tensored with
//! the divided powers of the u_j, with d e_i = y_i and d u_j = Σ a_ij e_i. No a_ij is a unit, as the y_i are minimal.

use rustc_hash::FxHashMap;

use super::{QuotientRing, Span};
use crate::error::found;
use crate::hilbert::Laurent;
use crate::polynomial::subsets::{multisets, subsets, without};
use crate::polynomial::{Degree, Degrees, Vector};
use crate::sort::Arrange;
use crate::{Context, Field, Matrix, Result, limits};

/// The indices of the e_i in a generator, and those of the u_j with their repeats. Both ascend.
type Cell = (Vec<usize>, Vec<usize>);

pub(super) struct AcyclicClosure<F: Field> {
    /// The row of the y_i.
    generators: Matrix<F>,
    /// The matrix of the a_ij.
    cycles: Matrix<F>,
}

impl<F: Field> AcyclicClosure<F> {
    /// For a row of minimal generators of J, if the hypotheses are proved and the resolution is more than a Koszul complex.
    pub fn new(ring: &QuotientRing<F>, first: &Matrix<F>, context: &Context) -> Result<Option<Self>> {
        let (variables, n) = (ring.ambient().variables(), first.source().len());
        let has_unit = first.scalar_part().nonzeros() > 0;
        if ring.is_polynomial_ring() || first.target().len() != 1 || n > variables || has_unit {
            return Ok(None);
        }
        let codimension =
            |span: &Span<F>| span.series(context).map(|series| variables - series.dimension().unwrap_or(0));
        let equations = Span::zero(ring.ambient(), Degrees::zeros(1)).minimal_generators(ring.relations(), context)?;
        if equations.source().len() != codimension(ring.span())? {
            return Ok(None);
        }
        // In the degrees of the row, which may be twisted.
        let equations = equations.twisted(&-first.target_degrees().at(0))?;
        let needed = Span::of_columns(first.clone()).minimal_columns(&equations, context)?;
        let others = equations.select_columns((0..equations.source().len()).filter(|j| !needed.contains(j)));
        let sequence = first.clone().beside(&equations.select_columns(needed));
        if others.source().is_empty() || sequence.source().len() != codimension(&Span::of_columns(sequence.clone()))? {
            return Ok(None);
        }
        let cycles = found!(sequence.solve(&others, context)).select_rows(0..n);
        context.note(|| "a complete intersection inside another: Tate's resolution is minimal".to_owned());
        Ok(Some(AcyclicClosure { generators: first.clone(), cycles }))
    }

    /// The generators of a term with their degrees: those of the first in the order of the row, and later ones by degree.
    fn cells(&self, level: usize) -> Result<Vec<(Cell, Degree)>> {
        let (of_e, of_u) = (self.generators.source_degrees(), self.cycles.source_degrees());
        let twist = self.generators.target_degrees().at(0);
        let mut cells = Vec::new();
        for powers in (0..=level / 2).filter(|powers| level - 2 * powers <= of_e.len()) {
            let divided = multisets(of_u.len(), powers)?;
            for exterior in subsets(of_e.len(), level - 2 * powers, limits::RANK)? {
                for divided in &divided {
                    let factors = exterior.iter().map(|&i| of_e.at(i)).chain(divided.iter().map(|&j| of_u.at(j)));
                    let degree = factors.fold(twist.clone(), |sum, factor| sum + factor - &twist);
                    cells.push(((exterior.clone(), divided.clone()), degree));
                }
                limits::RANK.check(cells.len())?;
            }
        }
        if level > 1 {
            cells.arrange_by_key(|(_, degree)| degree.heft);
        }
        Ok(cells)
    }

    /// Σ t^d over the generators of each term up to a length: the coefficients of Π (1 + s·t^|e_i|) / Π (1 − s²·t^|u_j|).
    pub fn ranks(&self, length: usize, context: &Context) -> Result<Vec<Laurent<Degree>>> {
        let (twist, mut ranks) = (self.generators.target_degrees().at(0), vec![Laurent::default(); length + 1]);
        ranks[0] = Laurent::counting([twist.clone()]);
        let exterior = self.generators.source_degrees().each().map(|degree| (degree, 1));
        for (degree, step) in exterior.chain(self.cycles.source_degrees().each().map(|degree| (degree, 2))) {
            for k in step..=length {
                context.check()?;
                let level = if step == 1 { length + 1 - k } else { k };
                ranks[level] = ranks[level].plus(&ranks[level - step].clone().shifted(degree.clone() - &twist));
                limits::RANK.check(ranks[level].terms().len())?;
            }
        }
        Ok(ranks)
    }

    /// The map d_level, for a level of 2 or more.
    pub fn differential(&self, level: usize, context: &Context) -> Result<Matrix<F>> {
        let (ring, rows, columns) = (self.generators.ring(), self.cells(level - 1)?, self.cells(level)?);
        let places: FxHashMap<&Cell, u32> = rows.iter().map(|(cell, _)| cell).zip(0..).collect();
        let [y, a] = [&self.generators, &self.cycles].map(|matrix| [matrix.to_rows(), matrix.negated().to_rows()]);
        let (mut images, mut terms) = (Vec::with_capacity(columns.len()), 0);
        for ((exterior, divided), _) in &columns {
            context.check()?;
            let mut parts = Vec::new();
            for (place, &i) in exterior.iter().enumerate() {
                parts.push((&y[place % 2][0][i], (without(exterior, place), divided.clone())));
            }
            // d u^(k) = u^(k − 1) d u, so each u_j counts once, whatever its power.
            for first in (0..divided.len()).filter(|&k| k == 0 || divided[k] != divided[k - 1]) {
                for (i, signed) in a[0].iter().zip(&a[1]).enumerate() {
                    if let Err(place) = exterior.binary_search(&i) {
                        let wedge = [&exterior[..place], &[i], &exterior[place..]].concat();
                        parts.push((
                            &(if place % 2 == 0 { signed.0 } else { signed.1 })[divided[first]],
                            (wedge, without(divided, first)),
                        ));
                    }
                }
            }
            let parts: Vec<_> =
                parts.iter().map(|(entry, cell)| entry.vector().clone().in_component(places[cell])).collect();
            let image = Vector::sum(ring.field(), ring.variables(), &parts);
            terms += image.len();
            limits::MATRIX_TERMS.check(terms)?;
            images.push(image);
        }
        let degrees = |cells: &[(Cell, Degree)]| cells.iter().map(|(_, degree)| degree.clone()).collect();
        Matrix::checked(ring, degrees(&rows), degrees(&columns), images)
    }
}
