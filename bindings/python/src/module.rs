//! Modules over the polynomial ring, and what is computed from them.

use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigInt;
use pyo3::prelude::*;
use wtate::{AnyModule, Context, Subject, Window, binding};

use crate::betti::Question;
use crate::class::methods;
use crate::complex::Complex;
use crate::errors::{Failure, Result, narrow};
use crate::ideal::Ideal;
use crate::maps::Map;
use crate::numbers::{Integer, Natural, Number, integers};
use crate::report::Report;
use crate::ring::Ring;
use crate::run::run;
use crate::script::{asking, reading};
use crate::sheaf::{Sheaf, within};
use crate::tate::Tate;

/// Its clones share one module of the library, and so all that has been computed for it.
#[derive(Clone)]
#[pyclass(frozen, from_py_object, module = "wtate._native")]
pub struct Module {
    held: Arc<Subject>,
    /// What the results call it.
    #[pyo3(get)]
    subject: String,
}

impl Module {
    pub fn presented(module: AnyModule, subject: &str) -> Self {
        Subject::of_module(module, subject).into()
    }

    /// The module of a sheaf. Its presentation is not made yet.
    pub fn lazy(sheaf: binding::Sheaf, subject: &str) -> Self {
        binding::subject(sheaf, subject).into()
    }

    /// The module as constructions take it: the cokernel of its presentation.
    pub fn operand(&self, context: &Context) -> Result<binding::Module> {
        Ok(self.held.module(context)?.into())
    }

    /// Looks at the presentation. Only its making counts against the limits.
    fn inspect<T: Send>(&self, py: Python<'_>, look: impl FnOnce(&AnyModule) -> Result<T> + Send) -> PyResult<T> {
        if self.held.known_module().is_none() {
            let held = self.held.clone();
            run(py, move |context| Ok(held.module(&context).map(drop)?))?;
        }
        Ok(py.detach(|| look(self.held.module(&Context::default())?))?)
    }
}

impl From<Subject> for Module {
    fn from(held: Subject) -> Self {
        Module { subject: held.description().into(), held: Arc::new(held) }
    }
}

pub fn range((lo, hi): (BigInt, BigInt)) -> Result<RangeInclusive<i64>> {
    Ok(narrow(&lo, "a twist")?..=narrow(&hi, "a twist")?)
}

fn window(ends: Option<(BigInt, BigInt)>) -> Result<Window> {
    Ok(ends.map(range).transpose()?.into())
}

