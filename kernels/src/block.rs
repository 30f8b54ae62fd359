//! Block-sparse matrices, whose blocks are indexed by keys such as bidegrees and shared between positions.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use crate::{Context, Error, Field, SparseMatrix};

/// The sign with which a shared block occurs at one position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// The block itself.
    Plus,
    /// Its negative.
    Minus,
}

/// A map between two direct sums, with the summands named by keys of type `K`.
///
/// ```
/// use std::sync::Arc;
/// use wtate_kernels::block::{BlockMatrix, Sign};
/// use wtate_kernels::{Context, Rationals, SparseMatrix};
///
/// let identity = Arc::new(SparseMatrix::identity(Rationals, 2));
/// let mut matrix = BlockMatrix::new(Rationals, [("a", 2), ("b", 2)], [("c", 2)])?;
/// matrix.insert(&"a", &"c", Sign::Plus, identity.clone())?;
/// matrix.insert(&"b", &"c", Sign::Minus, identity)?;
/// assert_eq!(matrix.to_sparse().kernel(&Context::default())?.rows(), 2);
/// # Ok::<(), wtate_kernels::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct BlockMatrix<K, F: Field> {
    field: F,
    source: Summands<K>,
    target: Summands<K>,
    /// The blocks that leave each summand of the source, in the order of their targets.
    blocks: Vec<Vec<Block<F>>>,
}

#[derive(Clone, Debug)]
struct Block<F: Field> {
    target: usize,
    sign: Sign,
    matrix: Arc<SparseMatrix<F>>,
}

#[derive(Clone, Debug)]
struct Summands<K> {
    ranges: Vec<(K, Range<usize>)>,
    places: BTreeMap<K, usize>,
    dimension: usize,
}

impl<K: Ord + Clone> Summands<K> {
    fn new(summands: impl IntoIterator<Item = (K, usize)>) -> Result<Self, Error> {
        let mut sum = Self { ranges: Vec::new(), places: BTreeMap::new(), dimension: 0 };
        for (key, dimension) in summands {
            if sum.places.insert(key.clone(), sum.ranges.len()).is_some() {
                return Err(Error::Shape(format!("summand {} has the key of an earlier one", sum.ranges.len())));
            }
            let start = sum.dimension;
            sum.dimension = start.saturating_add(dimension);
            sum.ranges.push((key, start..sum.dimension));
        }
        Ok(sum)
    }

    fn place(&self, key: &K) -> Result<usize, Error> {
        self.places.get(key).copied().ok_or_else(|| Error::Shape("no summand has the key of this block".into()))
    }
}

impl<K: Ord + Clone, F: Field> BlockMatrix<K, F> {
    /// The zero map between the sums of the listed `(key, dimension)`, which are laid out in the order given.
    pub fn new(
        field: F,
        source: impl IntoIterator<Item = (K, usize)>,
        target: impl IntoIterator<Item = (K, usize)>,
    ) -> Result<Self, Error> {
        let (source, target) = (Summands::new(source)?, Summands::new(target)?);
        crate::sparse::check_size(source.dimension, target.dimension)?;
        Ok(Self { field, blocks: vec![Vec::new(); source.ranges.len()], source, target })
    }

    /// Adds `± matrix` to the block from the summand `source` to the summand `target`, without copying it.
    pub fn insert(&mut self, source: &K, target: &K, sign: Sign, matrix: Arc<SparseMatrix<F>>) -> Result<(), Error> {
        let (source, target) = (self.source.place(source)?, self.target.place(target)?);
        let (rows, columns) = (self.source.ranges[source].1.len(), self.target.ranges[target].1.len());
        if (matrix.rows(), matrix.columns()) != (rows, columns) || *matrix.field() != self.field {
            return Err(Error::Shape(format!("this block must be {rows} x {columns} over {}", self.field.name())));
        }
        let blocks = &mut self.blocks[source];
        blocks.insert(blocks.partition_point(|block| block.target <= target), Block { target, sign, matrix });
        Ok(())
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.source.dimension
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.target.dimension
    }

    /// The summands of the source, each with its rows.
    pub fn source(&self) -> &[(K, Range<usize>)] {
        &self.source.ranges
    }

    /// The summands of the target, each with its columns.
    pub fn target(&self) -> &[(K, Range<usize>)] {
        &self.target.ranges
    }

    /// Each stored block as `(source, target, sign, matrix)`.
    pub fn blocks(&self) -> impl Iterator<Item = (&K, &K, Sign, &Arc<SparseMatrix<F>>)> {
        self.source.ranges.iter().zip(&self.blocks).flat_map(move |((source, _), blocks)| {
            blocks.iter().map(move |block| (source, &self.target.ranges[block.target].0, block.sign, &block.matrix))
        })
    }

    /// This map with its blocks written out, for kernels, images and homology.
    pub fn to_sparse(&self) -> SparseMatrix<F> {
        let [sources, targets] =
            [&self.source, &self.target].map(|sum| Vec::from_iter(sum.ranges.iter().map(|own| &own.1)));
        let (targets, field, blocks) = (&targets, &self.field, &self.blocks);
        SparseMatrix::from_fn(field.clone(), [self.rows(), self.columns()], self.nonzeros(), |row| {
            let k = sources.partition_point(|rows| rows.end <= row);
            let i = row - sources[k].start;
            blocks[k].iter().flat_map(move |block| {
                let offset = targets[block.target].start as u32;
                block.matrix.entries(i).map(move |(j, x)| match block.sign {
                    Sign::Plus => (offset + j, x.clone()),
                    Sign::Minus => (offset + j, field.neg(x)),
                })
            })
        })
    }

    /// The rank.
    pub fn rank(&self, context: &Context) -> Result<usize, Error> {
        context.reserve(self.nonzeros().saturating_mul(size_of::<(u32, F::Element)>()))?;
        self.to_sparse().rank(context)
    }

    fn nonzeros(&self) -> usize {
        self.blocks.iter().flatten().map(|block| block.matrix.nonzeros()).sum()
    }
}
