//! Arithmetic of matrices. The degrees of each result are those that Macaulay2 gives it.

use std::rc::Rc;

use super::call::{Arg, Call};
use super::map::{Entry, Map};
use super::object::Coefficients;
use super::value::Value;
use crate::polynomial::{Vector, monomial};
use crate::{Error, Ideal, Polynomial, Result, Subquotient, limits};

fn shape<F: Coefficients>(map: &Map<F>) -> String {
    format!("{} × {}", map.rows(), map.columns())
}

/// Whether two modules can stand for each other at the end of a matrix.
fn fits<F: Coefficients>(a: &Subquotient<F>, b: &Subquotient<F>) -> bool {
    a.degrees().len() == b.degrees().len() && ((a.is_free() && b.is_free()) || a.is_same(b))
}

impl<F: Coefficients> Call<'_, '_, F> {
    fn entrywise(
        &mut self,
        map: &Map<F>,
        degree: i64,
        mut entry: impl FnMut(&mut Self, usize, usize) -> Result<Polynomial<F>>,
    ) -> Result<Map<F>> {
        let context = self.context;
        Map::from_fn([map.target.clone(), map.source.clone()], degree, |i, j| entry(self, i, j).map(Rc::new), context)
    }

    fn sum(&mut self, a: &Map<F>, b: &Map<F>, subtract: bool) -> Result<Map<F>> {
        if !fits(&a.target, &b.target) || !fits(&a.source, &b.source) {
            return Err(Error::input(format!(
                "a {} and a {} matrix do not map between the same modules",
                shape(a),
                shape(b)
            )));
        }
        let combine = if subtract { Polynomial::sub } else { Polynomial::add };
        self.entrywise(a, if a.degree == b.degree { a.degree } else { 0 }, |_, i, j| {
            combine(a.entry(i, j), b.entry(i, j))
        })
    }

    /// An argument as a multiple of the identity, with the target and the source of a square matrix.
    fn like(&self, k: usize, square: &Map<F>) -> Result<Map<F>> {
        let scalar = self.scalar(k)?;
        if square.rows() != square.columns() && !scalar.is_zero() {
            return Err(Error::input(format!("a scalar cannot be added to a {} matrix", shape(square))));
        }
        Map::scalar([square.target.clone(), square.source.clone()], &scalar, 0, self.context)
    }

    fn composite(&mut self, a: &Map<F>, b: &Map<F>) -> Result<Map<F>> {
        if !fits(&a.source, &b.target) {
            return Err(Error::input(format!("a {} and a {} matrix are not composable", shape(a), shape(b))));
        }
        // Where the two middle modules differ by a twist, the source is twisted to match.
        let mut shifts = a.source.degrees().iter().zip(b.target.degrees()).map(|(ours, theirs)| ours - theirs);
        let shift = shifts.next().filter(|&first| shifts.all(|other| other == first)).unwrap_or(0);
        self.evaluator.spend(a.entries().len().saturating_mul(b.columns()) / 256)?;
        let (ring, context) = (self.ring.ambient().clone(), self.context);
        let entry = |i: usize, j: usize| {
            let pairs =
                (0..a.columns()).map(|k| (a.entry(i, k), b.entry(k, j))).filter(|(f, g)| !f.is_zero() && !g.is_zero());
            let products = pairs.map(|(f, g)| Ok(self.product(f, g)?.into_vector())).collect::<Result<Vec<_>>>()?;
            Ok(Rc::new(Polynomial::new(&ring, Vector::sum(ring.field(), ring.variables(), &products))))
        };
        Map::from_fn([a.target.clone(), b.source.twist(-shift)?], a.degree + b.degree, entry, context)
    }

    /// The matrix with a block `combine(f, b)` for each entry f of `a`.
    fn outer(
        &mut self,
        [a, b]: [&Map<F>; 2],
        mut combine: impl FnMut(&mut Self, &Polynomial<F>, &Polynomial<F>) -> Result<Polynomial<F>>,
    ) -> Result<Map<F>> {
        let (context, zero) = (self.context, Rc::new(self.ring.ambient().zero()));
        let modules = [a.target.tensor(&b.target, context)?, a.source.tensor(&b.source, context)?];
        let entry = |i: usize, j: usize| {
            let (f, g) = (a.entry(i / b.rows(), j / b.columns()), b.entry(i % b.rows(), j % b.columns()));
            if f.is_zero() || g.is_zero() { Ok(zero.clone()) } else { combine(self, f, g).map(Rc::new) }
        };
        Map::from_fn(modules, a.degree + b.degree, entry, context)
    }

    /// An argument as a matrix: a polynomial has one entry, and a module is its identity.
    fn as_matrix(&self, k: usize, argument: &Arg<F>) -> Result<Rc<Map<F>>> {
        Ok(match argument {
            Arg::Matrix(map) => map.clone(),
            Arg::Module(module) => {
                Rc::new(Map::scalar([(*module).clone(), (*module).clone()], &self.one(), 0, self.context)?)
            }
            _ => Rc::new(Map::new(self.free([0])?, Err(1), 0, vec![self.scalar(k)?], self.context)?),
        })
    }

