//! A Koszul complex as a short text, from which another machine builds any of its blocks.
//!
//! The text has a line for the version, the field, the degrees of the variables and those of the basis of M, and then a
//! line of triples for the multiplication by each variable. It is never stored, and only the same version reads it.

use std::any::Any;
use std::fmt::Display;
use std::str::FromStr;
use std::sync::Arc;

use wtate_kernels::{Field, FiniteField, Rationals};

use super::complex::KoszulComplex;
use super::layout::Layout;
use super::packing::Key;
use super::setup::Blocks;
use super::subsets::Subsets;
use crate::text::separated;
use crate::{Context, Error, Result, limits};

const VERSION: &str = env!("CARGO_PKG_VERSION");

impl<F: Field> KoszulComplex<F> {
    pub(super) fn description(&self) -> Result<String> {
        let any = self as &dyn Any;
        if let Some(complex) = any.downcast_ref::<KoszulComplex<FiniteField>>() {
            let polynomial = complex.field.polynomial();
            return Ok(complex.written(&format!("{} {}", complex.field.modulus(), separated(polynomial, " "))));
        }
        let rational = any.downcast_ref::<KoszulComplex<Rationals>>().map(|complex| complex.written("0"));
        rational.ok_or_else(|| Error::input("a cluster takes only modules over QQ and GF(q)"))
    }
}

impl<F: Field<Element: Display + FromStr>> KoszulComplex<F> {
    /// `field` is the characteristic, and for GF(q) then the coefficients of its polynomial.
    fn written(&self, field: &str) -> String {
        let mut lines = vec![VERSION.to_owned(), field.to_owned()];
        lines.extend([&self.layout.subsets.variables, &self.layout.elements].map(|degrees| separated(degrees, " ")));
        for times in &self.action {
            let triples = |m: usize| times.entries(m).map(move |(image, value)| format!("{m} {image} {value}"));
            lines.push(separated((0..times.rows()).flat_map(triples), " "));
        }
        lines.join("\n")
    }

    fn read(field: F, layout: Layout, lines: &[&str]) -> Result<Box<dyn Blocks>> {
        let triple = |[m, image, value]: &[&str; 3]| Ok((parsed(m)?, parsed(image)?, parsed(value)?));
        let triples =
            |line: &&str| line.split_whitespace().collect::<Vec<_>>().as_chunks().0.iter().map(triple).collect();
        Ok(Box::new(KoszulComplex::from_products(field, layout, lines.iter().map(triples).collect::<Result<_>>()?)?))
    }
}

/// The complex on a worker.
pub struct RemoteComplex(Box<dyn Blocks>);

fn damaged() -> Error {
    Error::internal("the description of a Koszul block is damaged")
}

fn parsed<T: FromStr>(word: &str) -> Result<T> {
    word.parse().map_err(|_| damaged())
}

impl RemoteComplex {
    /// The complex that a description stands for.
    pub fn new(description: &str) -> Result<Self> {
        let lines: Vec<&str> = description.split('\n').collect();
        let [version, field, variables, elements, products @ ..] = &lines[..] else { return Err(damaged()) };
        if *version != VERSION {
            return Err(Error::input(format!("the client has wtate {version}, but a worker has wtate {VERSION}")));
        }
        let keys = |line: &str| line.split_whitespace().map(parsed).collect::<Result<Vec<Key>>>();
        limits::KOSZUL_VARIABLES.check(products.len())?;
        let subsets =
            Subsets::new(keys(variables)?, usize::MAX).filter(|subsets| subsets.variables.len() == products.len());
        let layout = Layout::new(Arc::new(subsets.ok_or_else(damaged)?), keys(elements)?);
        let field: Vec<i64> = field.split_whitespace().map(parsed).collect::<Result<_>>()?;
        Ok(RemoteComplex(match field[..] {
            [] | [0] => KoszulComplex::read(Rationals, layout, products)?,
            [p] => KoszulComplex::read(FiniteField::new(p as u64)?, layout, products)?,
            [p, ref polynomial @ ..] => {
                KoszulComplex::read(FiniteField::with_polynomial(p as u64, polynomial, "a")?, layout, products)?
            }
        }))
    }

    /// The rank of the block of a task.
    pub fn rank(&self, block: &str, context: &Context) -> Result<usize> {
        let [p, degree, bound] = block.split(' ').collect::<Vec<_>>()[..] else { return Err(damaged()) };
        self.0.rank(parsed::<std::num::NonZeroUsize>(p)?.get(), parsed(degree)?, parsed(bound)?, context)
    }
}

#[cfg(test)]
mod tests {
    use super::super::examples::{TWISTED_CUBIC, basis, complex};
    use super::*;

    #[test]
    fn a_worker_ranks_the_same_blocks_and_refuses_other_versions() {
        let rational = complex(basis(Rationals, &[1; 4], &TWISTED_CUBIC), 2).description().unwrap();
        let finite = complex(basis(FiniteField::new(7).unwrap(), &[1; 4], &TWISTED_CUBIC), 2).description().unwrap();
        for description in [&rational, &finite] {
            // Λ² ⊗ M_1 has dimension 24, with 4 boundaries and 2 syzygies.
            assert_eq!(RemoteComplex::new(description).unwrap().rank("2 3 99", &Context::default()).unwrap(), 18);
        }
        assert!(RemoteComplex::new(&format!("0{finite}")).is_err() && RemoteComplex::new(VERSION).is_err());
    }
}
