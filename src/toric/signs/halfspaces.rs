//! The inequalities that the degree of a Laurent monomial meets because of the signs of its exponents.
//!
//! Let λ be a linear form on degrees, and c_i = λ(deg x_i). If a_i ≥ 0 wherever c_i > 0, and a_i ≤ −1 wherever
//! c_i < 0, then λ(deg x^a) ≥ Σ_{c_i < 0} |c_i|. By Farkas' lemma these inequalities are also enough for a real
//! solution a, and only the λ that vanish on r − 1 independent degrees are needed.

use std::collections::BTreeMap;

use super::{members, set_of};
use crate::lattice::hermite::{self, Row};
use crate::{Context, Result, limits};

#[derive(Clone, Debug)]
pub(super) struct Halfspace {
    /// λ.
    pub form: Row,
    /// The c_i.
    pub values: Row,
    pub positive: u64,
    pub negative: u64,
}

impl Halfspace {
    /// Whether the inequality holds for the monomials of a pattern in some of the variables.
    pub fn applies(&self, pattern: u64, variables: u64) -> bool {
        (self.positive & pattern | self.negative & !pattern) & variables == 0
    }

    /// The least value of λ on those monomials.
    pub fn least(&self, variables: u64) -> i128 {
        members(self.negative & variables).fold(0, |sum, i| sum.saturating_sub(self.values[i]))
    }
}

/// Both sides of each hyperplane that the degrees span.
pub(super) fn halfspaces(degrees: &[Vec<i64>], context: &Context) -> Result<Vec<Halfspace>> {
    let (n, r) = (degrees.len(), degrees[0].len());
    // A form is the row of its values c_i, followed by its own coordinates.
    let coordinate_form = |k: usize| {
        let values = degrees.iter().map(|degree| degree[k].into());
        values.chain((0..r).map(|j| i128::from(j == k))).collect()
    };
    let mut search = Search { variables: n, found: BTreeMap::new(), context };
    search.narrow((0..r).map(coordinate_form).collect(), 0, 0)?;
    let side = |row: &Row, sign: i128| {
        let mut values: Row = row.iter().map(|x| sign * x).collect();
        let form = values.split_off(n);
        let with_sign = |sign: i128| set_of((0..n).filter(|&i| values[i].signum() == sign));
        Halfspace { positive: with_sign(1), negative: with_sign(-1), form, values }
    };
    Ok(search.found.values().flat_map(|row| [side(row, 1), side(row, -1)]).collect())
}

struct Search<'a> {
    variables: usize,
    /// One form for each support.
    found: BTreeMap<u64, Row>,
    context: &'a Context,
}

impl Search<'_> {
    /// Finds the forms in a space that vanish on more of the variables from `next` on, but on none of `kept`.
    fn narrow(&mut self, space: Vec<Row>, next: usize, mut kept: u64) -> Result<()> {
        self.context.check()?;
        let support = set_of((0..self.variables).filter(|&i| space.iter().any(|form| form[i] != 0)));
        if kept & !support != 0 {
            return Ok(());
        }
        if let [form] = space.as_slice() {
            self.found.insert(support, form.clone());
            return limits::HYPERPLANES.check(self.found.len());
        }
        // Enough variables must be left to cut the space down to a line.
        for i in next..(self.variables + 2).saturating_sub(space.len()) {
            let Some(k) = space.iter().position(|form| form[i] != 0) else { continue };
            // The forms that vanish on deg x_i: the others, cleared against the form k.
            let cleared = |form: &Row| hermite::combination(space[k][i], form, form[i], &space[k]);
            let others = space[..k].iter().chain(&space[k + 1..]);
            let smaller = others.map(|form| cleared(form).map(hermite::primitive)).collect::<Result<_>>()?;
            self.narrow(smaller, i + 1, kept)?;
            kept |= 1 << i;
        }
        Ok(())
    }
}
