//! Faugère's F4 for graded submodules: one matrix a degree, in ascending order.
//!
//! After each step the elements are the reduced Gröbner basis up to that degree.

use std::collections::BTreeMap;

use wtate_kernels::{Field, Progress};

use super::pairs::Pairs;
use super::{Basis, Elements, Leads, Macaulay, Order, Slice};
use crate::{Context, Matrix, Result};

pub(crate) struct F4<'a, F: Field> {
    input: &'a Matrix<F>,
    basis: Basis<F>,
    pairs: Pairs,
    /// Elements that lead in this component or a later one reduce others, but form no pairs.
    paired: usize,
    /// The columns of the input that have not entered yet, by degree.
    waiting: BTreeMap<i64, Vec<usize>>,
    /// If wanted, the columns that do not lie in the span of those before them in degree and number.
    minimal: Option<Vec<usize>>,
}

impl<'a, F: Field> F4<'a, F> {
    /// No pairs are formed below the split of the order.
    pub fn new(input: &'a Matrix<F>, order: Order) -> Self {
        let mut waiting: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
        for (j, _) in input.columns().iter().enumerate().filter(|(_, column)| !column.is_zero()) {
            waiting.entry(input.source()[j]).or_default().push(j);
        }
        let elements = Elements::new(Leads::new(input.ring().variables(), input.target().len()));
        let paired = order.split();
        let basis = Basis { ring: input.ring().clone(), target: input.target_degrees().clone(), order, elements };
        F4 { input, basis, pairs: Pairs::default(), paired, waiting, minimal: None }
    }

    /// A run that only reduces the columns by each other.
    pub fn without_pairs(input: &'a Matrix<F>) -> Self {
        F4 { paired: 0, ..F4::new(input, input.order()) }
    }

    /// The numbers of columns that generate minimally, ascending. Earlier ones are preferred.
    pub fn minimal_columns(input: &'a Matrix<F>, up_to: i64, context: &Context) -> Result<Vec<usize>> {
        let mut run = F4 { minimal: Some(Vec::new()), ..F4::new(input, input.order()) };
        run.advance(up_to, context)?;
        let mut minimal = run.minimal.unwrap_or_default();
        minimal.sort_unstable();
        Ok(minimal)
    }

    /// The lowest degree in which the basis may still grow.
    pub fn next_degree(&self) -> Option<i64> {
        self.pairs.next_degree().into_iter().chain(self.waiting.keys().next().copied()).min()
    }

    /// Completes the basis up to a degree.
    pub fn advance(&mut self, up_to: i64, context: &Context) -> Result<()> {
        while let Some(degree) = self.next_degree().filter(|&degree| degree <= up_to) {
            if let Err(error) = self.step(degree, context) {
                self.waiting.entry(degree).or_default();
                return Err(error);
            }
        }
        Ok(())
    }

    pub fn basis(&self) -> &Basis<F> {
        &self.basis
    }

    pub fn into_basis(self) -> Basis<F> {
        self.basis
    }

    fn step(&mut self, degree: i64, context: &Context) -> Result<()> {
        let Basis { ring, order, elements, .. } = &mut self.basis;
        let field = ring.field();
        context.report(Progress::new("Gröbner basis").degree(degree));
        let mut matrix = Macaulay::new(elements, order, degree);
        for (key, group) in self.pairs.take(degree, &elements.leads) {
            context.check()?;
            matrix.prefer(group[0], &key);
            group[1..].iter().for_each(|&element| matrix.push_multiple(element, &key));
        }
        let (pair_rows, columns) = (matrix.height(), self.waiting.remove(&degree).unwrap_or_default());
        columns.iter().for_each(|&j| matrix.push_vector(&self.input.columns()[j]));
        matrix.close(context)?;
        if matrix.is_saturated() {
            return Ok(());
        }
        context.report(Progress::new("Gröbner basis").degree(degree).size(matrix.height(), matrix.columns()));
        let echelon = match &mut self.minimal {
            Some(minimal) if !columns.is_empty() => {
                let remainders = matrix.remainders(field, context)?;
                let independent = remainders.transpose().echelon(context)?.pivots().to_vec();
                minimal.extend(independent.iter().filter_map(|&i| Some(columns[(i as usize).checked_sub(pair_rows)?])));
                remainders.select_rows(&independent).echelon(context)?
            }
            _ => matrix.pivots(field)?.echelon(&matrix.rows(), context)?,
        };
        let slice = Slice::new(echelon.matrix(), 1, |j, keys| keys.extend_from_slice(matrix.key(j)));
        let leads: Vec<Vec<u32>> = echelon.pivots().iter().map(|&j| matrix.key(j).to_vec()).collect();
        let first = elements.len() as u32;
        for (number, lead) in (first..).zip(&leads) {
            context.check()?;
            elements.leads.push(lead);
            if (lead[0] as usize) < self.paired {
                self.pairs.add(&elements.leads, number, degree, ring.weights());
            }
        }
        elements.set_tails(first.., slice);
        Ok(())
    }
}
