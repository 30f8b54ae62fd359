//! The values that a call defines, kept under their names.

use rustc_hash::FxHashMap;

use super::coefficients::Coefficients;
use super::request::{Line, integers};
use super::text;
use crate::{
    Context, Error, Field, Grading, Ideal, Matrix, QuotientRing, Result, Ring, Sheaf, Subquotient, ToricVariety,
};

enum Value<F: Field> {
    Ring(QuotientRing<F>),
    /// With its image, which may have other generators: a result keeps the form that has done the work.
    Matrix(Matrix<F>, Subquotient<F>),
    Module(Subquotient<F>),
    Sheaf(Sheaf<F>),
}

pub(super) struct Values<F: Field>(FxHashMap<String, Value<F>>);

impl<F: Field> Default for Values<F> {
    fn default() -> Self {
        Values(FxHashMap::default())
    }
}

fn wrong_kind(name: &str, kind: &str) -> Error {
    Error::input(format!("{name:?} does not name {kind}"))
}

/// The image of a matrix, read over a ring.
pub(super) fn image<F: Field>(ring: &QuotientRing<F>, matrix: Matrix<F>) -> Result<Subquotient<F>> {
    let none = matrix.without_columns();
    Subquotient::new(ring, matrix, none)
}

/// The heft, the degrees of the variables, for a toric variety its cones, and with torsion the orders of the summands.
fn grading(line: &mut Line, context: &Context) -> Result<Grading> {
    let heft: Vec<i64> = integers(line.next()?)?;
    let (degrees, cones) = (line.degrees(heft.len())?, line.optional());
    let orders = line.optional().map_or(Ok(vec![0; heft.len()]), integers)?;
    let Some(cones) = cones else { return Grading::with_torsion(degrees, orders, Some(&heft)) };
    let cones = cones.trim_end_matches('}').split('}').map(integers).collect::<Result<_>>()?;
    ToricVariety::of_cox_grading(&Grading::with_torsion(degrees, orders, None)?, cones, context)?.grading()
}

impl<F: Coefficients> Values<F> {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn has_all(&self, line: &Line) -> bool {
        line.names().all(|name| self.0.contains_key(name))
    }

    pub fn keep_matrix(&mut self, name: &str, matrix: Matrix<F>, image: Subquotient<F>) {
        self.0.insert(name.to_owned(), Value::Matrix(matrix, image));
    }

    pub fn ring(&self, name: &str) -> Result<&QuotientRing<F>> {
        match self.0.get(name) {
            Some(Value::Ring(ring)) => Ok(ring),
            _ => Err(wrong_kind(name, "a ring")),
        }
    }

    /// A matrix, and the ring that it is read over.
    pub fn matrix(&self, name: &str) -> Result<(&Matrix<F>, &QuotientRing<F>)> {
        match self.0.get(name) {
            Some(Value::Matrix(matrix, image)) => Ok((matrix, image.ring())),
            _ => Err(wrong_kind(name, "a matrix")),
        }
    }

    /// A matrix stands for its image.
    pub fn module(&self, name: &str) -> Result<&Subquotient<F>> {
        match self.0.get(name) {
            Some(Value::Module(module) | Value::Matrix(_, module)) => Ok(module),
            _ => Err(wrong_kind(name, "a module")),
        }
    }

    /// A row stands for the ideal of its entries.
    pub fn ideal(&self, name: &str) -> Result<Ideal<F>> {
        match self.0.get(name) {
            Some(Value::Matrix(row, image)) if row.target_degrees().is_ring() => Ok(Ideal::of_submodule(image)),
            _ => Err(wrong_kind(name, "an ideal")),
        }
    }

    pub fn sheaf(&self, name: &str) -> Result<&Sheaf<F>> {
        match self.0.get(name) {
            Some(Value::Sheaf(sheaf)) => Ok(sheaf),
            _ => Err(wrong_kind(name, "a sheaf")),
        }
    }

    pub fn define(&mut self, field: &F, mut line: Line, context: &Context) -> Result<()> {
        let value = match line.verb {
            "ring" => Value::Ring((&Ring::graded(field.clone(), grading(&mut line, context)?)).into()),
            "quotient" => Value::Ring(self.ideal(line.next()?)?.quotient_ring()?),
            "matrix" => {
                let ring = self.ring(line.next()?)?;
                let grading = ring.ambient().grading();
                let target = grading.free(line.degrees(grading.rank())?)?;
                let source = grading.free(line.degrees(grading.rank())?)?;
                let matrix = text::read(ring.ambient(), target, source, line.next()?, context)?;
                Value::Matrix(matrix.clone(), image(ring, matrix)?)
            }
            "cokernel" => Value::Module(self.module(line.next()?)?.cofactor()),
            "subquotient" => {
                let (generators, relations) = (self.module(line.next()?)?, self.module(line.next()?)?);
                Value::Module(generators.quotient(relations, context)?)
            }
            _ => Value::Sheaf(self.constructed(&mut line, context)?),
        };
        self.0.insert(line.name.to_owned(), value);
        Ok(())
    }

    /// A sheaf, by the last step of its construction.
    fn constructed(&self, line: &mut Line, context: &Context) -> Result<Sheaf<F>> {
        let operand = line.next()?;
        let first = || self.sheaf(operand);
        match line.verb {
            "sheaf" => Ok(self.module(operand)?.clone().into()),
            "forms" => Sheaf::cotangent(self.ring(operand)?, line.number()?, context),
            "tangent" => Sheaf::tangent(self.ring(operand)?, context),
            "twist" => first()?.twist_by(&integers(line.next()?)?),
            "dual" => first()?.dual(context),
            "sum" => first()?.direct_sum(self.sheaf(line.next()?)?, context),
            "tensor" => first()?.tensor(self.sheaf(line.next()?)?, context),
            "hom" => first()?.hom(self.sheaf(line.next()?)?, context),
            "exterior" => first()?.exterior_power(line.number()?, context),
            "symmetric" => first()?.symmetric_power(line.number()?, context),
            _ => Err(line.unknown()),
        }
    }
}
