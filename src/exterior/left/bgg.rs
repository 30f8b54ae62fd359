//! The linear maps over E that the graded pieces of a module give, in the grading where e_k has the degree of x_k.

use super::Skew;
use crate::polynomial::{Degree, Degrees};
use crate::sort::Arrange;
use crate::{Context, Error, Field, Matrix, Module, Result};

impl<F: Field> Skew<F> {
    /// The map Σ x_k ⊗ e_k from M_d ⊗ E(d) to the sum of the M_b ⊗ E(b), over the degrees b of the products d + deg x_k.
    pub fn bgg(&self, module: &Module<F>, degree: &Degree, context: &Context) -> Result<Matrix<F>> {
        let (ring, grading) = (&self.ring, self.ring.grading());
        if module.ring().grading().multidegrees() != grading.multidegrees() || module.ring().field() != ring.field() {
            return Err(Error::input(
                "the exterior algebra and the polynomial ring must have the same degrees and field",
            ));
        }
        let (pieces, own) = (module.pieces(context)?, module.ring().grading());
        // The places of M_d in the piece of its heft, by generator and then as Macaulay2 lists monomials.
        let basis = |degree: &Degree| -> Result<Vec<usize>> {
            let (degrees, monomials) = (pieces.degrees(degree.heft, context)?, pieces.basis(degree.heft, context)?);
            let mut places: Vec<usize> = (0..degrees.len()).filter(|&k| degrees.at(k) == *degree).collect();
            places.arrange_by_key(|&k| (monomials[k].0, std::cmp::Reverse(&monomials[k].1)));
            Ok(places)
        };
        let generators =
            |degree: &Degree, count: usize| Ok::<_, Error>(vec![-grading.degree(&own.multidegree(degree))?; count]);
        let (columns, mut target, mut entries) = (basis(degree)?, Degrees::default(), Vec::new());
        for (first, step) in
            own.variables().iter().enumerate().filter(|(k, step)| !own.variables()[..*k].contains(step))
        {
            let (next, mut rows) = (degree + step, vec![0; pieces.dimension(degree.heft + step.heft, context)?]);
            let places = basis(&next)?;
            places.iter().zip(target.len()..).for_each(|(&place, row)| rows[place] = row);
            target.extend(generators(&next, places.len())?);
            for k in (first..ring.variables()).filter(|&k| own.variables()[k] == *step) {
                let (times, variable) = (pieces.multiplication(k, degree.heft, context)?, ring.variable(k)?);
                for (j, &place) in columns.iter().enumerate() {
                    entries.extend(times.entries(place).map(|(i, x)| (rows[i as usize], j, variable.scale(x))));
                }
            }
        }
        Matrix::homogeneous(ring, target, generators(degree, columns.len())?.into_iter().collect(), entries)
    }
}
