//! Ideals and quotient rings.

use std::rc::Rc;

use super::call::{Arg, Call};
use super::lists;
use super::object::{Coefficients, Object};
use super::value::{Value, splice};
use crate::groebner::Basis;
use crate::polynomial::{Vector, monomial};
use crate::{Error, Ideal, Matrix, Polynomial, QuotientRing, Result, limits};

impl<F: Coefficients> Call<'_, '_, F> {
    /// The ideal of polynomials, lists, matrices and ideals.
    pub fn ideal(&mut self, values: &[Value]) -> Result<Ideal<F>> {
        if self.ring.ambient().variables() == 0 {
            // An unknown name is the likelier cause.
            super::value::find_leaf(values, &mut |value| self.evaluator.unusable(value)).map_or(Ok(()), Err)?;
            return Err(Error::input("this ideal has no polynomial that tells its ring")
                .with_help("write 0_S or 1_S for a constant of S"));
        }
        let mut generators = Vec::new();
        match values {
            [single] => match F::unwrap(single) {
                Some(Object::Ideal(ideal)) if *ideal.ring() == self.ring => return Ok(ideal.clone()),
                _ => self.gather(single, &mut generators)?,
            },
            _ => self.gather_all(values, &mut generators)?,
        }
        let (degrees, columns) = generators.into_iter().unzip();
        Ok(Ideal::of_row(
            &self.ring,
            Matrix::from_columns(
                self.ring.ambient(),
                crate::polynomial::Degrees::of_hefts(vec![0]),
                crate::polynomial::Degrees::of_hefts(degrees),
                columns,
            ),
        ))
    }

    /// One argument as an ideal.
    pub fn ideal_at(&mut self, k: usize) -> Result<Ideal<F>> {
        let values = self.values;
        self.ideal(&values[k..=k]).inspect_err(|_| self.evaluator.culprit.clear())
    }

    fn gather_all(&mut self, values: &[Value], generators: &mut Vec<(i64, Vector<F>)>) -> Result<()> {
        let mut values = values.iter().enumerate();
        values.try_for_each(|(k, value)| self.gather(value, generators).inspect_err(|_| self.evaluator.culprit.push(k)))
    }

    fn gather(&mut self, value: &Value, generators: &mut Vec<(i64, Vector<F>)>) -> Result<()> {
        let found = match self.view(value)? {
            Arg::List(items) => return self.gather_all(items, generators),
            Arg::Ideal(ideal) => {
                if !self.ring.is_quotient_of(ideal.ring()) {
                    self.ring.require(ideal.ring())?;
                }
                ideal.generators().to_rows().concat()
            }
            Arg::Matrix(map) if map.is_free() => map.by_columns().map(|entry| (**entry).clone()).collect(),
            _ => vec![Rc::unwrap_or_clone(self.evaluator.polynomial(value, &self.ring)?)],
        };
        limits::RANK.check(generators.len() + found.len())?;
        for generator in found {
            self.evaluator.hold(64 + generator.terms().len() * (4 * self.ring.ambient().variables() + 12))?;
            let generator =
                if self.ring.is_polynomial_ring() { generator } else { self.ring.reduce(&generator, self.context)? };
            generators.push((generator.degree()?.unwrap_or(0), generator.into_vector()));
        }
        Ok(())
    }

    /// Refuses what depends on the monomial order, unless that is the default one on a polynomial ring.
    fn require_default_order(&self, name: &str) -> Result<()> {
        if self.evaluator.other_order || !self.ring.is_polynomial_ring() {
            return Err(Error::input(format!(
                "`{name}` is supported only in a polynomial ring with the default monomial order"
            )));
        }
        Ok(())
    }

    /// The minimal monomials among the lead terms of a row.
    fn leads(&self, row: &Matrix<F>) -> Result<Ideal<F>> {
        let ring = self.ring.ambient();
        let leads: Vec<&[u32]> = row.columns().iter().filter(|f| !f.is_zero()).map(|f| &f.key(0)[1..]).collect();
        let mut minimal: Vec<&[u32]> = monomial::minimal(&leads).into_iter().map(|k| leads[k]).collect();
        minimal.sort_by(|a, b| monomial::revlex(a, b));
        Ideal::new(
            &self.ring,
            minimal.into_iter().map(|lead| ring.from_terms([(lead, ring.field().one())])).collect::<Result<_>>()?,
        )
    }