    /// `f` as a differential operator on `g`. To contract is to leave out the factorials.
    fn derivative(&mut self, f: &Polynomial<F>, g: &Polynomial<F>, contract: bool) -> Result<Polynomial<F>> {
        let (field, mut terms) = (f.ring().field(), Vec::new());
        for (order, scale) in f.terms() {
            self.evaluator.spend(g.terms().len() / 16)?;
            for (exponents, coefficient) in g.terms().filter(|term| monomial::divides(order, term.0)) {
                let mut coefficient = field.mul(scale, coefficient);
                for (&e, &k) in exponents.iter().zip(order).filter(|_| !contract) {
                    self.evaluator.spend((k as usize).pow(2) / 64)?;
                    coefficient =
                        (e - k..e).fold(coefficient, |c, below| field.mul(&c, &field.integer(i64::from(below) + 1)));
                }
                terms.push((exponents.iter().zip(order).map(|(e, k)| e - k).collect::<Vec<_>>(), coefficient));
                self.evaluator.hold(64 + 4 * order.len())?;
            }
        }
        f.ring().from_terms(terms)
    }

    pub fn differentiate(&mut self, by: &Map<F>, of: &Map<F>, contract: bool) -> Result<Map<F>> {
        if !by.is_free() || !of.is_free() {
            return Err(Error::input("only a map of free modules has derivatives"));
        }
        let [target, source] = [&by.target, &by.source].map(|module| module.dual(self.context));
        let lowering = Map::new(target?, Ok(source?), -by.degree, by.entries().to_vec(), self.context)?;
        self.outer([&lowering, of], |call, f, g| call.derivative(f, g, contract))
    }

    /// The matrix of blocks. A scalar is a multiple of the identity that fits its row and its column.
    pub fn blocks(&mut self, rows: &[Vec<Value>]) -> Result<Map<F>> {
        let width = rows.first().map_or(0, Vec::len);
        let (mut targets, mut sources) = (vec![None; rows.len()], vec![None; width]);
        let mut blocks = Vec::new();
        for (k, value) in rows.iter().flatten().enumerate() {
            let block = if let Arg::Matrix(map) = self.view(value)? {
                Ok(map)
            } else {
                Err(self.evaluator.polynomial(value, &self.ring)?)
            };
            if let Ok(map) = &block {
                targets[k / width].get_or_insert_with(|| map.target.clone());
                sources[k % width].get_or_insert_with(|| map.source.clone());
            }
            blocks.push(block);
        }
        let misfit = || Error::input("the sizes of the blocks do not fit together");
        let mut maps = Vec::new();
        for (k, block) in blocks.into_iter().enumerate() {
            let (target, source) = (&mut targets[k / width], &mut sources[k % width]);
            maps.push(block.or_else(|scalar: Entry<F>| {
                let rows = target.clone().or(source.clone()).ok_or_else(misfit)?;
                let shifted = || if target.is_some() { rows.twist(-scalar.top_degree()) } else { Ok(rows.clone()) };
                let columns = source.clone().map_or_else(shifted, Ok)?;
                if rows.degrees().len() != columns.degrees().len() && !scalar.is_zero() {
                    return Err(misfit());
                }
                (*target, *source) = (Some(rows.clone()), Some(columns.clone()));
                Map::scalar([rows, columns], &scalar, 0, self.context).map(Rc::new)
            })?);
        }
        let [targets, sources] = [targets, sources].map(|modules| modules.into_iter().flatten().collect::<Vec<_>>());
        if !maps
            .iter()
            .enumerate()
            .all(|(k, map)| fits(&map.target, &targets[k / width]) && fits(&map.source, &sources[k % width]))
        {
            return Err(misfit());
        }
        let places = |modules: &[Subquotient<F>]| -> Vec<(usize, usize)> {
            modules
                .iter()
                .enumerate()
                .flat_map(|(block, module)| (0..module.degrees().len()).map(move |k| (block, k)))
                .collect()
        };
        let modules = [self.direct_sum(&targets)?, self.direct_sum(&sources)?];
        let (rows, columns) = (places(&targets), places(&sources));
        let entry =
            |i: usize, j: usize| Ok(maps[rows[i].0 * width + columns[j].0].entry(rows[i].1, columns[j].1).clone());
        Map::from_fn(modules, 0, entry, self.context)
    }

    pub fn transpose(&self, map: &Map<F>) -> Result<Map<F>> {
        let modules = [map.source.dual(self.context)?, map.target.dual(self.context)?];
        Map::from_fn(modules, map.degree, |i, j| Ok(map.entry(j, i).clone()), self.context)
    }

