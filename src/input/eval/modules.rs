//! Modules and the maps between them.

use super::call::{Arg, Call};
use super::map::Map;
use super::object::{Coefficients, Object};
use super::value::{Value, splice};
use crate::groebner::Basis;
use crate::sheaf::forms::krull_dimension;
use crate::{Error, Ideal, Result, Subquotient, limits};

impl<F: Coefficients> Call<'_, '_, F> {
    /// A module, an ideal as a submodule, or a ring as a module over itself.
    pub fn module(&self, argument: &Arg<F>) -> Result<Subquotient<F>> {
        match argument {
            Arg::Module(module) | Arg::Sheaf(module) => Ok((*module).clone()),
            Arg::Ideal(ideal) => Ok(ideal.module()),
            Arg::Ring(ring) | Arg::Variety(ring) => Subquotient::free(ring, [0]),
            _ => Err(Error::input("expected a module")),
        }
    }

    /// The sum of modules, added in halves so that no part is copied often.
    pub fn direct_sum(&self, modules: &[Subquotient<F>]) -> Result<Subquotient<F>> {
        match modules {
            [] => self.free([]),
            [single] => Ok(single.clone()),
            _ => self
                .direct_sum(&modules[..modules.len() / 2])?
                .direct_sum(&self.direct_sum(&modules[modules.len() / 2..])?),
        }
    }

    /// `R^n` or `R^{twists}`.
    pub fn free_of(&mut self, twists: &Value) -> Result<Subquotient<F>> {
        let Some(twists) = twists.items() else {
            let rank = self.evaluator.natural(twists)?;
            limits::RANK.check(rank)?;
            return self.free(vec![0; rank]);
        };
        let degrees =
            self.evaluator.each(&splice(twists), |evaluator, twist| Ok(evaluator.degree(twist)?.saturating_neg()))?;
        self.free(degrees)
    }

    /// The map into a module that a matrix on its generators gives.
    fn map_into(&self, target: Subquotient<F>, matrix: &crate::Matrix<F>) -> Result<Value> {
        let mut map = Map::of(&self.ring, matrix, self.context)?;
        map.target = target;
        Ok(map.into())
    }

    /// The X with `through · X = images` in a module, as a map between the given modules.
    fn factor(
        &self,
        images: &crate::Matrix<F>,
        through: &Subquotient<F>,
        modules: [&Subquotient<F>; 2],
    ) -> Result<Map<F>> {
        let solution = through.coordinates(images, self.context)?;
        let mut map = Map::of(
            &self.ring,
            &solution.ok_or_else(|| Error::input("the image of the one map is not inside that of the other"))?,
            self.context,
        )?;
        (map.target, map.source) = (modules[0].clone(), modules[1].clone());
        Ok(map)
    }

    /// The dimension of the support, where the zero module has −1.
    pub fn dimension(&self, module: &Subquotient<F>) -> Result<i64> {
        let positive = krull_dimension(module.to_module(self.context)?.presentation(), self.context)? as i64;
        Ok(if positive == 0 && module.is_zero(self.context)? { -1 } else { positive })
    }

