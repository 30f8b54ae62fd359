//! Many solutions of one linear system `Ax + r = 0` modulo a prime.
//!
//! Unknowns whose last equations differ form a triangular system, as most multiples of polynomials do. Call them
//! *leaders*, and the other unknowns `y`. Solving for the leaders leaves `y·T + v = 0` in the other equations, where
//! `T` is the Schur complement and `v` is what `r` leaves if `y = 0`. Only `T` is factored.
//!
//! The sparse work is done by sweeps, with a lane for each `r`. There is a slot for each `y`, and then one for each
//! equation, which ends up as the value of its leader or as its entry of `y·T + v`.

use super::factors::{Factors, PANEL};
use super::integers::Integers;
use crate::aligned::Aligned;
use crate::arithmetic::{Arithmetic, Packed};
use crate::dense::stride;
use crate::indices::places;
use crate::lists::Lists;
use crate::modular::pivots_modular;
use crate::tuning::{LEAST_SCHUR_ROWS_TO_NARROW, MOST_EQUATIONS_PER_UNKNOWN};
use crate::vector::{Kernel, Wide};
use crate::{Context, Field, PrimeField, Stop, parallel};

/// The equations in some of the columns of a matrix, in the order in which they are solved.
pub(super) struct Triangle {
    arithmetic: Packed<Wide>,
    /// The unknown of each slot: first the `y`, then the leaders.
    unknowns: Vec<u32>,
    /// How many `y` there are.
    others: usize,
    /// Each equation's row and factor: −1/a if its leader has the coefficient a, and otherwise 1. Those with leaders
    /// come first.
    equations: Vec<(u32, u64)>,
    /// The slots of the earlier leaders in each equation, with their coefficients times its factor.
    on_leaders: Lists<(u32, i32)>,
    /// The slots of the `y` in each equation, with their coefficients times its factor.
    on_others: Lists<(u32, i32)>,
}

impl Triangle {
    /// The unknowns are numbered as in `columns`. The prime is odd and below 2^31.
    pub(super) fn new(matrix: &Integers, columns: &[u32], field: PrimeField) -> Self {
        let scheme = Wide::new(field.modulus()).expect("an odd prime below 2^31");
        let arithmetic = Packed::new(field, scheme, Kernel::selected());
        let (residues, unknown_of) = (matrix.residues(field), matrix.places_of(columns));
        let entries = |row: u32| {
            let known = matrix.rows.get(row as usize).iter().filter(|entry| residues[entry.1] != 0);
            known.filter_map(|&(j, number)| Some((unknown_of[j as usize]? as usize, residues[number])))
        };
        // From the last row up, each leads the first unknown that it is the first to meet.
        let (mut is_met, mut is_leader) = (vec![false; columns.len()], vec![false; columns.len()]);
        let (mut leaders, mut equations, mut rest) = (Vec::new(), Vec::new(), Vec::new());
        for row in (0..matrix.rows.len() as u32).rev() {
            let fresh = entries(row).find(|&(unknown, _)| !is_met[unknown]);
            entries(row).for_each(|(unknown, _)| is_met[unknown] = true);
            match fresh.and_then(|(unknown, a)| Some((unknown, field.inverse(&a)?))) {
                Some((unknown, inverse)) => {
                    is_leader[unknown] = true;
                    leaders.push(unknown as u32);
                    equations.push((row, field.neg(&inverse)));
                }
                None if entries(row).next().is_some() => rest.push((row, 1)),
                None => {}
            }
        }
        equations.extend(rest);
        let mut unknowns: Vec<u32> = (0..columns.len() as u32).filter(|&k| !is_leader[k as usize]).collect();
        let others = unknowns.len();
        unknowns.extend(leaders);

        let slot_of = places(&unknowns);
        let (mut on_leaders, mut on_others) = (Lists::new(), Lists::new());
        for (own, &(row, factor)) in (others as u32..).zip(&equations) {
            let terms = || entries(row).map(|(unknown, a)| (slot_of[unknown], a)).filter(|term| term.0 != own);
            let scaled = |(slot, a): (u32, u64)| (slot, arithmetic.word(&field.mul(&a, &factor)));
            on_leaders.push(terms().filter(|term| term.0 as usize >= others).map(scaled));
            on_others.push(terms().filter(|term| (term.0 as usize) < others).map(scaled));
        }
        Self { arithmetic, unknowns, others, equations, on_leaders, on_others }
    }