    #[inline(never)]
    pub fn matrix_arithmetic(&mut self, name: &str, arguments: &[Arg<F>]) -> Result<Option<Value>> {
        use Arg::{Int, Matrix, Module, Scalar};
        let (context, values) = (self.context, self.values);
        let map = match (name, arguments) {
            ("+", [Matrix(a)]) => Map::clone(a),
            ("-", [Matrix(a)]) => self.entrywise(a, a.degree, |_, i, j| Ok(a.entry(i, j).neg()))?,
            ("+" | "-", [Matrix(a), Matrix(b)]) => self.sum(a, b, name == "-")?,
            ("+" | "-", [Matrix(a), Int(_) | Scalar]) => self.sum(a, &self.like(1, a)?, name == "-")?,
            ("+" | "-", [Int(_) | Scalar, Matrix(b)]) => self.sum(&self.like(0, b)?, b, name == "-")?,
            ("*", [Matrix(a), Matrix(b)]) => self.composite(a, b)?,
            ("*", [Int(_) | Scalar, Matrix(a)] | [Matrix(a), Int(_) | Scalar])
            | ("/", [Matrix(a), Int(_) | Scalar]) => {
                let k = usize::from(matches!(arguments[0], Matrix(_)));
                let scalar = if name == "/" { self.inverse(k)? } else { self.reduced(k)? };
                self.entrywise(a, a.degree + scalar.top_degree(), |call, i, j| call.product(&scalar, a.entry(i, j)))?
            }
            ("^", [Matrix(a), Int(0)]) => return Ok(Some(Map::clone(&*self.as_matrix(0, &Module(&a.target))?).into())),
            ("^", [Matrix(a), Int(n @ 1..)]) => {
                self.evaluator.spend((*n as usize).saturating_mul(64))?;
                (1..*n).try_fold(Map::clone(a), |power, _| self.composite(&power, a))?
            }
            ("|", [Matrix(_), Matrix(_) | Int(_) | Scalar] | [Int(_) | Scalar, Matrix(_)]) => {
                self.blocks(&[values.to_vec()])?
            }
            ("||", [Matrix(_), Matrix(_) | Int(_) | Scalar] | [Int(_) | Scalar, Matrix(_)]) => {
                self.blocks(&[vec![values[0].clone()], vec![values[1].clone()]])?
            }
            ("++", [Matrix(_), Matrix(_)]) => {
                self.blocks(&[vec![values[0].clone(), Value::Integer(0)], vec![Value::Integer(0), values[1].clone()]])?
            }
            (
                "**" | "tensor",
                [a @ Matrix(_), b @ (Matrix(_) | Module(_) | Scalar)] | [a @ (Module(_) | Scalar), b @ Matrix(_)],
            ) => {
                let (a, b) = (self.as_matrix(0, a)?, self.as_matrix(1, b)?);
                self.outer([&a, &b], Self::product)?
            }
            ("transpose" | "dual", [Matrix(a)]) if a.is_free() => self.transpose(a)?,
            ("diff" | "contract", [Scalar, Scalar | Int(_)]) => {
                let derivative = self.derivative(&self.reduced(0)?, &self.reduced(1)?, name == "contract")?;
                return Ok(Some(self.element(derivative)));
            }
            ("diff" | "contract", [by @ (Matrix(_) | Scalar), of @ (Matrix(_) | Scalar)]) => {
                self.differentiate(&*self.as_matrix(0, by)?, &*self.as_matrix(1, of)?, name == "contract")?
            }
            ("jacobian", [of @ (Matrix(_) | Scalar)]) => {
                let variables = Map::of(&self.ring, &Ideal::irrelevant(&self.ring)?.generators().transpose(), context)?;
                self.differentiate(&variables, &*self.as_matrix(0, of)?, false)?
            }
            ("det" | "determinant", [Matrix(a)]) if a.is_free() => {
                return Ok(Some(self.element(a.expansion(context).determinant()?)));
            }
            ("trace", [Matrix(a)]) if a.is_free() && a.rows() == a.columns() => {
                return Ok(Some(
                    self.element((0..a.rows()).try_fold(self.ring.ambient().zero(), |sum, k| sum.add(a.entry(k, k)))?),
                ));
            }
            ("exteriorPower", [Int(_), Matrix(a)]) if a.is_free() => {
                let p = self.natural(0)?;
                let modules = [a.target.exterior_power(p, context)?, a.source.exterior_power(p, context)?];
                let (rows, minors) = (modules[0].degrees().len(), a.expansion(context).minors(p)?);
                Map::from_fn(
                    modules,
                    a.degree.saturating_mul(p as i64),
                    |i, j| Ok(Rc::new(minors[j * rows + i].clone())),
                    context,
                )?
            }
            ("symmetricPower", [Int(_), Matrix(a)]) if a.is_free() && a.degree == 0 && a.target.degrees() == [0] => {
                limits::DEGREE.check(self.natural(0)?)?;
                let power = Ideal::of_row(&self.ring, a.matrix()?).power(self.natural(0)? as u32, context)?;
                Map::of(&self.ring, power.generators(), context)?
            }
            ("koszul", [Int(p), Matrix(a)]) if a.is_free() && a.degree == 0 && *p >= 0 => {
                Map::of(&self.ring, &a.matrix()?.koszul(*p as usize, context)?, context)?
            }
            ("==" | "!=", [Matrix(a), Int(0)]) if a.is_free() => {
                return Ok(Some(Value::Bool(a.entries().iter().all(|entry| entry.is_zero()) == (name == "=="))));
            }
            _ => return Ok(None),
        };
        Ok(Some(map.into()))
    }
}
