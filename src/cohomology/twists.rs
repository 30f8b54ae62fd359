//! The cohomology of a sheaf at any twists on any space, by the engine for complexes.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use num_bigint::BigInt;

use super::atoms::{Atom, assumptions};
use crate::polynomial::Degree;
use crate::sheaf::memo::locked;
use crate::toric::Shape;
use crate::{Assumption, Count, Field, Options, Result, Sheaf};

/// Dimensions that no chance has had a part in, over Q too.
pub(crate) struct Columns {
    /// For each twist, h^i for the wanted i.
    pub dimensions: Vec<Vec<Count>>,
    /// The assumptions that were used. There may be repeats.
    pub assumed: Vec<Assumption>,
}

/// h^i(F(d)) on the stack for each twist d, and the i that are wanted; by default from 0 to the dimension of the space.
///
/// The complex, the proofs and the whole columns are kept with the sheaf. Twists are worked on in parallel.
pub(crate) fn hypercohomology<F: Field>(
    sheaf: &Sheaf<F>,
    twists: &[Degree],
    wanted: Option<RangeInclusive<usize>>,
    options: &Options,
) -> Result<Columns> {
    let all = 0..=Shape::of(sheaf.ring().ambient().grading())?.dimension();
    let wanted = wanted.unwrap_or_else(|| all.clone());
    let rows = *wanted.start()..=*wanted.end().min(all.end());
    let (mut sums, mut assumed) = (vec![vec![BigInt::ZERO; wanted.count()]; twists.len()], Vec::new());
    for atom in Atom::all_of(sheaf, &options.context)?.iter().filter(|_| !rows.is_empty()) {
        let engine = atom.any_engine(options)?;
        assumed.extend_from_slice(engine.assumed());
        let key = |twist: Degree| (assumptions(options), twist);
        let needed: BTreeSet<Degree> = atom.twists.keys().flat_map(|own| twists.iter().map(move |d| own + d)).collect();
        let (mut found, mut missing) = (rustc_hash::FxHashMap::default(), Vec::new());
        for twist in needed {
            twist.check()?;
            match locked(&atom.kept.columns).get(&key(twist.clone())) {
                Some(column) => drop(found.insert(twist, column[rows.clone()].to_vec())),
                None => missing.push(twist),
            }
        }
        let columns = engine.columns(&missing, *rows.start() as i32..=*rows.end() as i32, options);
        for (twist, column) in missing.into_iter().zip(columns) {
            let column = column?;
            if rows == all {
                locked(&atom.kept.columns).insert(key(twist.clone()), column.clone());
            }
            found.insert(twist, column);
        }
        for (own, &copies) in &atom.twists {
            options.context.check()?;
            for (sum, twist) in sums.iter_mut().zip(twists) {
                sum.iter_mut().zip(&found[&(own + twist)]).for_each(|(sum, h)| *sum += BigInt::from(h) * copies);
            }
        }
    }
    let counts = |sum: Vec<BigInt>| sum.into_iter().map(Count::from_signed).collect::<Result<Vec<_>>>();
    Ok(Columns { dimensions: sums.into_iter().map(counts).collect::<Result<_>>()?, assumed })
}
