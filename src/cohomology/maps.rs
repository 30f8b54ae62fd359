//! The maps on cohomology that maps of sheaves induce, as matrices.
//!
//! Each module has one free resolution, which depends only on how the module is written, and so one basis of each H^i.
//! A map lifts to the resolutions. The transferred differential of its mapping cone is block triangular, and the block
//! off the diagonal is the induced map, with all its higher terms.

use wtate_kernels::{Row, SparseMatrix, Triangular};

use super::complex::{Chain, Total, with_zero_composites};
use super::hyper::Engine;
use crate::exterior::spread;
use crate::memo::has_room_for;
use crate::toric::{Shape, support};
use crate::{Context, Error, Field, Homomorphism, Matrix, Result, Subquotient};

/// H^i of a complex of free modules at the twist 0.
struct Cohomology<F: Field> {
    chain: Chain<F>,
    i: i32,
    /// Cycles in T^i that are a basis of the homology.
    cycles: SparseMatrix<F>,
    boundaries: SparseMatrix<F>,
}

fn engine<F: Field>(chain: &Chain<F>) -> Result<Engine<F>> {
    Engine::new(Total::of_chain(chain), 0..=0)
}

/// The question for the resolution that the bases come from.
#[derive(PartialEq)]
struct OnGenerators;

/// The module keeps it for all its maps and all degrees, if there is room.
fn kept_resolution<F: Field>(module: &Subquotient<F>, context: &Context) -> Result<Chain<F>> {
    let shelf = module.memo().shelf::<OnGenerators, Vec<Matrix<F>>>();
    if let Some(maps) = shelf.answer_to(&OnGenerators) {
        return Ok(Chain { top: 0, maps });
    }
    let chain = Chain::on_generators(&module.to_module(context)?, context)?;
    if has_room_for(chain.maps.iter().map(Matrix::term_count).sum(), context) {
        shelf.keep(OnGenerators, chain.maps.clone(), 1);
    }
    Ok(chain)
}

impl<F: Field> Cohomology<F> {
    fn new(chain: Chain<F>, i: i32, context: &Context) -> Result<Self> {
        let engine = engine(&chain)?;
        let boundaries = engine.differential(i - 1, None, context)?;
        let outgoing = engine.differential(i, None, context)?;
        Ok(Cohomology { cycles: SparseMatrix::homology(&boundaries, &outgoing, context)?, boundaries, chain, i })
    }

    fn of(module: &Subquotient<F>, i: i32, context: &Context) -> Result<Self> {
        Cohomology::new(kept_resolution(module, context)?, i, context)
    }

    /// The classes of some cycles.
    fn classes(&self, cycles: &SparseMatrix<F>, context: &Context) -> Result<SparseMatrix<F>> {
        coordinates(cycles, &self.cycles, &self.boundaries, context)
    }

    /// The map into the cohomology of a resolution Q, from the matrix of f: P → Q on the generators.
    ///
    /// In the cone, T^(i−1) = T^i(P) ⊕ T^(i−1)(Q), and D takes (z, 0) to (0, fz) if z is a cycle.
    fn map_to(&self, target: &Self, matrix: &Matrix<F>, context: &Context) -> Result<SparseMatrix<F>> {
        let cone = engine(&target.chain.cone(&self.chain, matrix, context)?)?;
        let before = sides(&cone, &self.chain, self.i - 1, context)?;
        let after = sides(&cone, &self.chain, self.i, context)?;
        let cycles = spread(&self.cycles, &before.source, before.source.len() + before.target.len());
        let images = cone.differential(self.i - 1, Some(&cycles), context)?;
        target.classes(&images.select_columns(&after.target), context)
    }
}

/// The basis vectors of T^total of a mapping cone, by the side of the map that they come from.
struct Sides {
    source: Vec<u32>,
    target: Vec<u32>,
}

fn sides<F: Field>(cone: &Engine<F>, source: &Chain<F>, total: i32, context: &Context) -> Result<Sides> {
    // The level −i − 1 of the cone is P_i ⊕ Q_(i+1), in that order.
    let mut is_of_source = Vec::new();
    for term in cone.complex().summands.chunk_by(|a, b| a.level == b.level) {
        let count = usize::try_from(-term[0].level - 1).map_or(0, |i| source.term(i).len());
        is_of_source.extend((0..term.len()).map(|k| k < count));
    }
    let summands = cone.summands_of_basis(total, context)?;
    let (source, target) = (0..summands.len() as u32).partition(|&k| is_of_source[summands[k as usize] as usize]);
    Ok(Sides { source, target })
}

