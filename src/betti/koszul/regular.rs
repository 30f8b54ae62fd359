//! Cutting a module by linear forms that are regular on it, which keeps its Betti numbers and takes variables away.
//!
//! A form ℓ is regular exactly if M/ℓM, over one variable less, has the same numerator of its Hilbert series. Only forms that
//! are homogeneous for the finest grading are tried: any other would merge the blocks, which costs more than it saves.
//! The size of what is left is proportional to the weight of each form, so the lightest are tried first.

use wtate_kernels::Field;

use super::finest::Coordinate;
use crate::groebner::Basis;
use crate::polynomial::{Degrees, Key, Vector};
use crate::sort::Arrange;
use crate::tuning::MOST_IRREGULAR_FORMS;
use crate::{Context, Matrix, Result};

/// M modulo a regular sequence.
pub(super) struct Cut<F: Field> {
    pub basis: Basis<F>,
    /// The number that each of its variables had before.
    pub variables: Vec<usize>,
}

impl<F: Field> Cut<F> {
    pub fn uncut(basis: Basis<F>) -> Self {
        Cut { variables: (0..basis.ring().variables()).collect(), basis }
    }

    pub fn dimension(&self, context: &Context) -> Result<usize> {
        Ok(self.basis.hilbert_series(context)?.dimension().unwrap_or(0))
    }

    /// Cuts until the dimension is 0, or no form is found.
    pub fn furthest(mut self, coordinates: &[Coordinate], context: &Context) -> Result<Self> {
        // The variables of the forms that are not regular. They do not become so modulo a regular sequence.
        let (mut random, mut irregular) = (fastrand::Rng::with_seed(0), Vec::<Vec<usize>>::new());
        'cut: while self.dimension(context)? > 0 {
            // A variable that occurs in no lead term is regular without a test. Only lighter forms come before those.
            let (weights, used) = (self.basis.ring().weights(), self.basis.leads().support());
            let heaviest_free = (0..weights.len()).filter(|k| !used.contains(k)).map(|k| weights[k]).max();
            let is_worth_a_test = |weight: u32| heaviest_free.is_none_or(|free| weight < free);
            if weights.iter().copied().any(is_worth_a_test) {
                let relations = self.basis.to_matrix();
                let mut forms = self.candidates(&relations, coordinates);
                forms.retain(|form| is_worth_a_test(weights[form[0]]) && !irregular.contains(&self.select(form)));
                forms.arrange_by_key(|form| weights[form[0]]);
                for form in forms.into_iter().take(MOST_IRREGULAR_FORMS - irregular.len()) {
                    let others: Vec<usize> = (0..self.variables.len()).filter(|&k| k != form[0]).collect();
                    let section = modulo(&relations, &form, &mut random, context)?.on_variables(&others);
                    let basis = Basis::new(&section, context)?;
                    if basis.heft_numerator(context)? == self.basis.heft_numerator(context)? {
                        self = Cut { basis, variables: self.select(&others) };
                        continue 'cut;
                    }
                    irregular.push(self.select(&form));
                }
            }
            if heaviest_free.is_none() {
                break;
            }
            self = Cut { basis: self.basis.modulo_free_variables(), variables: self.select(&used) };
        }
        Ok(self)
    }

    fn select(&self, kept: &[usize]) -> Vec<usize> {
        kept.iter().map(|&k| self.variables[k]).collect()
    }

    /// The forms that are worth a try, each as its variables. First come single variables whose coordinate point is in the
    /// support, since that point has to go, and then general forms in all variables of one degree.
    fn candidates(&self, relations: &Matrix<F>, coordinates: &[Coordinate]) -> Vec<Vec<usize>> {
        if self.variables.len() < 2 {
            return Vec::new();
        }
        let mut has_power = vec![false; self.variables.len()];
        for (key, _) in relations.columns().iter().flat_map(Vector::terms) {
            let mut support = (0..has_power.len()).filter(|&k| key.exponents()[k] > 0);
            if let (Some(k), None) = (support.next(), support.next()) {
                has_power[k] = true;
            }
        }
        let degree = |&k: &usize| coordinates.iter().map(|part| part.variables[self.variables[k]]).collect::<Vec<_>>();
        let mut by_degree: Vec<usize> = (0..self.variables.len()).collect();
        by_degree.arrange_by_key(degree);
        let classes = by_degree.chunk_by(|a, b| degree(a) == degree(b)).filter(|class| class.len() > 1);
        let single = (0..has_power.len()).rev().filter(|&k| !has_power[k]).map(|k| vec![k]);
        single.chain(classes.map(<[usize]>::to_vec)).collect()
    }
}

/// Relations of M/ℓM once the first of the given variables is set to 0, for ℓ = that variable + a random sum of the others.
fn modulo<F: Field>(
    relations: &Matrix<F>,
    form: &[usize],
    random: &mut fastrand::Rng,
    context: &Context,
) -> Result<Matrix<F>> {
    if form.len() == 1 {
        return Ok(relations.clone());
    }
    let (ring, field, target) = (relations.ring(), relations.ring().field(), relations.target_degrees());
    let others = form[1..].iter().map(|_| field.pick(random.i64(1..100)));
    let coefficients: Vec<F::Element> = std::iter::once(field.one()).chain(others).collect();
    let multiple = |component: u32| {
        let key = |&k: &usize| std::iter::once(component).chain((0..ring.variables()).map(move |j| u32::from(j == k)));
        Vector::from_flat(field, ring.variables(), form.iter().flat_map(key).collect(), coefficients.clone())
    };
    let source: Degrees = target.shifted(&ring.grading().variables()[form[0]]);
    let multiples =
        Matrix::from_columns(ring, target.clone(), source, (0..target.len() as u32).map(multiple).collect());
    // The first variable leads ℓ, so it occurs in no normal form.
    Basis::new(&multiples, context)?.normal_form(relations, context)
}

#[cfg(test)]
mod tests {
    use super::super::examples::{basis, prime};
    use super::super::finest::own_coordinates;
    use super::*;

    /// The weights that are left.
    fn cut(weights: &[u32], generators: &[&str]) -> Vec<u32> {
        let basis = basis(prime(), weights, generators);
        let coordinates = own_coordinates(&basis.to_matrix());
        Cut::uncut(basis).furthest(&coordinates, &Context::default()).unwrap().basis.ring().weights().to_vec()
    }

    #[test]
    fn a_lighter_form_comes_before_a_variable_that_no_lead_has() {
        assert_eq!(cut(&[1, 1, 3], &["x_0^6 - x_2^2", "x_1^6 - x_2^2"]), [1, 3]);
    }

    #[test]
    fn a_general_form_cuts_as_far_as_the_depth() {
        assert_eq!(cut(&[1; 4], &["x_0*x_2", "x_0*x_3", "x_1*x_2", "x_1*x_3"]), [1; 3]);
        assert_eq!(cut(&[1; 2], &["x_0^2", "x_0*x_1"]), [1; 2]);
    }
}
