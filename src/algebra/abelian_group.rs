//! Finitely generated abelian groups (A + B)/B, for lattices A and B in Z^n.
//!
//! A script stores such a group as the subquotient with the same integer matrices. Its questions are answered here, by
//! Hermite forms, since the answers over Q are other ones.

use num_bigint::BigInt;

use crate::lattice::hermite::{self, Row};
use crate::lattice::smith;
use crate::polynomial::Degrees;
use crate::{Context, Error, Field, Homomorphism, Matrix, QuotientRing, Rationals, Result, Subquotient};

#[derive(Clone)]
pub(crate) struct AbelianGroup {
    ring: QuotientRing<Rationals>,
    /// The n of Z^n.
    dimension: usize,
    generators: Vec<Row>,
    relations: Vec<Row>,
}

fn too_large() -> Error {
    Error::limit("this computation over ZZ needs integers past the limit of 127 bits, or of 63 for its result")
        .with_help("for ranks and kernels, work over QQ, as in A ** QQ")
}

/// The Hermite basis of the lattice that some vectors span.
fn basis(vectors: Vec<Row>) -> Result<Vec<Row>> {
    hermite::hermite(vectors).map_err(|_| too_large())
}

fn columns_of(matrix: &Matrix<Rationals>) -> Result<Vec<Row>> {
    let mut columns = vec![vec![0; matrix.target().len()]; matrix.source().len()];
    for (i, j, entry) in matrix.entries() {
        let number = entry.as_constant().and_then(|c| Rationals.to_rational(&c)).filter(|number| number.is_integer());
        let number = number.ok_or_else(|| Error::internal("a matrix over ZZ has an entry that is no integer"))?;
        columns[j][i] = i128::try_from(number.to_integer()).ok().filter(|&x| x > i128::MIN).ok_or_else(too_large)?;
    }
    Ok(columns)
}

/// The Hermite basis of the c for which Σ c_i v_i lies in the span of the relations.
fn preimage(vectors: &[Row], relations: &[Row]) -> Result<Vec<Row>> {
    let n = vectors.len();
    // The rows (e_i | v_i) and (0 | r_j). Those of the Hermite basis that end in 0 are the answer.
    let extended = |(i, v): (usize, &Row)| (0..n).map(|j| i128::from(i == j)).chain(v.iter().copied()).collect();
    let mut found = basis(vectors.iter().chain(relations).enumerate().map(extended).collect())?;
    found.retain(|row| row[n..].iter().all(|&x| x == 0));
    found.iter_mut().for_each(|row| row.truncate(n));
    Ok(found)
}

impl AbelianGroup {
    pub fn of(module: &Subquotient<Rationals>) -> Result<Self> {
        Ok(AbelianGroup {
            ring: module.ring().clone(),
            dimension: module.relations().target().len(),
            generators: columns_of(&module.generators())?,
            relations: columns_of(module.relations())?,
        })
    }

    fn matrix<T: Clone + Into<BigInt>>(&self, rows: usize, columns: &[Vec<T>]) -> Result<Matrix<Rationals>> {
        let ring = self.ring.ambient();
        let entries = columns.iter().enumerate().flat_map(|(j, column)| {
            let constant = |x: &T| ring.constant(Rationals.big_integer(&x.clone().into()));
            column.iter().enumerate().map(move |(i, x)| (i, j, constant(x)))
        });
        Matrix::homogeneous(ring, Degrees::zeros(rows), Degrees::zeros(columns.len()), entries)
    }

    /// The Hermite basis of A + B.
    fn span(&self) -> Result<Vec<Row>> {
        basis([&self.generators[..], &self.relations].concat())
    }

    /// Its span as a matrix: the Gröbner basis over Z.
    pub fn hermite_basis(&self) -> Result<Matrix<Rationals>> {
        self.matrix(self.dimension, &self.span()?)
    }

    pub fn is_zero(&self) -> Result<bool> {
        Ok(self.span()? == basis(self.relations.clone())?)
    }

    /// Whether both are subgroups of one group Z^n/B, and this contains the other.
    pub fn contains(&self, other: &Self) -> Result<bool> {
        if self.dimension != other.dimension || basis(self.relations.clone())? != basis(other.relations.clone())? {
            return Ok(false);
        }
        Ok(basis([self.span()?, other.generators.clone()].concat())? == self.span()?)
    }

    /// The relations among the generators.
    pub fn presentation(&self) -> Result<Matrix<Rationals>> {
        self.matrix(self.generators.len(), &preimage(&self.generators, &self.relations)?)
    }

    /// The rank r and the orders d_1 | d_2 | … > 1 of Z/d_1 ⊕ Z/d_2 ⊕ … ⊕ Z^r.
    pub fn invariants(&self) -> Result<(usize, Vec<BigInt>)> {
        let relations = preimage(&self.generators, &self.relations)?;
        let relations = relations.iter().map(|row| hermite::narrow(row)).collect::<Result<Vec<_>>>();
        let summands =
            relations.and_then(|all| smith::quotient(&all, self.generators.len())).map_err(|_| too_large())?;
        let orders: Vec<BigInt> = summands.iter().filter(|it| it.order > 0).map(|it| it.order.into()).collect();
        Ok((summands.len() - orders.len(), orders))
    }

    /// The isomorphic group Z/d_1 ⊕ Z/d_2 ⊕ … ⊕ Z^r.
    pub fn pruned(&self) -> Result<Subquotient<Rationals>> {
        let (rank, orders) = self.invariants()?;
        let relation = |(k, order): (usize, &BigInt)| [vec![BigInt::ZERO; k], vec![order.clone()]].concat();
        let relations: Vec<_> = orders.iter().enumerate().map(relation).collect();
        Subquotient::cokernel(&self.ring, self.matrix(orders.len() + rank, &relations)?)
    }

    /// The kernel of a map of groups, as combinations of the generators of its source.
    pub fn cycles(map: &Homomorphism<Rationals>, context: &Context) -> Result<Matrix<Rationals>> {
        let (images, target) = (columns_of(&map.columns(context)?)?, AbelianGroup::of(map.target())?);
        target.matrix(images.len(), &preimage(&images, &target.relations)?)
    }

    /// The kernel of a map of groups.
    pub fn kernel(map: &Homomorphism<Rationals>, context: &Context) -> Result<Subquotient<Rationals>> {
        let source = map.source();
        Ok(source.spanned_by(source.combine(&AbelianGroup::cycles(map, context)?, context)?))
    }

    /// An integer matrix X with `through` · X = `map`, if there is one.
    pub fn lift(
        map: &Homomorphism<Rationals>,
        through: &Homomorphism<Rationals>,
        context: &Context,
    ) -> Result<Option<Matrix<Rationals>>> {
        let (target, known) = (AbelianGroup::of(through.target())?, columns_of(&through.columns(context)?)?);
        let mut solutions = Vec::new();
        for wanted in columns_of(&map.columns(context)?)? {
            context.check()?;
            // The last coordinates of the relations among the columns and −b are the multiples of b that are reached.
            let all = [&known[..], &[wanted.iter().map(|x| -x).collect()]].concat();
            let Some(mut solution) = preimage(&all, &target.relations)?.pop() else { return Ok(None) };
            if solution.pop() != Some(1) {
                return Ok(None);
            }
            solutions.push(solution);
        }
        target.matrix(known.len(), &solutions).map(Some)
    }
}
