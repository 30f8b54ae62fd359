//! The lattice of submodules: sums, intersections, quotients, colons and annihilators.

use super::Ideal;
use super::monomial::Monomial;
use crate::module::{Span, Subquotient};
use crate::{Context, Error, Field, Matrix, Result};

impl<F: Field> Subquotient<F> {
    /// Refuses unless both are submodules of one module.
    fn require_sibling(&self, other: &Self, context: &Context) -> Result<()> {
        self.ring().require(other.ring())?;
        let within = |a: &Self, b: &Self| b.outer()?.contains(a.relations(), context);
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

    /// The whole module, if the generators are another basis of its free module. So a free module is seen to be free.
    pub(crate) fn or_whole(&self, context: &Context) -> Result<Self> {
        let Some(generators) = self.own_generators() else { return Ok(self.clone()) };
        let rank = generators.target().len();
        let is_basis = generators.source().len() == rank && generators.scalar_part().rank(context)? == rank;
        Ok(if is_basis { self.whole() } else { self.clone() })
    }

    /// Columns of the free module as combinations of the generators, if they lie in this module.
    pub fn coordinates(&self, columns: &Matrix<F>, context: &Context) -> Result<Option<Matrix<F>>> {
        Ok(self.preimage(context)?.solve(columns, context)?.map(|all| all.select_rows(0..self.degrees().len())))
    }

    /// Whether it contains another submodule of the same module.
    pub fn contains(&self, other: &Self, context: &Context) -> Result<bool> {
        self.require_sibling(other, context)?;
        Ok(self.is_cokernel() || self.inner()?.contains(&other.generators(), context)?)
    }

    /// The sum of two submodules of one module.
    pub fn sum(&self, other: &Self, context: &Context) -> Result<Self> {
        self.require_sibling(other, context)?;
        Ok(self.spanned_by(self.generators().joined(&other.generators())?))
    }

    /// The quotient (M + N)/N of two submodules of one module.
    pub fn quotient(&self, other: &Self, context: &Context) -> Result<Self> {
        self.require_sibling(other, context)?;
        self.modulo_sibling(other)
    }

    /// The intersection of two submodules of one module.
    pub fn intersect(&self, other: &Self, context: &Context) -> Result<Self> {
        self.intersect_all(std::slice::from_ref(other), context)
    }

    /// The intersection with any number of submodules of the same module, which costs less than taking them in turn.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 2])?;
    /// let [x, y, z] = ["x_0", "x_1", "x_0^2 + x_1"].map(|f| ring.ideal([f]).map(|ideal| ideal.module()));
    /// assert_eq!(x?.intersect_all(&[y?, z?], &Context::default())?.degrees(), [5]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn intersect_all(&self, others: &[Self], context: &Context) -> Result<Self> {
        others.iter().try_for_each(|other| self.require_sibling(other, context))?;
        let spans =
            [self].into_iter().chain(others).map(|module| module.inner().cloned()).collect::<Result<Vec<_>>>()?;
        if spans.iter().all(|span| span.has_at_most(1)) {
            let mut common: Option<Monomial> = None;
            for monomial in spans.iter().filter_map(|span| Monomial::of(span, context).transpose()) {
                let monomial = monomial?;
                common = Some(common.map_or(Ok(monomial.clone()), |common| common.intersect(&monomial, context))?);
            }
            if let Some(common) = common {
                return Ok(self.with_span(common.over(self.outer()?, context)?));
            }
        }
        self.with_span(Span::intersection(&spans, self.outer()?, context)?).trim_generators(context)
    }

    /// The submodule I·M.
    pub fn times(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        self.ring().require(ideal.ring())?;
        if self.is_cokernel() && self.cover().is_ring() && self.relations().source().is_empty() {
            return Ok(ideal.module());
        }
        Ok(self.spanned_by(ideal.generators().tensor(&self.generators(), context)?))
    }

    /// The submodule M : I of [`whole`](Self::whole): all that I multiplies into M.
    pub fn colon(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        self.untrimmed_colon(ideal, context)?.trim_generators(context)
    }

    /// The submodule M : I, of which over Q a generator may be redundant.
    pub(super) fn untrimmed_colon(&self, ideal: &Ideal<F>, context: &Context) -> Result<Self> {
        self.ring().require(ideal.ring())?;
        let (factors, inner, outer) = (ideal.generators().without_zero_columns(), self.inner()?, self.outer()?);
        if let Some(by) = Monomial::of(&Span::of_columns(factors.clone()), context)?
            && let Some(monomial) = Monomial::of(inner, context)?
        {
            let colon = monomial.colon(&by.into_ideal(), self.ring().ambient().variables(), context)?;
            return Ok(self.with_span(colon.over(outer, context)?));
        }
        // The kernel of v ↦ (f·v) for the generators f of I, into a sum of copies of the quotient by M.
        let factors = factors.transpose();
        let multiply = factors.tensor(&self.whole().generators(), context)?;
        Ok(self.with_span(inner.on_each(factors.target_degrees())?.common_preimage(&multiply, outer, context)?))
    }

    /// The ideal of the elements that kill it.
    pub fn annihilator(&self, context: &Context) -> Result<Ideal<F>> {
        let (map, target) = self.outer()?.on_generators(&self.generators())?;
        let killed = self.ring().span();
        Ok(Ideal::of_span(self.ring(), target.common_preimage(&map, killed, context)?.trimmed(killed, context)?))
    }
}