/// Some vectors as combinations of a basis, modulo the span of some others.
fn coordinates<F: Field>(
    vectors: &SparseMatrix<F>,
    basis: &SparseMatrix<F>,
    modulo: &SparseMatrix<F>,
    context: &Context,
) -> Result<SparseMatrix<F>> {
    // Modulo the rows (b_k, −e_k) and (m, 0), the vector (Σ c_k b_k, 0) is (0, c).
    let (field, width) = (basis.field(), basis.columns() as u32);
    let mut graph = SparseMatrix::new(field.clone(), basis.columns() + basis.rows());
    for k in 0..basis.rows() {
        let own = basis.entries(k).map(|(j, value)| (j, value.clone()));
        graph.push_row(own.chain([(width + k as u32, field.integer(-1))]));
    }
    graph.append(modulo);
    let echelon = graph.echelon(context)?;
    let pivot = |k: usize| {
        let (columns, values) = echelon.matrix().row(k);
        Row { lead: Some(columns[0]), columns: &columns[1..], values: &values[1..] }
    };
    let system = Triangular::new(field, graph.columns(), (0..echelon.pivots().len()).map(pivot).collect())?;
    let remainders = system.remainders(&vectors.as_rows(), context)?;
    let found = remainders.select_columns(&(width..graph.columns() as u32).collect::<Vec<_>>());
    if found.nonzeros() != remainders.nonzeros() {
        return Err(Error::internal("a map on cohomology does not take cycles to cycles"));
    }
    Ok(found)
}

/// The degree of a cohomology group. All those past the dimension of the space are 0 alike.
fn degree<F: Field>(map: &Homomorphism<F>, i: usize) -> Result<i32> {
    Ok(i.min(Shape::of(map.matrix().ring().grading())?.dimension() + 1) as i32)
}

impl<F: Field> Homomorphism<F> {
    /// The matrix of H^i(F) → H^i(G) on the stack, for the sheaves of the source and the target.
    ///
    /// Row k is the image of the basis vector k. The bases depend only on how the two modules are written, so the matrix
    /// of a composite is the product of the matrices, with that of the first map on the left.
    ///
    /// ```
    /// use wtate::{Context, Homomorphism, Matrix, QuotientRing, Rationals, Ring};
    /// let ring = Ring::new(Rationals, [1, 1, 2])?;
    /// let times_z = Matrix::new(&ring, vec![4], vec![6], vec![vec![ring.variable(2)?]])?;
    /// let map = Homomorphism::free(&QuotientRing::from(&ring), times_z)?.on_cohomology(2, &Context::default())?;
    /// assert_eq!((map.rows(), map.columns(), map.nonzeros()), (4, 1, 1));
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn on_cohomology(&self, i: usize, context: &Context) -> Result<SparseMatrix<F>> {
        let of = |module: &Subquotient<F>| Cohomology::of(module, degree(self, i)?, context);
        of(self.source())?.map_to(&of(self.target())?, self.matrix(), context)
    }

    /// For 0 → A → B → C → 0, where this is the map B → C, the connecting map H^i(C) → H^(i+1)(A).
    ///
    /// The bases are those of [`Self::on_cohomology`]. Fails unless the sequence is exact as one of sheaves.
    ///
    /// ```
    /// use wtate::{Context, Homomorphism, Matrix, Rationals, Ring};
    /// let (ring, context) = (Ring::new(Rationals, [1, 1, 2])?, Context::default());
    /// let curve = ring.ideal(["x_0^4 + x_1^4 + x_2^2"])?;
    /// let equation = Homomorphism::free(curve.ring(), curve.generators().clone())?;
    /// let one = Matrix::row(&ring, vec![ring.parse("1")?])?;
    /// let restriction = Homomorphism::new(&curve.comodule(), equation.target(), one, &context)?;
    /// // H^1(O_X) → H^2(O(−4)) is an isomorphism.
    /// assert_eq!(restriction.connecting_map(&equation, 1, &context)?.nonzeros(), 1);
    /// # Ok::<(), wtate::Error>(())
    /// ```
    pub fn connecting_map(&self, before: &Self, i: usize, context: &Context) -> Result<SparseMatrix<F>> {
        // The target may lose some torsion here, which changes its basis but not its cohomology.
        let after = with_zero_composites(&[before.clone(), self.clone()], context)?.remove(1);
        let faults = [
            (before.kernel(context)?, "the first map is not injective"),
            (after.homology(before, context)?, "the image of the first map is not the kernel of the second"),
            (after.cokernel(context)?, "the second map is not surjective"),
        ];
        for (module, fault) in faults {
            if !support::vanishes(module.to_module(context)?.presentation(), context)? {
                return Err(Error::input(format!("the sequence of sheaves is not short exact: {fault}")));
            }
        }
        // The cone K of A → B maps to C, with the same cohomology, and to A[1]. A cycle (a, b) of K has db = −a, so the
        // connecting map is minus the composite
        //
        //     H^i(C) ≅ H^i(K) → H^(i+1)(A).
        let i = degree(self, i)?;
        let a = Cohomology::of(before.source(), i + 1, context)?;
        let b = kept_resolution(before.target(), context)?;
        let c = Cohomology::of(after.target(), i, context)?;
        let k = Cohomology::new(b.cone(&a.chain, before.matrix(), context)?, i, context)?;

        let of_a = sides(&engine(&k.chain)?, &a.chain, i, context)?.source;
        let k_to_a = a.classes(&k.cycles.select_columns(&of_a), context)?;
        let k_to_c = k.map_to(&c, after.matrix(), context)?;
        // The negatives of the basis vectors that the caller's C has.
        let minus_one = Matrix::identity(self.matrix().ring(), self.target().cover().clone()).negated();
        let given = Cohomology::of(self.target(), i, context)?.map_to(&c, &minus_one, context)?;
        let given_in_k = coordinates(&given, &k_to_c, &given.select_rows(&[]), context)?;
        Ok(given_in_k.product(&k_to_a, context)?)
    }
}
