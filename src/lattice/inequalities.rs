//! The least solutions in N^n of linear inequalities, by the completion of Contejean and Devie.

use std::collections::BTreeMap;

use crate::polynomial::monomial;
use crate::sort::gathered;
use crate::{Context, Result, limits};

/// The minimal u in N^n for which Σ u_j v_j ≥ b in each coordinate. Any other solution is above one of them.
///
/// With slack variables, these come from the minimal solutions of an equation Σ x_j c_j = 0 in which −b occurs once. A
/// minimal solution is reached from any unit vector below it, by steps c_j that point back toward the origin.
pub(crate) fn least_solutions(vectors: &[Vec<i64>], bound: &[i64], context: &Context) -> Result<Vec<Vec<u32>>> {
    let slack = (0..bound.len()).map(|k| (0..bound.len()).map(|c| -i64::from(c == k)).collect());
    let steps: Vec<Vec<i64>> = vectors.iter().cloned().chain(slack).collect();
    let starts = steps.iter().cloned().chain([bound.iter().map(|b| -b).collect()]);
    let unit = |j: usize| (0..=steps.len()).map(|k| u32::from(k == j)).collect::<Vec<_>>();
    // The vectors x of one length, each with its sum.
    let mut front: BTreeMap<Vec<u32>, Vec<i64>> = gathered(starts.enumerate().map(|(j, sum)| (unit(j), sum)));
    let mut solutions: Vec<Vec<u32>> = Vec::new();
    while !front.is_empty() {
        solutions.extend(front.iter().filter(|(_, sum)| sum.iter().all(|&part| part == 0)).map(|(x, _)| x.clone()));
        for (x, sum) in std::mem::take(&mut front) {
            context.check()?;
            let dot = |step: &[i64]| step.iter().zip(&sum).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum::<i128>();
            for (j, step) in steps.iter().enumerate().filter(|(_, step)| dot(step) < 0) {
                let mut next = x.clone();
                next[j] += 1;
                if !solutions.iter().any(|solution| monomial::divides(solution, &next)) {
                    front.insert(next, sum.iter().zip(step).map(|(a, b)| a + b).collect());
                }
            }
            limits::RANK.check(front.len() + solutions.len())?;
        }
    }
    let all: Vec<&[u32]> = solutions.iter().filter(|x| x[steps.len()] == 1).map(|x| &x[..vectors.len()]).collect();
    Ok(monomial::minimal(&all).into_iter().map(|k| all[k].to_vec()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_solutions_are_those_of_a_search() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..30 {
            let vectors = [vec![1, 0], vec![random.i64(-2..=0), 1], vec![1, random.i64(0..=1)]];
            let bound = [random.i64(-2..=3), random.i64(-1..=2)];
            let holds =
                |u: &Vec<u32>| (0..2).all(|c| (0..3).map(|j| i64::from(u[j]) * vectors[j][c]).sum::<i64>() >= bound[c]);
            let cube: Vec<Vec<u32>> = (0..512).map(|k| vec![k / 64, k / 8 % 8, k % 8]).filter(holds).collect();
            let mut expected: Vec<_> = monomial::minimal(&cube).into_iter().map(|k| cube[k].clone()).collect();
            let mut found = least_solutions(&vectors, &bound, &Context::default()).unwrap();
            expected.sort();
            found.sort();
            assert_eq!(found, expected, "{vectors:?} {bound:?}");
        }
    }
}
