//! Polynomial rings A[x] over a polynomial ring A. Such a ring is kept with all its variables, its own ones first, and its
//! notation says where those of A begin. Its degrees are its own followed by those of A.

use super::{ChainComplex, Module, Poly, Ring, ask, over};
use crate::polynomial::{Notation, Tower};
use crate::{Context, Error, Grading, PrimeField, Result, Subquotient, limits};

impl Ring {
    pub(crate) fn tower(&self) -> Option<Tower> {
        self.notation().tower
    }

    /// The variables that it adds to its coefficients.
    pub(crate) fn own_names(&self) -> &[String] {
        &self.names()[..self.tower().map_or(self.names().len(), |tower| tower.variables)]
    }

    /// The ring with further variables over this one.
    pub(crate) fn extended(&self, grading: &Grading, names: Vec<String>) -> Result<Ring> {
        let tower = Tower { variables: names.len(), rank: grading.rank() };
        let own = grading.multidegrees().iter().map(|degree| [degree.clone(), vec![0; self.grading().rank()]].concat());
        let below = self.grading().multidegrees().iter().map(|degree| [vec![0; tower.rank], degree.clone()].concat());
        let ring = self.with_variables(Grading::new(own.chain(below))?, [names, self.names().to_vec()].concat())?;
        let ring = ring.with_notation(Notation { tower: Some(tower), ..Notation::default() });
        match ring.base()?.is_some_and(|base| base.is_made_alike(self)) {
            true => Ok(ring),
            false => {
                Err(Error::input("the coefficients of a ring must be a field, or a plain polynomial ring over one"))
            }
        }
    }

    /// For a ring A[x], the ring A.
    pub(crate) fn base(&self) -> Result<Option<Ring>> {
        let Some(Tower { variables, rank }) = self.tower() else { return Ok(None) };
        let grading = Grading::new(self.grading().multidegrees()[variables..].iter().map(|degree| &degree[rank..]))?;
        self.with_variables(grading, self.names()[variables..].to_vec()).map(Some)
    }

    /// An element of A as one of A[x].
    pub(crate) fn raised(&self, f: &Poly) -> Result<Poly> {
        let padded = |(exponents, coefficient)| ([vec![0; self.own_names().len()], exponents].concat(), coefficient);
        self.polynomial(&f.terms().into_iter().map(padded).collect::<Vec<_>>())
    }
}

impl ChainComplex {
    /// For a free complex over A[x], its derived direct image over A.
    pub(crate) fn direct_image(&self, base: &Ring, context: &Context) -> Result<ChainComplex> {
        let complex = self;
        Ok(over!(complex, base => complex.direct_image(base.ambient(), context)?))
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
        let ring = base.extended(&Grading::new([[1], [1]])?, vec!["y_0".into(), "y_1".into()])?;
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

    /// Its minimal free resolution, over a polynomial ring.
    pub(crate) fn free_resolution(&self, context: &Context) -> Result<ChainComplex> {
        let module = self;
        let length = ask!(module => module.ring().ambient().variables()) + 1;
        Ok(over!(module => crate::ChainComplex::resolution(module, length, context)?))
    }
}