    fn leaders(&self) -> usize {
        self.unknowns.len() - self.others
    }

    /// The rows and the columns of `T`.
    pub(super) fn schur_shape(&self) -> [usize; 2] {
        [self.others, self.equations.len() - self.leaders()]
    }

    /// Whether most equations are redundant, and `T` so large that they are best found and dropped before it is made.
    fn is_overdetermined(&self) -> bool {
        let [height, width] = self.schur_shape();
        height >= LEAST_SCHUR_ROWS_TO_NARROW && width > MOST_EQUATIONS_PER_UNKNOWN * self.unknowns.len()
    }

    /// Of the equations without leaders, keeps those at some places among them, in that order.
    fn keep(&mut self, places: impl Iterator<Item = usize>) {
        let leaders = self.leaders();
        let kept: Vec<usize> = (0..leaders).chain(places.map(|place| leaders + place)).collect();
        self.equations = kept.iter().map(|&e| self.equations[e]).collect();
        for terms in [&mut self.on_leaders, &mut self.on_others] {
            let all = std::mem::replace(terms, Lists::new());
            kept.iter().for_each(|&e| terms.push(all.get(e).iter().copied()));
        }
    }

    /// The products that make `T`, and those that factor it.
    pub(super) fn setup_products(&self) -> f64 {
        let [height, width] = self.schur_shape();
        let [height, width] =
            [height, if self.is_overdetermined() { self.unknowns.len() } else { width }].map(|n| n as f64);
        let rank = height.min(width);
        let sweeps = height * (self.on_leaders.items.len() + 8 * self.equations.len()) as f64;
        sweeps + rank * (height * width - rank * (height + width) / 2.0 + rank * rank / 3.0)
    }

    /// The products that so many solutions take, with the idle lanes of the sweeps.
    pub(super) fn solution_products(&self, count: usize) -> f64 {
        let [height, width] = self.schur_shape();
        let terms = 2 * self.on_leaders.items.len() + self.on_others.items.len();
        (count.next_multiple_of(PANEL / 2) * terms + count * height.min(width).pow(2)) as f64
    }

    /// For each panel of the `y`, the places in the slots of their coefficients, with those.
    fn columns_by_panel(&self) -> Lists<(usize, i32)> {
        let terms = (0..self.equations.len()).flat_map(|e| self.on_others.get(e).iter().map(move |term| (e, term)));
        let place = |e: usize, y: u32| (self.others + e) * PANEL + y as usize % PANEL;
        let pairs = terms.map(|(e, &(y, word))| (y / PANEL as u32, (place(e, y), word)));
        Lists::group(self.others.div_ceil(PANEL), pairs.clone().map(|pair| pair.0), pairs, (0, 0))
    }

    /// Slots that end in a panel of the rows of `T`, each in one lane, given that panel's columns.
    fn schur_panel(&self, columns: &[(usize, i32)], context: &Context) -> Result<Aligned<i32>, Stop> {
        let mut slots = Aligned::filled(0, self.others + self.equations.len(), PANEL, context)?;
        columns.iter().for_each(|&(place, word)| slots[place] = word);
        self.sweep(&mut slots, PANEL, &self.on_leaders, self.equations.len());
        context.check().map(|()| slots)
    }

    /// The share of the entries of `T` that are not 0, in its middle panel of rows.
    pub(super) fn schur_density(&self, context: &Context) -> Result<f64, Stop> {
        let ([height, width], columns) = (self.schur_shape(), self.columns_by_panel());
        if height * width == 0 {
            return Ok(1.0);
        }
        let slots = self.schur_panel(columns.get((columns.len() - 1) / 2), context)?;
        let nonzero = slots[self.unknowns.len() * PANEL..].iter().filter(|&&word| word != 0).count();
        Ok(nonzero as f64 / (height.min(PANEL) * width) as f64)
    }

    /// Adds their terms to the slots of so many equations, one after another.
    fn sweep(&self, slots: &mut [i32], width: usize, terms: &Lists<(u32, i32)>, equations: usize) {
        self.arithmetic.sweep(slots, width, self.others, &terms.starts[..=equations], &terms.items);
    }

