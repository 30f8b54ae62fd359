//! The engines work on the stack. A table on the variety is the stack's table of a pull-back.

use num_bigint::BigInt;

use super::local::Local;
use super::table::Numbers;
use crate::geometry::variety;
use crate::{Context, Count, Field, Module, Options, Result, Series, Space};

/// A module without unit entries whose stack table is the wanted one, but for the sections of a sheaf of finite length.
pub(super) struct OnStack<F: Field> {
    pub module: Module<F>,
    /// The series of a module for that sheaf. There is none unless a window is given.
    points: Option<Series>,
}

impl<F: Field> OnStack<F> {
    pub fn new(module: &Module<F>, window: Option<(i64, i64)>, options: &Options) -> Result<Self> {
        module.ring().grading().require_weighted("sheaf cohomology")?;
        let context = &options.context;
        let pruned = module.without_units(context)?;
        if options.space == Space::Stack {
            return Ok(OnStack { module: pruned, points: None });
        }
        let pull_back = || variety::pull_back(pruned.presentation().clone(), window, context);
        let (pulled, points) = options.timed("pull-back from the variety", pull_back)?;
        let pulled = Module::cokernel(pulled);
        Ok(OnStack { module: if pulled == pruned { pruned } else { pulled.without_units(context)? }, points })
    }

    /// The wanted table from that of the module.
    pub fn completed(&self, mut numbers: Numbers) -> Result<Numbers> {
        let (Some(points), (lo, hi)) = (&self.points, numbers.ends()) else { return Ok(numbers) };
        let sections = Local::cohen_macaulay(points.clone()).rows(1, lo, hi, &Context::default())?;
        for (h, more) in numbers.rows[0].iter_mut().zip(&sections[0]) {
            *h = Count::from_signed(BigInt::from(&*h) + BigInt::from(more))?;
        }
        Ok(numbers)
    }
}
