//! Polynomial rings A[x] over a graded ring A. Such a ring is kept with all its variables, its own ones first, and with the
//! relations of A. Its notation says how to take it apart again. Its degrees are its own followed by those of A.

use std::sync::Arc;

use super::{ChainComplex, ChainMap, Map, Module, Poly, Ring, ask, different_fields, over};
use crate::polynomial::{Notation, Tower};
use crate::{Context, Error, Grading, PrimeField, Result, Subquotient, limits};

impl Ring {
    pub(crate) fn tower(&self) -> Option<&Tower> {
        self.notation().tower.as_deref()
    }

    /// The variables that it adds to its coefficients.
    pub(crate) fn own_names(&self) -> &[String] {
        &self.names()[..self.tower().map_or(self.names().len(), |tower| tower.top.0.weights().len())]
    }

    /// The polynomial ring in the variables of two rings, with degrees in the product of their groups.
    pub(crate) fn beside(&self, other: &Ring) -> Result<Ring> {
        if self.field() != other.field() {
            return Err(different_fields());
        }
        let (left, right) = (self.grading(), other.grading());
        let first = left.multidegrees().iter().map(|degree| [degree.clone(), vec![0; right.rank()]].concat());
        let second = right.multidegrees().iter().map(|degree| [vec![0; left.rank()], degree.clone()].concat());
        let (orders, heft) = ([left.orders(), right.orders()].concat(), [left.heft(), right.heft()].concat());
        let grading = Grading::with_torsion(first.chain(second), orders, Some(&heft))?;
        self.with_variables(grading, [self.names(), other.names()].concat())
    }

    /// The ring with the variables of a polynomial ring over this one.
    pub(crate) fn extended(&self, top: &Ring) -> Result<Ring> {
        let [own, base] = [top, self].map(|ring| (ring.grading().clone(), ring.notation().clone()));
        let notation = Notation { tower: Some(Arc::new(Tower { top: own, base })), ..Notation::default() };
        top.beside(self)?.with_notation(notation).with_relations_of(self)
    }

    /// The ring with further variables of degree 1 over this one.
    fn with_coordinates(&self, names: Vec<String>) -> Result<Ring> {
        self.extended(&self.with_variables(Grading::new(vec![[1]; names.len()])?, names)?)
    }

    /// For a ring A[x], the ring A.
    pub(crate) fn base(&self) -> Result<Option<Ring>> {
        let Some(Tower { base: (grading, notation), .. }) = self.tower() else { return Ok(None) };
        let ambient = self.with_variables(grading.clone(), self.names()[self.own_names().len()..].to_vec())?;
        ambient.with_notation(notation.clone()).with_relations_of(self).map(Some)
    }

    /// For a ring A[x], the ring of the x over the field.
    pub(crate) fn top(&self) -> Result<Option<Ring>> {
        let Some(Tower { top: (grading, notation), .. }) = self.tower() else { return Ok(None) };
        Ok(Some(self.with_variables(grading.clone(), self.own_names().to_vec())?.with_notation(notation.clone())))
    }

    /// Whether another ring is its ring of coefficients, or theirs.
    pub(crate) fn lies_over(&self, other: &Ring) -> Result<bool> {
        self.base()?.map_or(Ok(false), |base| Ok(base.is_quotient_of(other) || base.lies_over(other)?))
    }

    /// A polynomial of another ring in the last variables of both.
    pub(crate) fn in_last_variables(&self, f: &Poly) -> Result<Poly> {
        let aligned = |(exponents, coefficient): (Vec<u32>, _)| {
            let padded = [vec![0; self.names().len()], exponents].concat();
            (padded[padded.len() - self.names().len()..].to_vec(), coefficient)
        };
        self.polynomial(&f.terms().into_iter().map(aligned).collect::<Vec<_>>())
    }

    /// This polynomial ring modulo the relations of a ring with the same last variables, in the same steps.
    fn with_relations_of(&self, other: &Ring) -> Result<Ring> {
        if other.depth() == 0 {
            return Ok(self.clone());
        }
        let (ring, own) = (self.with_relations_of(&over!(other => other.parent()))?, over!(other => other.own_ideal()));
        let relations = own.polynomials().iter().map(|f| self.in_last_variables(f)).collect::<Result<Vec<_>>>()?;
        let relations = Poly::gather(self, &relations)?;
        Ok(over!(ring, relations => ring.modulo(&crate::Matrix::row(ring.ambient(), relations.clone())?)?))
    }

    /// The ring of a product of projective spaces over this one, in the variables x_(i,k), the last factor on top.
    pub(crate) fn projective_product(&self, dimensions: &[usize]) -> Result<Ring> {
        limits::VARIABLES.check(dimensions.iter().fold(0, |sum: usize, n| sum.saturating_add(n + 1)))?;
        let mut stem = String::from("x");
        while self.names().iter().any(|name| name.starts_with(&format!("{stem}_("))) {
            stem.push('\'');
        }
        let names = |(i, n): (usize, &usize)| (0..=*n).map(|k| format!("{stem}_({i},{k})")).collect();
        dimensions.iter().enumerate().map(names).try_fold(self.clone(), |ring, names| ring.with_coordinates(names))
    }