    fn elements(&mut self, row: &Matrix<F>) -> Result<Value> {
        self.evaluator.hold(row.term_count() * (4 * row.ring().variables() + 12) + 128 * row.source().len())?;
        Value::list(row.to_rows().concat().into_iter().map(|generator| self.element(generator)))
    }

    #[inline(never)]
    pub fn ideal_table(&mut self, name: &str, arguments: &[Arg<F>]) -> Result<Option<Value>> {
        use Arg::{Ideal as I, Int, List, Matrix as M, Module, Ring, Scalar, Text, Variety};
        let (context, values, ambient) = (self.context, self.values, QuotientRing::from(self.ring.ambient()));
        let ideal = match (name, arguments) {
            ("ideal" | "monomialIdeal", [Text(text)]) => {
                let generators = self.evaluator.short_form(text)?;
                return self.evaluator.builtin(name, &[generators]).map(Some);
            }
            ("ideal", [Ring(ring) | Variety(ring)]) => ring.ideal(),
            ("ideal", [Module(module)]) if module.relations().target() == [0] && module.relations().is_zero() => {
                Ideal::of_row(&self.ring, module.generators().into_owned())
            }
            ("ideal", _) => self.ideal(values)?,
            ("monomialIdeal", _) | ("leadTerm", [I(_)]) => {
                let mut row = self.ideal(values)?.generators().clone();
                if name == "leadTerm" || row.columns().iter().any(|generator| generator.len() > 1) {
                    self.require_default_order(name)?;
                    row = if let [I(_)] = arguments { Basis::new(&row, context)?.to_matrix() } else { row };
                }
                let leads = self.leads(&row)?;
                return if name == "leadTerm" {
                    self.graded(leads.generators()).map(Some)
                } else {
                    Ok(Some(leads.into()))
                };
            }
            ("minors" | "pfaffians", [Int(_), M(map)]) if map.is_free() && ambient.ambient().variables() > 0 => {
                let (entries, size) = (map.expansion(context), self.natural(0)?);
                Ideal::of_nonzero(
                    &self.ring,
                    if name == "minors" { entries.minors(size)? } else { entries.pfaffians(size)? },
                )?
            }
            ("monomialCurveIdeal", [Ring(ring), List(exponents)]) => {
                let exponent =
                    |value| self.evaluator.natural(value).and_then(|a| limits::WEIGHT.check(a).map(|()| a as u32));
                Ideal::monomial_curve(
                    ring,
                    &splice(exponents).iter().map(exponent).collect::<Result<Vec<_>>>()?,
                    context,
                )?
            }
            ("+", [I(_)]) => self.ideal_at(0)?,
            ("+", [I(_), I(_) | Scalar | Int(_)] | [Scalar | Int(_), I(_)]) => {
                self.ideal_at(0)?.sum(&self.ideal_at(1)?)?
            }
            ("*", [I(_), I(_) | Scalar | Int(_)] | [Scalar | Int(_), I(_)]) => {
                self.ideal_at(0)?.product(&self.ideal_at(1)?, context)?
            }
            ("*" | "**" | "promote", [I(_), Ring(ring)]) if **ring == self.ring => self.ideal_at(0)?,
            ("^", [I(ideal), Int(_)]) => {
                limits::DEGREE.check(self.natural(1)?)?;
                ideal.power(self.natural(1)? as u32, context)?
            }
            ("intersect", [List(items)]) => return self.evaluator.builtin(name, items).map(Some),
            ("intersect", [I(_), rest @ ..]) if rest.iter().all(|other| matches!(other, I(_))) => (1..values.len())
                .try_fold(self.ideal_at(0)?, |common, k| common.intersect(&self.ideal_at(k)?, context))?,
            (":" | "quotient", [I(_), I(_) | Scalar]) => self.ideal_at(0)?.colon(&self.ideal_at(1)?, context)?,
            ("saturate", [I(ideal)]) => ideal.saturate(context)?,
            ("saturate", [I(_), I(_) | Scalar]) => self.ideal_at(0)?.saturate_by(&self.ideal_at(1)?, context)?,
            ("trim", [I(ideal)]) => ideal.trim(context)?,
            ("truncate", [Int(_) | List(_), I(ideal)]) => {
                ideal.truncate(self.evaluator.degree(&values[0])?, context)?
            }
            ("truncate", [Int(_) | List(_), Ring(_)]) => {
                self.ideal(&[Value::Integer(1)])?.truncate(self.evaluator.degree(&values[0])?, context)?
            }
            ("ann" | "annihilator", [I(_) | Scalar]) => self.ideal_at(0)?.module().annihilator(context)?,
            ("/", [Ring(_), I(_) | Scalar | Int(_) | List(_)]) => {
                return Ok(Some(self.ideal(&values[1..])?.quotient_ring()?.into()));
            }
            ("quotient", [I(ideal)]) => return Ok(Some(ideal.quotient_ring()?.into())),
            ("%", [Scalar, I(_) | Scalar]) => {
                self.require_default_order(name)?;
                let remainder = self.ideal_at(1)?.quotient_ring()?.reduce(&*self.scalar(0)?, context)?;
                return Ok(Some(self.element(remainder)));
            }
            ("//", [Scalar | Int(_), Scalar | Int(_)]) => {
                if self.reduced(1)?.as_constant().is_some() {
                    return self.evaluator.builtin("/", values).map(Some);
                }
                let (divisor, dividend) = (self.ideal_at(1)?, self.ideal_at(0)?);
                let exact = divisor
                    .generators()
                    .solve(dividend.generators(), context)?
                    .filter(|_| self.ring.is_polynomial_ring());
                let exact = exact.ok_or_else(|| {
                    Error::input("`//` is supported only where the division is exact, in a polynomial ring")
                })?;
                return Ok(Some(self.element(exact.to_rows().remove(0).remove(0))));
            }
            ("random", [Int(_) | List(_), I(ideal)]) => {
                let (degree, height) = (self.evaluator.degree(&values[0])?, self.height()?);
                let mut sum = self.ring.ambient().zero();
                for (_, j, generator) in ideal.generators().entries() {
                    let factor = self.random_form(degree.saturating_sub(ideal.generators().source()[j]), height)?;
                    sum = sum.add(&self.product(&factor, &generator)?)?;
                }
                return Ok(Some(self.element(sum)));
            }
            ("_", [I(ideal), Int(index)]) => {
                let column = lists::place(*index, ideal.generators().source().len())?;
                return Ok(Some(
                    self.element(Polynomial::new(self.ring.ambient(), ideal.generators().columns()[column].clone())),
                ));
            }
            ("_*", [I(ideal)]) => return self.elements(ideal.generators()).map(Some),
            ("_*" | "gens" | "generators", [Ring(ring)]) => {
                return self.elements(Ideal::irrelevant(ring)?.generators()).map(Some);
            }
            ("gens" | "generators", [I(ideal)]) => return self.graded(ideal.generators()).map(Some),
            ("jacobian", [I(ideal)]) => {
                return self.evaluator.builtin(name, &[self.graded(ideal.generators())?]).map(Some);
            }
            ("jacobian", [Ring(ring)]) => return self.graded(&ring.relations().jacobian()?).map(Some),
            ("presentation", [Ring(ring)]) => {
                return Ok(Some(super::map::Map::of(&ambient, ring.relations(), context)?.into()));
            }
            ("ambient", [Ring(_)]) => return Ok(Some(self.ring.parent()?.into())),
            ("coefficientRing", [Ring(_)]) => {
                return Ok(Some(super::rings::constants(ambient.ambient().field().clone()).into()));
            }
            ("isSubset", [I(a), I(b)]) => return Ok(Some(Value::Bool(b.contains(a, context)?))),
            ("==" | "!=", [I(_), I(_) | Int(0 | 1)]) => {
                return Ok(Some(Value::Bool(self.ideal_at(0)?.equals(&self.ideal_at(1)?, context)? == (name == "=="))));
            }
            ("ring", [_]) if F::unwrap(&values[0]).is_some() => return Ok(Some(self.ring.clone().into())),
            _ => return Ok(None),
        };
        Ok(Some(ideal.into()))
    }
}
