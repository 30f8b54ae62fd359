//! A module as a module over the source of a ring map, where it is finite.

use super::{Ideal, RingMap};
use crate::groebner::F4;
use crate::module::Subquotient;
use crate::polynomial::Degrees;
use crate::{Context, Error, Field, Matrix, Result, Ring};

impl<F: Field> RingMap<F> {
    /// A module over the target as a module over the source. The map must keep degrees, and the result be finitely
    /// generated.
    ///
    /// ```
    /// use wtate::{Context, Rationals, Ring, RingMap, Subquotient};
    /// let (line, plane) = (Ring::new(Rationals, [1, 1])?, Ring::new(Rationals, [1, 1, 2])?);
    /// let curve = plane.ideal(["x_0^4 + x_1^4 + x_2^2"])?.quotient_ring()?;
    /// let cover = RingMap::new(&curve, &(&line).into(), vec![plane.variable(0)?, plane.variable(1)?])?;
    /// assert_eq!(cover.push_forward(&Subquotient::free(&curve, [0])?, &Context::default())?.degrees(), [0, 2]);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn push_forward(&self, module: &Subquotient<F>, context: &Context) -> Result<Subquotient<F>> {
        self.target().require(module.ring())?;
        let (from, to) = (self.source().ambient(), self.target().ambient());
        for (image, wanted) in self.images().iter().zip(from.grading().variables()) {
            if (from.grading().heft(), from.grading().orders()) != (to.grading().heft(), to.grading().orders())
                || image.homogeneous_degree()?.is_some_and(|own| own != *wanted)
            {
                return Err(Error::input("a push-forward needs a map that keeps the degree of each variable")
                    .with_help("give the variables of the source the degrees of their images"));
            }
        }
        self.require_well_defined(context)?;
        // By Nakayama's lemma, a basis of the fibre M / (images)·M generates.
        let fibre =
            module.quotient(&module.times(&Ideal::new(self.target(), self.images().to_vec())?, context)?, context)?;
        let generators = fibre.whole_basis(context).map_err(|error| match error.kind() {
            crate::ErrorKind::Input => Error::input("the module is not finitely generated over the source of the map"),
            _ => error,
        })?;

        // The relations are those over k[x, y], modulo the graph f(x) − y, that are free of x.
        let variables = [to.grading().variables(), from.grading().variables()].concat();
        let both = Ring::graded(to.field().clone(), to.grading().for_variables(variables));
        let over_both = |matrix: &Matrix<F>| {
            let columns =
                matrix.columns().iter().map(|column| column.widened(both.field(), both.variables())).collect();
            Matrix::from_columns(&both, matrix.target_degrees().clone(), matrix.source_degrees().clone(), columns)
        };
        let graph = self.graph_in(&both)?;
        let relations =
            over_both(module.to_module(context)?.presentation()).joined(&graph.on_each(module.cover(), context)?)?;
        let kernel = over_both(&generators).kernel_modulo(&relations, context)?;
        let kernel = F4::new(&kernel, kernel.order().eliminating(to.variables())).generators(i64::MAX, context)?;
        let kernel = kernel.on_variables(&(to.variables()..both.variables()).collect::<Vec<_>>());
        let [target, source]: [Degrees; 2] = [kernel.target_degrees().clone(), kernel.source_degrees().clone()];
        Subquotient::cokernel(self.source(), Matrix::from_columns(from, target, source, kernel.columns().to_vec()))?
            .prune(context)
    }
}