methods! {
    impl Module {
        computations |module, context| {
            fn sheaf() -> Sheaf = Sheaf(module.operand(context)?.sheaf());
            fn presentation() -> Map = {
                let module = module.operand(context)?;
                binding::Map::of(&module.ring(), &module.presentation(context)?, context)?.into()
            };
            fn annihilator() -> Ideal = Ideal(module.operand(context)?.annihilator(context)?);
            fn tor(i: Integer, other: Module) -> Sheaf =
                Sheaf(module.operand(context)?.tor(i.0, &other.operand(context)?, context)?.sheaf());
            fn truncate(start: Vec<Integer>) -> Sheaf = {
                let module = module.operand(context)?;
                Sheaf(module.truncate(&module.ring().degree(&integers(&start))?, context)?.sheaf())
            };
            fn local_cohomology(i: Natural, start: Integer) -> Sheaf =
                Sheaf(module.operand(context)?.local_cohomology(i.0, start.0, context)?.sheaf());

            fn rank() -> Number = module.operand(context)?.rank(context)?.into();
            fn dimension() -> i64 = module.operand(context)?.dimension(context)?;
            fn degree() -> BigInt = module.operand(context)?.multiplicity(context)?;
            fn hilbert_function(degree: Vec<Integer>) -> BigInt = {
                let module = module.operand(context)?;
                module.hilbert_function(&module.ring().degree(&integers(&degree))?, &within(context))?
            };

            fn cohomology(
                ends: Option<(BigInt, BigInt)>, variety: bool, method: String, checks: (bool, bool), assume: Vec<String>
            ) -> Report = {
                let (verify, probable) = checks;
                let options = asking(within(context), variety, &assume)?.method(method.parse()?).verify(verify).probable(probable);
                let table = module.held.cohomology_with(window(ends)?, &options);
                Report::new(table.map_err(|stop| Failure::keeping(stop, &module.subject))?, &module.subject)
            };
            fn cohomology_box(sides: Vec<(BigInt, BigInt)>, variety: bool, verify: bool, assume: Vec<String>) -> Report = {
                let options = asking(within(context), variety, &assume)?.verify(verify);
                let twists = sides.into_iter().map(range).collect::<Result<Vec<_>>>()?;
                Report::new(module.held.cohomology_box_with(&twists, &options)?, &module.subject)
            };
            fn betti(question: Question) -> Report = question.answer(module.held.module(context)?, context, &module.subject)?;
            fn hodge(verify: bool, orbifold: bool, assume: Vec<String>) -> Report = {
                let (made, options) = (module.held.module(context)?, asking(within(context), false, &assume)?.verify(verify));
                let hodge = if orbifold { made.orbifold_hodge_with(&options)? } else { made.hodge_with(&options)? };
                Report::new(hodge, &module.subject)
            };
            fn description(verify: bool, assume: Vec<String>) -> Report = {
                let options = asking(within(context), false, &assume)?.verify(verify);
                let description = module.held.module(context)?.describe_with(&options);
                Report::new(description.map_err(|stop| Failure::keeping(stop, &module.subject))?, &module.subject)
            };
            fn tate_resolution(ends: Option<(BigInt, BigInt)>) -> (Report, Tate) = {
                let tate = binding::tate_resolution(module.held.module(context)?, window(ends)?, &within(context))?;
                Tate::with_report(tate, &module.subject)?
            };
            fn tate_box(sides: Vec<(BigInt, BigInt)>, method: String, verify: bool, assume: Vec<String>) -> (Report, Tate) = {
                let options = asking(within(context), false, &assume)?.method(method.parse()?).verify(verify);
                let twists = sides.into_iter().map(range).collect::<Result<Vec<_>>>()?;
                Tate::with_report(module.held.sheaf().tate_box_with(&twists, &options)?, &module.subject)?
            };
            fn multigraded_regularity(sides: Vec<(BigInt, BigInt)>) -> Vec<Vec<i64>> = {
                let degrees = sides.into_iter().map(range).collect::<Result<Vec<_>>>()?;
                module.operand(context)?.multigraded_regularity(&degrees, &within(context))?
            };
            fn virtual_resolution(bounds: Vec<Vec<Integer>>) -> Complex = {
                let bounds: Vec<Vec<i64>> = bounds.iter().map(|bound| integers(bound)).collect();
                Complex(module.operand(context)?.virtual_resolution(&bounds, context)?)
            };
            fn strongly_linear_strand() -> Complex = Complex(module.operand(context)?.strongly_linear_strand(context)?);
            fn hom_to_map(map: Map) -> Map = map.0.hom_from(&module.operand(context)?, context)?.into();
        }

        /// The module that a source defines, and the notes on the statements that were skipped.
        #[staticmethod]
        fn read(
            py: Python<'_>,
            source: Vec<u8>,
            file: String,
            field: Option<String>,
            of: Option<String>,
            seed: BigInt,
        ) -> PyResult<(Module, Vec<String>)> {
            run(py, move |context| {
                let mut options = reading(file, field, &seed)?.context(context);
                if let Some(expression) = of {
                    options = options.of(expression);
                }
                let subject = Subject::read(&source, &options)?;
                let notes = subject.notes().to_vec();
                Ok((subject.into(), notes))
            })
        }

        fn ring(&self) -> Ring {
            Ring(binding::Module::from(&self.held.ambient()).ring())
        }

        /// The numbers of generators and of relations.
        fn shape(&self, py: Python<'_>) -> PyResult<(usize, usize)> {
            self.inspect(py, |module| Ok(module.shape()))
        }

        fn twist(&self, py: Python<'_>, twist: BigInt, subject: String) -> PyResult<Module> {
            let twist = narrow(&twist, "a twist")?;
            self.inspect(py, |module| Ok(Module::presented(module.twist(twist)?, &subject)))
        }

        fn named(&self, subject: String) -> Module {
            Module { held: self.held.clone(), subject }
        }

        fn to_json(&self, py: Python<'_>) -> PyResult<String> {
            self.inspect(py, |module| Ok(module.to_json()?))
        }

        fn to_macaulay2(&self, py: Python<'_>) -> PyResult<String> {
            self.inspect(py, |module| Ok(module.to_macaulay2()?))
        }
    }
}
