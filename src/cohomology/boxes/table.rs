//! Cohomology tables over a box of twists in Z^r.

use std::ops::RangeInclusive;

use num_bigint::BigInt;

use crate::cohomology::table::euler_characteristic;
use crate::polynomial::{Provenance, provenance_methods};
use crate::{Count, Error, Grading, Method, Result, Space, Window, limits};

/// A range of twists for each grading. Its points are in lexicographic order: the last coordinate runs fastest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Twists(Vec<RangeInclusive<i64>>);

impl Twists {
    /// The given ranges, or the default if there are none. If only the integer coordinates have one, each residue runs
    /// over all its values.
    pub fn new(ranges: &[RangeInclusive<i64>], grading: &Grading) -> Result<Self> {
        let rank = grading.free_rank();
        let ranges = match ranges.len() {
            given if given == grading.rank() => ranges.to_vec(),
            given if given == 0 || given == rank => {
                let (mut given, default) = (ranges.iter().cloned(), if rank <= 2 { -3..=3 } else { -1..=1 });
                let range =
                    |&order: &i64| if order == 0 { given.next().unwrap_or(default.clone()) } else { 0..=order - 1 };
                grading.orders().iter().map(range).collect()
            }
            given => {
                let ranges = if given == 1 { "is 1 range" } else { &format!("are {given} ranges") };
                return Err(Error::input(format!(
                    "there {ranges} of twists, but the ring is graded by {}",
                    grading.group()
                ))
                .with_help(format!("give one range for each grading, such as {}", vec!["-1..1"; rank].join(","))));
            }
        };
        let mut size = BigInt::from(1);
        for range in &ranges {
            Window::from(range.clone()).ends()?;
            size *= width(range);
        }
        limits::WINDOW.check(size)?;
        Ok(Twists(ranges))
    }

    /// A box that holds each character of the torsion once, as a Tate resolution needs.
    pub fn of_all_characters(ranges: &[RangeInclusive<i64>], grading: &Grading) -> Result<Self> {
        let twists = Twists::new(ranges, grading)?;
        if twists.0.iter().zip(grading.orders()).any(|(range, &order)| order != 0 && *range != (0..=order - 1)) {
            return Err(Error::input("a Tate resolution with torsion is supported only over all characters")
                .with_help("give ranges for the integer coordinates alone"));
        }
        Ok(twists)
    }

    pub fn ranges(&self) -> &[RangeInclusive<i64>] {
        &self.0
    }

    fn len(&self) -> usize {
        self.0.iter().map(width).product()
    }

    pub fn points(&self) -> impl ExactSizeIterator<Item = Vec<i64>> {
        (0..self.len()).map(|mut place| {
            let mut point = vec![0; self.0.len()];
            for (coordinate, range) in point.iter_mut().zip(&self.0).rev() {
                *coordinate = range.start() + (place % width(range)) as i64;
                place /= width(range);
            }
            point
        })
    }

    pub fn contains(&self, point: &[i64]) -> bool {
        self.place(point).is_some()
    }

    /// The number of a point, with the coordinates as its digits.
    fn place(&self, point: &[i64]) -> Option<usize> {
        if point.len() != self.0.len() {
            return None;
        }
        let step = |place: usize, (range, j): (&RangeInclusive<i64>, &i64)| {
            range.contains(j).then(|| place * width(range) + (j - range.start()) as usize)
        };
        self.0.iter().zip(point).try_fold(0, step)
    }
}

fn width(range: &RangeInclusive<i64>) -> usize {
    (range.end() - range.start() + 1) as usize
}

/// The numbers h^i(F(j)) for the j in a box in Z^r, and i from 0 to the dimension of the ambient space.
///
/// ```
/// use wtate::{Grading, Rationals, Ring};
/// let ring = Ring::graded(Rationals, Grading::new([[1, 0], [1, 0], [0, 1], [0, 1]])?);
/// let conic = ring.quotient(["x_0*x_2 + x_1*x_3"])?.cohomology_box(&[-2..=1, 0..=1])?;
/// assert_eq!(conic.row(0), [0, 0, 0, 1, 1, 2, 2, 3]);
/// assert_eq!(conic.get(1, &[-2, 0]).and_then(|h| h.to_u64()), Some(1));
/// # Ok::<(), wtate::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BoxTable {
    pub(crate) provenance: Provenance,
    pub(super) space: Space,
    pub(super) method: Method,
    pub(super) twists: Twists,
    pub(super) rows: Vec<Vec<Count>>,
}

impl BoxTable {
    provenance_methods!();

    /// The stack or the variety.
    pub fn space(&self) -> Space {
        self.space
    }

    /// The engine that computed it: never [`Method::Auto`].
    pub fn method(&self) -> Method {
        self.method
    }

    /// The box, as a range for each grading.
    pub fn twists(&self) -> &[RangeInclusive<i64>] {
        self.twists.ranges()
    }

    /// The twists in the order of a row: the last coordinate runs fastest.
    pub fn points(&self) -> impl ExactSizeIterator<Item = Vec<i64>> {
        self.twists.points()
    }

    /// The rows h^0, …, h^n.
    pub fn rows(&self) -> &[Vec<Count>] {
        &self.rows
    }

    /// h^i at each of the [`points`](Self::points). Empty for i > n.
    pub fn row(&self, i: usize) -> &[Count] {
        self.rows.get(i).map_or(&[], Vec::as_slice)
    }

    /// h^i(F(twist)), if the table has that entry.
    pub fn get(&self, i: usize, twist: &[i64]) -> Option<&Count> {
        self.row(i).get(self.twists.place(twist)?)
    }

    /// The Euler characteristic at each of the [`points`](Self::points).
    pub fn euler_characteristics(&self) -> Vec<BigInt> {
        (0..self.twists.len()).map(|column| euler_characteristic(&self.rows, column)).collect()
    }
}