    /// The functions on modules that give numbers, lists and matrices.
    fn module_questions(&mut self, name: &str, arguments: &[Arg<F>]) -> Result<Option<Value>> {
        use Arg::{Ideal as I, Int, List, Matrix, Module, Ring};
        let (context, values) = (self.context, self.values);
        let degrees = |all: &mut dyn Iterator<Item = i64>| {
            Value::list(all.map(|d| Value::list([Value::Integer(d)])).collect::<Result<Vec<_>>>()?)
        };
        Ok(Some(match (name, arguments) {
            ("gens" | "generators", [Module(module)]) => self.graded(&module.generators())?,
            ("relations", [Module(module)]) => self.graded(module.relations())?,
            ("presentation", [Module(module)]) => self.graded(module.presentation(context)?)?,
            ("mingens", [of @ (Module(_) | I(_))]) => self.graded(&self.module(of)?.trim(context)?.generators())?,
            ("syz", [Matrix(map)]) if map.is_free() => self.graded(
                &self
                    .ring
                    .syzygies(&map.matrix()?, context)?
                    .twisted(&crate::polynomial::Degree::of_heft(map.degree))?,
            )?,
            ("gb", [of @ (Module(_) | I(_))]) => Object::Basis(self.module(of)?).into(),
            ("gb", [Matrix(map)]) => Object::Basis(map.graded(context)?.image(context)?).into(),
            ("gens" | "generators", [Arg::Object(Object::Basis(module))]) if module.relations().is_zero() => {
                let all = Basis::new(&module.preimage(context)?, context)?.to_matrix();
                self.evaluator.builtin("compress", &[self.graded(&all)?])?
            }
            (
                "basis",
                [Int(_) | List(_), of @ (Module(_) | I(_) | Ring(_))]
                | [Int(_) | List(_), Int(_) | List(_), of @ (Module(_) | I(_) | Ring(_))],
            ) => {
                let (low, high) =
                    (self.evaluator.degree(&values[0])?, self.evaluator.degree(&values[values.len() - 2])?);
                let module = self.module(of)?;
                self.map_into(module.clone(), &module.basis(low..=high, context)?)?
            }
            ("super", [Matrix(map)]) => {
                let images = map.graded(context)?.image(context)?;
                let mut whole = Map::of(&self.ring, &images.generators(), context)?;
                (whole.target, whole.source, whole.degree) = (map.target.whole(), map.source.clone(), map.degree);
                whole.into()
            }
            ("inducedMap", [Module(target), Module(source)]) => {
                let map = self.factor(&source.generators(), target, [target, source])?;
                map.graded(context).map(|_| map.into())?
            }
            ("//", [Matrix(a), Matrix(b)])
                if a.target.is_same(&b.target) && a.source.is_free() && b.source.is_free() =>
            {
                let [images, through] = [a, b].map(|map| map.graded(context)?.image(context));
                let mut map = self.factor(&images?.generators(), &through?, [&b.source, &a.source])?;
                map.degree = a.degree - b.degree;
                map.into()
            }
            ("numgens", [Ring(ring)]) => ring.ambient().variables().into(),
            ("numgens", [of @ (Module(_) | I(_))]) => self.module(of)?.degrees().len().into(),
            ("rank", [Module(module)]) if module.is_free() => module.degrees().len().into(),
            ("degrees", [Ring(ring)]) => degrees(&mut ring.ambient().weights().iter().map(|&a| a.into()))?,
            ("degrees", [of @ (Module(_) | I(_))]) => degrees(&mut self.module(of)?.degrees().iter().copied())?,
            ("dim" | "codim", [of @ (Module(_) | I(_) | Ring(_))]) => {
                let dimension = self.dimension(&if let I(ideal) = of { ideal.comodule() } else { self.module(of)? })?;
                match name {
                    "dim" => Value::Integer(dimension),
                    _ if dimension < 0 || !(self.ring.is_polynomial_ring() || matches!(of, Ring(_))) => {
                        return Ok(None);
                    }
                    _ => Value::Integer(self.ring.ambient().variables() as i64 - dimension),
                }
            }
            ("hilbertFunction", [Int(_) | List(_), of @ (Module(_) | I(_) | Ring(_))]) => {
                let degree = self.evaluator.degree(&values[0])?;
                let module = if let I(ideal) = of { ideal.comodule() } else { self.module(of)? }.to_module(context)?;
                let series = module.hilbert_series_with(&crate::Options::default().context(context.clone()))?;
                series.coefficients(degree..=degree, context)?.pop().unwrap_or_default().into()
            }
            ("isHomogeneous", [Module(_) | I(_) | Ring(_)]) => Value::Bool(true),
            ("==" | "!=", [Module(module), Int(0)]) => Value::Bool(module.is_zero(context)? == (name == "==")),
            ("ann" | "annihilator", [Module(module)]) => module.annihilator(context)?.into(),
            (":" | "quotient", [Module(a), Module(b)]) => b.quotient(a, context)?.annihilator(context)?.into(),
            _ => return Ok(None),
        }))
    }

