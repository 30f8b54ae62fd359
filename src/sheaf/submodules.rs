//! The lattice of submodules: sums, intersections, quotients, colons and saturations.

use super::{Ideal, Subquotient};
use crate::polynomial::Degrees;
use crate::{Context, Error, Field, Matrix, Result};

impl<F: Field> Subquotient<F> {
    /// Refuses unless both are submodules of one module.
    fn require_sibling(&self, other: &Self, context: &Context) -> Result<()> {
        self.ring().require(other.ring())?;
        let within = |a: &Self, b: &Self| b.all_relations(context)?.spans(a.relations(), context);
        let (ours, theirs) = (self.relations(), other.relations());
        if ours == theirs
            || (ours.target_degrees() == theirs.target_degrees() && within(self, other)? && within(other, self)?)
        {
            return Ok(());
        }
        Err(Error::input("the two modules are not submodules of one module"))
    }

    /// The generators with all relations: the preimage in the free module over S.
    pub(crate) fn preimage(&self, context: &Context) -> Result<Matrix<F>> {
        self.generators().joined(&self.all_relations(context)?)
    }

    /// Columns of the free module as combinations of the generators, if they lie in this module.
    pub fn coordinates(&self, columns: &Matrix<F>, context: &Context) -> Result<Option<Matrix<F>>> {
        Ok(self.preimage(context)?.solve(columns, context)?.map(|all| all.select_rows(0..self.degrees().len())))
    }

    /// Whether it contains another submodule of the same module.
    pub fn contains(&self, other: &Self, context: &Context) -> Result<bool> {
        self.require_sibling(other, context)?;
        Ok(self.is_cokernel() || self.preimage(context)?.spans(&other.generators(), context)?)
    }

    /// The sum of two submodules of one module.
    pub fn sum(&self, other: &Self, context: &Context) -> Result<Self> {
        self.require_sibling(other, context)?;
        Ok(self.spanned_by(self.generators().joined(&other.generators())?))
    }

    /// The quotient (M + N)/N of two submodules of one module.
    pub fn quotient(&self, other: &Self, context: &Context) -> Result<Self> {
        self.require_sibling(other, context)?;
        self.modulo(&other.generators())
    }

    /// The intersection of two submodules of one module.
    pub fn intersect(&self, other: &Self, context: &Context) -> Result<Self> {
        self.require_sibling(other, context)?;
        let common = self.generators().kernel_modulo(&other.preimage(context)?, context)?;
        self.spanned_by(self.combine(&common, context)?).trim(context)
    }

    /// The submodule I·M.
    pub fn times(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        self.ring().require(ideal.ring())?;
        Ok(self.spanned_by(ideal.generators().tensor(&self.generators(), context)?))
    }

    /// The submodule M : I of [`whole`](Self::whole): all that I multiplies into M.
    pub fn colon(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        self.ring().require(ideal.ring())?;
        // The kernel of v ↦ (f·v) for the generators f of I, into a sum of copies of the quotient by M.
        let factors = ideal.generators().without_zero_columns().transpose();
        let multiply = factors.tensor(&self.whole().generators(), context)?;
        let kernel =
            multiply.kernel_modulo(&self.preimage(context)?.on_each(factors.target_degrees(), context)?, context)?;
        self.spanned_by(kernel).trim(context)
    }

    /// The saturation M : I^∞ in [`whole`](Self::whole).
    pub fn saturate_by(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        let (mut current, mut by) = (self.clone(), ideal.clone());
        for round in 0.. {
            let next = current.colon(&by, context)?;
            if current.contains(&next, context)? {
                return Ok(next);
            }
            current = next;
            // The squares of the generators have the same radical, and reach a deep torsion in few rounds.
            if round >= 8 {
                let squares = by.generators().entries().map(|(_, _, generator)| generator.pow_in(2, context));
                by = Ideal::new(by.ring(), squares.collect::<Result<_>>()?)?;
            }
        }
        Ok(current)
    }

    /// The ideal of the elements that kill it.
    pub fn annihilator(&self, context: &Context) -> Result<Ideal<F>> {
        let (ambient, relations) = (self.ring().ambient(), self.all_relations(context)?);
        let (generators, mut killers) = (self.generators(), Matrix::identity(ambient, Degrees::zeros(1)));
        for (j, degree) in generators.source_degrees().each().enumerate() {
            let multiples = generators.select_columns([j]).tensor(&killers, context)?;
            let kernel = multiples.kernel_modulo(&relations, context)?.twisted(&degree)?;
            killers = killers.product(&kernel, context)?.minimal_generators_modulo(self.ring().relations(), context)?;
        }
        Ok(Ideal::of_row(self.ring(), killers))
    }
}