    /// Forms on a [product](Self::projective_product) that are linear in each factor and in the ring at its bottom.
    ///
    /// The rows of a matrix give their coefficients. Without one, form k is the sum of the products whose indices add up
    /// to k, and these have no common zero.
    pub(crate) fn multilinear_forms(
        &self,
        dimensions: &[usize],
        coefficients: Option<&Map>,
        context: &Context,
    ) -> Result<Vec<Poly>> {
        // Each product of variables with the sum of their indices, the greatest first.
        let (mut products, mut first) = (vec![(0, self.integer(1))], 0);
        let bottom = self.names().len() - dimensions.iter().map(|n| n + 1).sum::<usize>();
        for count in dimensions.iter().rev().map(|n| n + 1).chain(coefficients.is_none().then_some(bottom)) {
            limits::ENTRIES.check(products.len() * count)?;
            let times =
                |(sum, f): &(usize, Poly), k: usize| Ok((sum + k, f.times(&self.variable(first + k)?, context)?));
            let pairs = products.iter().flat_map(|product| (0..count).map(move |k| (product, k)));
            products = pairs.map(|(product, k)| times(product, k)).collect::<Result<_>>()?;
            first += count;
        }
        let Some(matrix) = coefficients else {
            let mut forms = vec![self.integer(0); products[products.len() - 1].0 + 1];
            for (sum, product) in products {
                forms[sum] = forms[sum].plus(&product)?;
            }
            return Ok(forms);
        };
        if matrix.rows() != products.len() {
            return Err(Error::raised(format!("the matrix must have {} rows", products.len())));
        }
        let form = |j: usize| {
            products.iter().rev().enumerate().try_fold(self.integer(0), |sum, (i, (_, product))| {
                sum.plus(&product.times(&self.in_last_variables(matrix.entry(i, j))?, context)?)
            })
        };
        (0..matrix.columns()).map(form).collect()
    }
}

impl ChainComplex {
    /// For a free complex over A[x], its derived direct image over A.
    pub(crate) fn direct_image(&self, base: &Ring, context: &Context) -> Result<ChainComplex> {
        let complex = self;
        Ok(over!(complex, base => complex.direct_image(base.ambient(), context)?))
    }
}

impl Map {
    /// For a map of modules over A[x], the map of their derived direct images over A, up to an index.
    pub(crate) fn direct_image(&self, base: &Ring, last: i64, context: &Context) -> Result<ChainMap> {
        let ([target, source], matrix) = (self.ends(), self.graded(context)?);
        let [target, source] = [target.resolution_on_generators(context)?, source.resolution_on_generators(context)?];
        Ok(over!(target, source, matrix, base => {
            let first = crate::Homomorphism::assemble(target.term(0), source.term(0), matrix.matrix().clone());
            crate::ChainMap::extend(target, source, &first, context)?.direct_image(base.ambient(), last, context)?
        }))
    }
}

impl Module {
    /// The universal extension 0 → ⊕ O(a) → F → ⊕ O(b) → 0 on the line over ZZ/101[x_0, …], as the package BGG writes it.
    ///
    /// With c the least a, each O(b) is presented by copies of O(c) and O(c + 1), and a general map from the former to
    /// the O(a) joins the two.
    pub(crate) fn universal_extension(subs: &[i64], quotients: &[i64]) -> Result<Module> {
        let least = subs
            .iter()
            .copied()
            .min()
            .filter(|least| quotients.iter().all(|b| b > least) && quotients.iter().any(|b| b - 1 > *least));
        let c = least.ok_or_else(|| {
            Error::input("each degree of the second list must exceed the least of the first, and one by 2")
        })?;
        subs.iter().chain(quotients).try_for_each(|twist| limits::WEIGHT.check(twist.unsigned_abs()))?;
        let columns: usize = quotients.iter().map(|b| (b - c - 1) as usize).sum();
        limits::VARIABLES.check(subs.len() * columns + 2)?;
        let names = (0..subs.len() * columns).map(|k| format!("x_{k}")).collect::<Vec<_>>();
        let field = Ring::of_field(PrimeField::new(101)?.into());
        let base = field.with_variables(Grading::new(vec![[1]; names.len()])?, names)?;
        let ring = base.with_coordinates(vec!["y_0".into(), "y_1".into()])?;
        Ok(over!(ring => {
            let (ambient, mut target, mut entries) = (ring.ambient(), Vec::new(), Vec::new());
            for (i, a) in subs.iter().enumerate() {
                target.push([-a, 0]);
                for j in 0..columns {
                    entries.push((i, j, ambient.variable(1)?.pow((a - c) as u32)?.mul(&ambient.variable(2 + i * columns + j)?)?));
                }
            }
            let mut column = 0;
            for b in quotients {
                for _ in c + 1..*b {
                    entries.extend([(target.len(), column, ambient.variable(0)?), (target.len() + 1, column, ambient.variable(1)?)]);
                    target.push([-c - 1, 1]);
                    column += 1;
                }
                target.push([-c - 1, 1]);
            }
            let (target, source) = (ambient.grading().free(target)?, ambient.grading().free(vec![[-c, 1]; columns])?);
            Subquotient::cokernel(ring, crate::Matrix::homogeneous(ambient, target, source, entries)?)?
        }))
    }

    /// A free resolution over a polynomial ring that starts with its own generators.
    fn resolution_on_generators(&self, context: &Context) -> Result<ChainComplex> {
        let module = self;
        Ok(over!(module => {
            let ring = module.ring();
            crate::ChainComplex::require_polynomial_ring(ring)?;
            let (mut maps, mut next) = (Vec::new(), module.presentation(context)?.clone());
            while !next.source().is_empty() {
                let after = ring.syzygies(&next, context)?;
                maps.push(std::mem::replace(&mut next, after));
            }
            crate::ChainComplex::of_free(ring, 0, module.cover(), maps)?
        }))
    }

    /// Its minimal free resolution, over a polynomial ring.
    pub(crate) fn free_resolution(&self, context: &Context) -> Result<ChainComplex> {
        let module = self;
        let length = ask!(module => module.ring().ambient().variables()) + 1;
        Ok(over!(module => crate::ChainComplex::resolution(module, length, context)?))
    }
}
