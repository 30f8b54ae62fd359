//! The cohomology of a sheaf at any twists on any space, by the engine for complexes.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::atoms::{Atom, assumptions};
use super::hyper::Engine;
use crate::parallel::locked;
use crate::polynomial::Degree;
use crate::toric::Shape;
use crate::{Assumption, Count, Field, Options, Result, Sheaf, tuning};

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
#[inline(never)]
pub(crate) fn hypercohomology<F: Field>(
    sheaf: &Sheaf<F>,
    twists: &[Degree],
    wanted: Option<RangeInclusive<usize>>,
    options: &Options,
) -> Result<Columns> {
    let all = 0..=Shape::of(sheaf.ring().ambient().grading())?.dimension();
    let wanted = wanted.unwrap_or_else(|| all.clone());
    let rows = *wanted.start()..=*wanted.end().min(all.end());
    let mut sums = vec![vec![BigInt::ZERO; wanted.count()]; twists.len()];
    let mut assumed = Vec::new();
    let atoms = Atom::all_of(sheaf, &options.context)?;
    // h^i(F(d)) = Σ h^i(G(k + d)), over the twists G(k) of atoms that F is the sum of.
    for atom in if rows.is_empty() { &[] } else { atoms.as_slice() } {
        let engine = atom.any_engine(options)?;
        assumed.extend_from_slice(engine.assumed());
        let needed = atom.twists.keys().flat_map(|own| twists.iter().map(move |d| own + d)).collect();
        let found = kept_or_new(atom, &engine, needed, rows.clone(), options)?;
        for (own, &copies) in &atom.twists {
            options.context.check()?;
            for (sum, twist) in sums.iter_mut().zip(twists) {
                for (sum, h) in sum.iter_mut().zip(&found[&(own + twist)]) {
                    *sum += BigInt::from(h) * copies;
                }
            }
        }
    }
    let counts = |sum: Vec<BigInt>| sum.into_iter().map(Count::from_signed).collect::<Result<Vec<_>>>();
    Ok(Columns { dimensions: sums.into_iter().map(counts).collect::<Result<_>>()?, assumed })
}

/// Some rows of an atom's columns. Only whole columns are kept for later.
fn kept_or_new<F: Field>(
    atom: &Atom<F>,
    engine: &Engine<F>,
    twists: BTreeSet<Degree>,
    rows: RangeInclusive<usize>,
    options: &Options,
) -> Result<FxHashMap<Degree, Vec<Count>>> {
    let key = |twist: &Degree| (assumptions(options), twist.clone());
    let (mut found, mut missing) = (FxHashMap::default(), Vec::new());
    for twist in twists {
        twist.check()?;
        if let Some(column) = locked(&atom.kept.columns).get(&key(&twist)) {
            found.insert(twist, column[rows.clone()].to_vec());
        } else {
            missing.push(twist);
        }
    }
    let columns = engine.columns(&missing, *rows.start() as i32..=*rows.end() as i32, options);
    for (twist, column) in missing.into_iter().zip(columns) {
        let column = column?;
        if rows == (0..=engine.dimension()) {
            let mut kept = locked(&atom.kept.columns);
            if kept.len() >= tuning::KEPT_COLUMNS {
                kept.clear();
            }
            kept.insert(key(&twist), column.clone());
        }
        found.insert(twist, column);
    }
    Ok(found)
}