    #[inline(never)]
    pub fn module_table(&mut self, name: &str, arguments: &[Arg<F>]) -> Result<Option<Value>> {
        use Arg::{Ideal as I, Int, List, Matrix, Module, Null, Ring, Scalar};
        let (context, values) = (self.context, self.values);
        let module = match (name, arguments) {
            ("^", [Ring(_), Int(_) | Scalar | List(_)]) => self.free_of(&values[1])?,
            ("^", [Module(module), Int(_)]) => self.free_of(&values[1])?.tensor(module, context)?,
            ("module", [of @ (Module(_) | I(_) | Ring(_))]) => self.module(of)?,
            ("comodule" | "coker" | "cokernel", [I(ideal)]) => ideal.comodule(),
            ("comodule", [Module(module)]) => module.whole().quotient(module, context)?,
            ("coker" | "cokernel", [Scalar]) => self.ideal_at(0)?.comodule(),
            ("image", [Scalar]) => self.ideal_at(0)?.module(),
            ("coker" | "cokernel", [Matrix(map)]) => map.graded(context)?.cokernel(context)?,
            ("image", [Matrix(map)]) => map.graded(context)?.image(context)?,
            ("ker" | "kernel", [Matrix(map)]) => map.graded(context)?.kernel(context)?.twist(map.degree)?,
            ("coimage", [Matrix(map)]) => {
                map.source.quotient(&map.graded(context)?.kernel(context)?.twist(map.degree)?, context)?
            }
            ("homology", [Matrix(after), Matrix(before)]) => {
                let mut shifted = Map::clone(after);
                (shifted.target, shifted.degree) = (after.target.twist(after.degree)?, 0);
                shifted.graded(context)?.homology(&before.graded(context)?, context)?
            }
            ("subquotient", [Matrix(generators), Matrix(relations)]) if generators.is_free() && relations.is_free() => {
                Subquotient::new(&self.ring, generators.matrix()?, relations.matrix()?)?
            }
            ("subquotient", [Null, Matrix(map)]) => map.graded(context)?.cokernel(context)?,
            ("subquotient", [Matrix(map), Null]) => map.graded(context)?.image(context)?,
            ("/", [Module(a), Module(b)])
                if a.is_cokernel() && b.relations().target() == a.degrees() && b.relations().is_zero() =>
            {
                a.modulo(&b.generators())?
            }
            ("/", [Module(a), Module(b)]) => a.quotient(b, context)?,
            ("/", [I(a), I(b)]) => a.module().quotient(&b.module(), context)?,
            ("/", [Module(module), I(_) | Scalar | List(_)]) => {
                module.quotient(&module.times(&self.ideal_at(1)?, context)?, context)?
            }
            ("*", [I(_) | Scalar, Module(module)]) => module.times(&self.ideal_at(0)?, context)?,
            ("+", [Module(module)]) => (*module).clone(),
            ("+", [Module(a), Module(b)]) => a.sum(b, context)?,
            ("intersect", [Module(first), rest @ ..]) if rest.iter().all(|other| matches!(other, Module(_))) => rest
                .iter()
                .try_fold((*first).clone(), |common, other| common.intersect(&self.module(other)?, context))?,
            (":" | "quotient", [Module(module), I(_) | Scalar]) => module.colon(&self.ideal_at(1)?, context)?,
            ("saturate", [Module(module)]) => module.saturate_by(&Ideal::irrelevant(&self.ring)?, context)?,
            ("saturate", [Module(module), I(_) | Scalar]) => module.saturate_by(&self.ideal_at(1)?, context)?,
            ("directSum", [List(items)]) => return self.evaluator.builtin(name, &splice(items)).map(Some),
            ("directSum", [Matrix(_), ..]) => return self.evaluator.combined("++", values, 0).map(Some),
            ("++" | "directSum", [_, ..]) if arguments.iter().all(|part| matches!(part, Module(_))) => {
                self.direct_sum(&arguments.iter().map(|part| self.module(part)).collect::<Result<Vec<_>>>()?)?
            }
            ("**" | "tensor", [Module(a), Module(b)]) => a.tensor(b, context)?,
            ("**" | "tensor", [Module(module), Ring(ring)] | [Ring(ring), Module(module)]) => {
                module.restrict(ring, context)?
            }
            ("**" | "promote", [Matrix(map), Ring(ring)] | [Ring(ring), Matrix(map)]) if **ring == self.ring => {
                return Ok(Some(Map::clone(map).into()));
            }
            ("^**", [Module(module), Int(n)]) => module.tensor_power(*n, context)?,
            ("dual", [Module(module)]) => module.dual(context)?,
            ("Hom", [a @ (Module(_) | I(_) | Ring(_)), b @ (Module(_) | I(_) | Ring(_))]) => {
                self.module(a)?.hom(&self.module(b)?, context)?
            }
            ("Ext", [Int(i), a @ (Module(_) | I(_) | Ring(_)), b @ (Module(_) | I(_) | Ring(_))]) => {
                match usize::try_from(*i) {
                    Ok(i) => self.module(a)?.ext(i, &self.module(b)?, context)?,
                    Err(_) => self.free([])?,
                }
            }
            ("exteriorPower", [Int(_), Module(module)]) => module.exterior_power(self.natural(0)?, context)?,
            ("symmetricPower", [Int(_), Module(module)]) => module.symmetric_power(self.natural(0)?, context)?,
            ("prune" | "minimalPresentation", [Module(module)]) => module.prune(context)?,
            ("trim", [Module(module)]) => module.trim(context)?,
            ("truncate", [Int(_) | List(_), Module(module)]) => {
                module.truncate(self.evaluator.degree(&values[0])?, context)?
            }
            ("super", [Module(module)]) => module.whole(),
            ("ambient", [Module(module)]) => self.free(module.relations().target().iter().copied())?,
            ("cover", [Module(module)]) => self.free(module.degrees().iter().copied())?,
            _ => return self.module_questions(name, arguments),
        };
        Ok(Some(module.into()))
    }
}
