//! The quotient of Z^k by some relations, as a sum of cyclic groups: Smith's normal form.

use super::hermite::{Row, combination, narrow, widen};
use crate::Result;

/// A cyclic summand of a quotient of Z^k, with the map onto it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cyclic {
    /// The m of Z/m, or 0 for Z.
    pub order: i64,
    /// The image of each unit vector.
    pub form: Vec<i64>,
}

impl Cyclic {
    /// The image of a vector in a finite summand, in 0..order.
    pub fn residue(&self, vector: &[i64]) -> i64 {
        let order = i128::from(self.order);
        let step = |sum: i128, (&a, &b): (&i64, &i64)| (sum + i128::from(a) * i128::from(b)).rem_euclid(order);
        self.form.iter().zip(vector).fold(0, step) as i64
    }
}

/// The summands other than 0 of Z^rank modulo the relations. Each order divides the next, so the free ones come last.
pub(crate) fn quotient(relations: &[Vec<i64>], rank: usize) -> Result<Vec<Cyclic>> {
    let count = relations.len();
    // A linear form on Z^rank is kept as its values on the relations, and then on the unit vectors.
    let coordinate =
        |k: usize| relations.iter().map(|row| row[k]).chain((0..rank).map(|j| i64::from(j == k))).collect();
    let mut forms: Vec<Row> = (0..rank).map(coordinate).map(|form: Vec<i64>| widen(&form)).collect();
    let mut summands = Vec::new();
    for t in 0..rank {
        let order = isolate(&mut forms[t..], t.min(count)..count)?;
        let images = forms[t][count..].iter().map(|&x| if order == 0 { x } else { x.rem_euclid(order) });
        if order != 1 {
            summands.push(Cyclic { order: narrow(&[order])?[0], form: narrow(&images.collect::<Row>())? });
        }
    }
    Ok(summands)
}

/// Changes the bases of the forms and of some relations, until the first form meets the first relation alone, in a
/// value that divides all the others. Returns the size of that value.
fn isolate(forms: &mut [Row], relations: std::ops::Range<usize>) -> Result<i128> {
    let first = relations.start;
    loop {
        let places = (0..forms.len()).flat_map(|j| relations.clone().map(move |i| (j, i)));
        let least = places.filter(|&(j, i)| forms[j][i] != 0).min_by_key(|&(j, i)| forms[j][i].abs());
        let Some((j, i)) = least else { return Ok(0) };
        forms.swap(0, j);
        forms.iter_mut().for_each(|form| form.swap(first, i));
        let pivot = forms[0][first];
        for j in 1..forms.len() {
            forms[j] = combination(1, &forms[j], forms[j][first] / pivot, &forms[0])?;
        }
        // Each remainder is a smaller pivot for the next round.
        if forms[1..].iter().any(|form| form[first] != 0) {
            continue;
        }
        let has_remainder = |form: &Row| form[relations.clone()].iter().any(|value| value % pivot != 0);
        let Some(j) = forms.iter().position(has_remainder) else { return Ok(pivot.abs()) };
        if j > 0 {
            forms[0][first + 1..relations.end].fill(0);
            forms[0] = combination(1, &forms[0], -1, &forms[j])?;
        }
        // The other forms are 0 on the first relation, so taking it from the others changes only the first form.
        forms[0][first + 1..relations.end].iter_mut().for_each(|value| *value %= pivot);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lattice::hermite::relations;

    #[test]
    fn coprime_orders_make_one_cyclic_group() {
        let orders =
            |rows: &[Vec<i64>], rank| quotient(rows, rank).unwrap().iter().map(|c| c.order).collect::<Vec<_>>();
        assert_eq!(orders(&[vec![2, 0], vec![0, 3]], 2), [6]);
        assert_eq!(orders(&[vec![4, 0, 0], vec![0, 6, 0]], 3), [2, 12, 0]);
        assert_eq!(orders(&[], 1), [0]);
    }

    #[test]
    fn the_forms_kill_the_relations_and_no_more() {
        let mut random = fastrand::Rng::with_seed(0);
        for _ in 0..200 {
            let rows: Vec<Vec<i64>> =
                (0..4).map(|_| (0..3).map(|_| random.i64(-3..=3) * random.i64(1..=2)).collect()).collect();
            let (summands, index) = (quotient(&rows, 3).unwrap(), relations(&rows).unwrap().index as i64);
            assert_eq!(summands.iter().map(|c| c.order).product::<i64>(), index);
            if (1..=24).contains(&index) {
                assert!(summands.iter().all(|c| rows.iter().all(|row| c.residue(row) == 0)));
                let image = |k: i64| {
                    summands.iter().map(|c| c.residue(&[k % index, k / index % index, k / index / index])).collect()
                };
                let images: std::collections::BTreeSet<Vec<i64>> = (0..index.pow(3)).map(image).collect();
                assert_eq!(images.len() as i64, index);
            }
        }
    }
}
