//! Free resolutions and Koszul complexes. A map is computed only when the script asks for it.

use std::cell::RefCell;
use std::rc::Rc;

use super::call::{Arg, Call};
use super::object::{Coefficients, Object};
use super::value::Value;
use crate::{Context, Field, Homomorphism, Matrix, QuotientRing, Result, Subquotient};

pub(in crate::input) enum Complex<F: Field> {
    /// The module, the bound on the length, and the maps d_1, d_2, … that are known.
    Resolution(Subquotient<F>, i64, RefCell<Vec<Matrix<F>>>),
    Koszul(QuotientRing<F>, Matrix<F>),
}

impl<F: Field> Complex<F> {
    pub fn ring(&self) -> &QuotientRing<F> {
        match self {
            Complex::Resolution(module, ..) => module.ring(),
            Complex::Koszul(ring, _) => ring,
        }
    }

    /// The map d_i from C_i to C_(i−1).
    fn differential(&self, i: i64, context: &Context) -> Result<Matrix<F>> {
        let zero = |target: &[i64], source: &[i64]| {
            Ok(Matrix::zero(
                self.ring().ambient(),
                crate::polynomial::Degrees::of_hefts(target.to_vec()),
                crate::polynomial::Degrees::of_hefts(source.to_vec()),
            ))
        };
        let (module, bound, known) = match self {
            _ if i < 0 => return zero(&[], &[]),
            Complex::Koszul(_, row) => return row.koszul(i as usize, context),
            Complex::Resolution(module, ..) if i == 0 => return zero(&[], module.degrees()),
            Complex::Resolution(module, bound, known) => (module, *bound, known),
        };
        module.ring().check_length(i.min(bound).max(0) as usize)?;
        let mut maps = known.borrow_mut();
        while (maps.len() as i64) < i.min(bound) && maps.last().is_none_or(|last| !last.source().is_empty()) {
            // As in Macaulay2, C_0 has the module's own generators, even where fewer would do.
            let next = match maps.last() {
                None => Subquotient::cokernel(module.ring(), module.presentation(context)?.clone())?
                    .trim(context)?
                    .relations()
                    .clone(),
                Some(last) => module.ring().syzygies(last, context)?,
            };
            let mut order: Vec<usize> = (0..next.source().len()).collect();
            order.sort_by_key(|&j| next.source()[j]);
            maps.push(next.select_columns(order));
        }
        match (maps.get(i as usize - 1), maps.last()) {
            (Some(map), _) => Ok(map.clone()),
            (None, last) if i as usize == maps.len() + 1 => zero(last.map_or(module.degrees(), Matrix::source), &[]),
            _ => zero(&[], &[]),
        }
    }
}

impl<F: Coefficients> Call<'_, '_, F> {
    #[inline(never)]
    pub fn complex_table(&mut self, name: &str, arguments: &[Arg<F>]) -> Result<Option<Value>> {
        use Arg::{Ideal, Int, Module, Text};
        let context = self.context;
        Ok(Some(match (name, arguments) {
            ("res" | "resolution" | "freeResolution", [of @ (Module(_) | Ideal(_))]) => {
                let module = if let Ideal(ideal) = of { ideal.comodule() } else { self.module(of)? };
                let bound = self.option("LengthLimit").filter(|bound| !bound.is_symbol("infinity"));
                let bound = bound.map_or(Ok(i64::MAX), |bound| self.evaluator.integer(&bound))?;
                Object::Complex(Rc::new(Complex::Resolution(module, bound, RefCell::default()))).into()
            }
            ("koszul" | "koszulComplex", [Arg::Matrix(row)]) if row.is_free() && row.degree == 0 && row.rows() == 1 => {
                Object::Complex(Rc::new(Complex::Koszul(self.ring.clone(), row.matrix()?))).into()
            }
            (".", [Arg::Object(Object::Complex(complex)), Text("dd")]) => Object::Differential(complex.clone()).into(),
            ("^", [Arg::Symbol("dd"), Arg::Object(Object::Complex(complex))]) => {
                Object::Differential(complex.clone()).into()
            }
            ("_", [Arg::Object(Object::Differential(complex)), Int(i)]) => {
                self.graded(&complex.differential(*i, context)?)?
            }
            ("_", [Arg::Object(Object::Complex(complex)), Int(i)]) => {
                self.free(complex.differential(*i, context)?.source().iter().copied())?.into()
            }
            ("HH" | "homology", [Int(i), Arg::Object(Object::Complex(complex))]) => {
                let map = |i: i64| Homomorphism::free(&self.ring, complex.differential(i, context)?);
                map(*i)?.homology(&map(i.saturating_add(1))?, context)?.into()
            }
            _ => return Ok(None),
        }))
    }
}