    /// Factors `T`, given the matrix and the columns that this was made from.
    pub(super) fn factor(mut self, matrix: &Integers, columns: &[u32], context: &Context) -> Result<Solver, Stop> {
        if self.is_overdetermined() {
            let modular = matrix.modulo(*self.arithmetic.field()).select_columns(columns);
            let mut independent = pivots_modular(&modular, columns.len(), context)?.rows;
            independent.sort_unstable();
            let rest = self.equations[self.leaders()..].to_vec();
            self.keep((0..rest.len()).filter(|&place| independent.binary_search(&rest[place].0).is_ok()));
        }
        let ([height, width], columns) = (self.schur_shape(), self.columns_by_panel());
        let stride = stride(&self.arithmetic, width);
        let mut schur = Aligned::filled(0, height, stride, context)?;
        let cost = (height * self.on_leaders.items.len()) as f64 * self.arithmetic.product_cost();
        parallel::for_each(schur.chunks_mut(PANEL * stride).enumerate(), cost, |(k, rows)| {
            let slots = self.schur_panel(columns.get(k), context)?;
            for (j, slot) in slots[self.unknowns.len() * PANEL..].chunks_exact(PANEL).enumerate() {
                rows.chunks_exact_mut(stride).zip(slot).for_each(|(row, &word)| row[j] = word);
            }
            Ok(())
        })?;
        let factors = Factors::new(&self.arithmetic, &mut schur, [width, stride], context)?;
        self.keep(factors.columns.iter().map(|&j| j as usize));
        Ok(Solver { triangle: self, factors })
    }
}

/// A system that is ready to be solved. Only independent unknowns get values other than 0.
pub(super) struct Solver {
    triangle: Triangle,
    factors: Factors,
}

impl Solver {
    pub(super) fn field(&self) -> PrimeField {
        *self.triangle.arithmetic.field()
    }

    /// The scratch space of [`Self::solve`].
    pub(super) fn scratch(&self, context: &Context) -> Result<Aligned<i32>, Stop> {
        self.factors.scratch(context)
    }

    /// The centred `x` for each of `count` vectors `r`, at most a panel of them, end to end. `side(v, i)` is the entry
    /// of vector v in row i. One that has no solution gets some vector.
    pub(super) fn solve(
        &self,
        count: usize,
        side: impl Fn(usize, usize) -> u64,
        scratch: &mut [i32],
        context: &Context,
    ) -> Result<Vec<i32>, Stop> {
        let (triangle, field) = (&self.triangle, self.field());
        let Triangle { arithmetic, unknowns, others, equations, on_leaders, on_others } = triangle;
        let width = count.next_power_of_two().max(arithmetic.lanes());
        let mut slots = Aligned::filled(0, others + equations.len(), width, context)?;
        for (slot, &(row, factor)) in slots[others * width..].chunks_exact_mut(width).zip(equations) {
            (0..count).for_each(|v| slot[v] = arithmetic.word(&field.mul(&side(v, row as usize), &factor)));
        }
        let sides = slots[..unknowns.len() * width].to_vec();

        // With y = 0 the sweep leaves v, which gives y.
        triangle.sweep(&mut slots, width, on_leaders, equations.len());
        let lane =
            |v: usize| (0..).zip(slots[unknowns.len() * width..].chunks_exact(width).map(|slot| slot[v])).collect();
        let mut vectors: Vec<Vec<(u32, i32)>> = (0..count).map(lane).collect();
        self.factors.solve(arithmetic, &mut vectors, scratch);

        // With that y it gives the leaders.
        slots[..sides.len()].copy_from_slice(&sides);
        for (v, vector) in vectors.iter().enumerate() {
            self.factors.rows.iter().zip(vector).for_each(|(&y, term)| slots[y as usize * width + v] = term.1);
        }
        triangle.sweep(&mut slots, width, on_others, triangle.leaders());
        triangle.sweep(&mut slots, width, on_leaders, triangle.leaders());
        let mut solutions = vec![0; count * unknowns.len()];
        for (&unknown, slot) in unknowns.iter().zip(slots.chunks_exact(width)) {
            (0..count).for_each(|v| solutions[v * unknowns.len() + unknown as usize] = slot[v]);
        }
        Ok(solutions)
    }
}
