//! From a complex on X to one on the ambient space, which is what the engine takes.

use super::hypotheses::Equations;
use super::{Chain, Model, Modeller, Need, resolution};
use crate::error::found;
use crate::polynomial::Degrees;
use crate::sheaf::expression::Expression;
use crate::{Field, Matrix, QuotientRing, Result, Sheaf};

/// A complex on the ambient space: the tensor product of a complex with the Koszul complex of some equations.
pub(crate) struct Total<F: Field> {
    pub model: Model<F>,
    /// A regular sequence on the space, as a row.
    pub equations: Matrix<F>,
}

impl<F: Field> Total<F> {
    /// A complex over S itself.
    pub fn on_ambient(model: Model<F>) -> Self {
        Total { equations: Matrix::zero(&model.complex.ring, Degrees::zeros(1), Degrees::default()), model }
    }

    /// A complex of free S-modules.
    pub fn of_chain(chain: &Chain<F>) -> Self {
        Total::on_ambient(Model::proved(chain.to_complex()))
    }
}

impl Modeller<'_> {
    /// A complex on X as one on the ambient space, through the Koszul complex or a free resolution of O_X.
    pub fn pushed_forward<F: Field>(&self, ring: &QuotientRing<F>, model: Model<F>) -> Result<Option<Total<F>>> {
        if let Some(Equations { row, assumed }) = self.prover(ring).equations()? {
            return Ok(Some(Total { model: model.assuming(assumed), equations: row }));
        }
        self.times_resolution(&model, &Sheaf::structure(ring))
    }

    /// The derived tensor product of a complex on X with a sheaf, through a free resolution of that over S.
    fn times_resolution<F: Field>(&self, model: &Model<F>, sheaf: &Sheaf<F>) -> Result<Option<Total<F>>> {
        if !self.resolves || !model.complex.lifts_to_ambient() {
            return Ok(None);
        }
        let resolved = Model::proved(resolution(sheaf, self.options)?.to_complex());
        Ok(model.tensor(&resolved, self.context())?.map(Total::on_ambient))
    }

    /// The derived tensor product of a complex on X with a sheaf on X.
    pub fn times<F: Field>(&self, model: &Model<F>, sheaf: &Sheaf<F>) -> Result<Option<Total<F>>> {
        match self.model(sheaf, Need::Coherent)? {
            Some(other) => self.pushed_forward(sheaf.ring(), found!(model.tensor(&other, self.context()))),
            None => self.times_resolution(model, sheaf),
        }
    }

    /// A complex on the ambient space for a sheaf, if its last step can be taken on complexes.
    pub fn total_of_expression<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Option<Total<F>>> {
        if let Some(there) = sheaf.on_support(self.context())? {
            return self.total_of_expression(&there);
        }
        // A presentation with more columns than rows is not injective, and X is then not worth a look.
        if let Expression::Module(module) = sheaf.expression()
            && module.is_cokernel()
            && module.relations().without_zero_columns().source().len() > module.degrees().len()
        {
            return Ok(None);
        }
        let model = match self.resolves {
            true => self.of_expression(sheaf, Need::Coherent)?,
            false if self.prover(sheaf.ring()).equations()?.is_none() => return Ok(None),
            false => self.model(sheaf, Need::Coherent)?,
        };
        if let Some(model) = model {
            return self.pushed_forward(sheaf.ring(), model);
        }
        match sheaf.expression() {
            Expression::Tensor(left, right) => match self.bundle(left)? {
                Some(bundle) => self.times_resolution(&bundle, right),
                None => self.times_resolution(&found!(self.bundle(right)), left),
            },
            Expression::Hom(from, to) => self.times_resolution(&found!(self.bundle(from)).dual(), to),
            _ => Ok(None),
        }
    }

    /// A complex on the ambient space for any sheaf: if need be, the free resolution of its module.
    pub fn total<F: Field>(&self, sheaf: &Sheaf<F>) -> Result<Total<F>> {
        match self.total_of_expression(sheaf)? {
            Some(total) => Ok(total),
            None => Ok(Total::of_chain(&*resolution(sheaf, self.options)?)),
        }
    }
}
