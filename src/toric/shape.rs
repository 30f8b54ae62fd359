//! The toric space that a grading stands for.
//!
//! Its points are the orbits of those points of Spec S at which the variables that vanish lie in one cone.

use crate::{Error, Grading, Result};

#[derive(Clone, Debug)]
pub(crate) enum Shape<'a> {
    /// A product of weighted projective stacks, by the variables of each factor. Factor k is graded by the k-th coordinate
    /// that is no residue. With torsion, here and for a fan, the space is the quotient by a finite group.
    Product(Vec<Vec<usize>>),
    /// Any other complete simplicial fan, by its maximal cones.
    Fan(&'a [Vec<usize>]),
}

impl<'a> Shape<'a> {
    /// Fails if the degrees allow several fans and none was given.
    pub fn of(grading: &'a Grading) -> Result<Self> {
        let shape = Shape::blocks(grading).map(Shape::Product).or_else(|| grading.cones().map(Shape::Fan));
        shape.ok_or_else(|| {
            Error::input("this multigraded ring is not that of a product of weighted projective spaces, and has no fan")
                .with_help(
                    "make each degree a positive multiple of a unit vector, or take `ring normalToricVariety(…)`",
                )
        })
    }

    /// The variables by factor, if each degree is a positive multiple of a unit vector and each unit vector occurs.
    pub fn blocks(grading: &Grading) -> Option<Vec<Vec<usize>>> {
        let mut blocks = vec![Vec::new(); grading.free_rank()];
        for (variable, degree) in grading.multidegrees().iter().enumerate() {
            let degree = grading.free_part(degree);
            let factor = degree.iter().position(|&part| part != 0)?;
            if degree[factor] < 0 || degree[factor + 1..].iter().any(|&part| part != 0) {
                return None;
            }
            blocks[factor].push(variable);
        }
        blocks.iter().all(|block| !block.is_empty()).then_some(blocks)
    }

    pub fn dimension(&self) -> usize {
        match self {
            Shape::Product(blocks) => blocks.iter().map(|block| block.len() - 1).sum(),
            Shape::Fan(cones) => cones[0].len(),
        }
    }

    /// Whether these distinct variables vanish together at some point.
    pub fn is_cone(&self, variables: &[usize]) -> bool {
        match self {
            Shape::Product(blocks) => !blocks.iter().any(|block| block.iter().all(|k| variables.contains(k))),
            Shape::Fan(cones) => cones.iter().any(|cone| variables.iter().all(|k| cone.contains(k))),
        }
    }

    /// The least sets of variables that vanish together at no point, each ascending. They are the minimal sets that
    /// meet every chart.
    pub fn primitive_collections(&self, variables: usize) -> Result<Vec<Vec<usize>>> {
        if let Shape::Product(blocks) = self {
            return Ok(blocks.clone());
        }
        let mut sets = vec![Vec::new()];
        for chart in self.charts(variables)? {
            let (meeting, missing): (Vec<Vec<usize>>, _) =
                sets.into_iter().partition(|set| set.iter().any(|k| chart.contains(k)));
            let grown = missing.iter().flat_map(|set| chart.iter().map(move |&k| [set.as_slice(), &[k]].concat()));
            let is_minimal = |set: &Vec<usize>| !meeting.iter().any(|other| other.iter().all(|k| set.contains(k)));
            let grown: Vec<Vec<usize>> = grown.filter(is_minimal).collect();
            sets = [meeting, grown].concat();
            crate::limits::CONES.check(sets.len())?;
        }
        sets.iter_mut().for_each(|set| set.sort_unstable());
        Ok(sets)
    }

    /// For each maximal cone in lexicographic order, the variables outside it. Their products generate the irrelevant ideal.
    pub fn charts(&self, variables: usize) -> Result<Vec<Vec<usize>>> {
        match self {
            Shape::Fan(cones) => {
                Ok(cones.iter().map(|cone| (0..variables).filter(|k| !cone.contains(k)).collect()).collect())
            }
            Shape::Product(blocks) => blocks.iter().try_fold(vec![Vec::new()], |charts, block| {
                crate::limits::CONES.check(charts.len() * block.len())?;
                Ok(charts
                    .iter()
                    .flat_map(|chart| block.iter().rev().map(|&k| [chart.as_slice(), &[k]].concat()))
                    .collect())
            }),
        }
    }
}
