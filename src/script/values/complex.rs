//! Complexes as a script holds them. A map of a resolution is computed only when the script asks for it.

use crate::any::{ChainComplex, Homomorphism, Matrix, Ring, Sheaf, SkewResolution, ask, over};
use crate::polynomial::Degrees;
use crate::{Context, Corner, Error, Result};

pub(crate) enum LazyComplex {
    /// The module, and the part that is wanted.
    Resolution(Sheaf, Corner),
    /// The Koszul complex of a row.
    Koszul(Ring, Matrix),
    /// A resolution over a skew commutative ring, whose first term has the index `lowest`.
    Skew {
        ring: Ring,
        resolution: SkewResolution,
        lowest: i64,
    },
    Given(ChainComplex),
    /// A complex of sheaves.
    Sheaves(ChainComplex),
}

fn source(matrix: &Matrix) -> &Degrees {
    ask!(matrix => matrix.source_degrees())
}

impl LazyComplex {
    pub fn ring(&self) -> Ring {
        match self {
            LazyComplex::Resolution(module, ..) => module.ring(),
            LazyComplex::Koszul(ring, _) | LazyComplex::Skew { ring, .. } => ring.clone(),
            LazyComplex::Given(complex) | LazyComplex::Sheaves(complex) => over!(complex => complex.ring().clone()),
        }
    }

    /// The complex, of which a resolution is known up to the given index at least.
    fn up_to(&self, length: usize, context: &Context) -> Result<ChainComplex> {
        let ring = self.ring();
        let (first, maps) = match self {
            LazyComplex::Given(complex) | LazyComplex::Sheaves(complex) => return Ok(complex.clone()),
            LazyComplex::Skew { resolution, lowest, .. } => {
                return Ok(over!(ring, resolution => {
                    let maps = (1..=resolution.length()).map(|i| resolution.differential(i)).collect();
                    crate::ChainComplex::of_free(ring, 0, resolution.degrees(0), maps)?.shift(-lowest)?
                }));
            }
            LazyComplex::Koszul(_, row) => {
                let map = |p: usize| Ok(over!(row => row.koszul(p, context)?));
                (Degrees::zeros(1), (1..=source(row).len()).map(map).collect::<Result<Vec<_>>>()?)
            }
            LazyComplex::Resolution(module, corner) => {
                let (module, length) =
                    (module.module(context)?, length.min(corner.last_column().unwrap_or(usize::MAX)));
                let maps = over!(module => module.resolution_on_generators(length, corner.last_row(), context)?);
                (module.cover().clone(), maps.spread())
            }
        };
        let maps = Matrix::gather(&ring, &maps)?;
        Ok(over!(ring, maps => crate::ChainComplex::of_matrices(ring, &first, maps.clone())?))
    }

    /// The whole complex. Fails for a resolution that never ends.
    pub fn whole(&self, context: &Context) -> Result<ChainComplex> {
        let LazyComplex::Resolution(module, corner) = self else { return self.up_to(0, context) };
        if let Some(length) = corner.last_column() {
            return self.up_to(length, context);
        }
        // By the formula of Auslander and Buchsbaum, a finite resolution is no longer than the ring has variables.
        let longest = module.ring().names().len().max(1);
        let complex = self.up_to(longest + 1, context)?;
        if ask!(complex => *complex.indices().end()) as usize > longest {
            return Err(Error::input("over this quotient ring the resolution never ends")
                .with_help("say how much of it is wanted, as in res(M, LengthLimit => 4)"));
        }
        Ok(complex)
    }

    /// The map d_i from C_i to C_(i−1).
    pub fn differential(&self, i: i64, context: &Context) -> Result<Homomorphism> {
        if let (LazyComplex::Koszul(ring, row), Ok(p)) = (self, usize::try_from(i)) {
            return Ok(over!(ring, row => crate::Homomorphism::free(ring, row.koszul(p, context)?)?));
        }
        let complex = self.up_to(i.max(0) as usize, context)?;
        Ok(over!(complex => complex.differential(i)))
    }
}
