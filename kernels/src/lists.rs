//! Many short lists in one array. Large ones are filled by all threads, each of which gets its own slices of the array.

use std::ops::Range;
use std::slice::IterMut;

use crate::tuning::{ENTRIES_PER_CURSOR, MOVE_COST, UNTOUCHED_BYTES};
use crate::{Row, parallel};

/// List `k` is `items[starts[k]..starts[k + 1]]`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lists<T> {
    pub starts: Vec<usize>,
    pub items: Vec<T>,
}

impl<T: Clone> Lists<T> {
    pub(crate) fn new() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }

    /// Sorts the pairs `(key, item)` into one list for each key below `count`, keeping their order.
    /// `keys` are their keys in any order, and `filler` is any item.
    #[inline]
    pub(crate) fn group(
        count: usize,
        keys: impl Iterator<Item = u32>,
        pairs: impl Iterator<Item = (u32, T)>,
        filler: T,
    ) -> Self {
        let mut starts = cursors(count, keys);
        let mut items = vec![filler; starts.pop().unwrap_or(0)];
        let (cursors, places) = (&mut starts[1..], &mut items[..]);
        pairs.for_each(move |(key, item)| {
            let next = cursors[key as usize];
            cursors[key as usize] = next + 1;
            places[next] = item;
        });
        Self { starts, items }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub(crate) fn get(&self, k: usize) -> &[T] {
        &self.items[self.starts[k]..self.starts[k + 1]]
    }

    pub(crate) fn lengths(&self) -> impl Iterator<Item = usize> {
        self.starts.windows(2).map(|ends| ends[1] - ends[0])
    }

    pub(crate) fn push(&mut self, list: impl Iterator<Item = T>) {
        self.items.extend(list);
        self.starts.push(self.items.len());
    }
}

impl<T: Clone + Send> Lists<T> {
    /// Lists of these lengths, which `fill` writes over copies of any item.
    pub(crate) fn tabulate(
        lengths: impl Iterator<Item = usize>,
        filler: T,
        fill: impl Fn(usize, &mut [T]) + Sync,
    ) -> Self {
        let starts = partial_sums(lengths);
        let mut items = blank(filler, starts[starts.len() - 1]);
        let (cost, parts) = (MOVE_COST * items.len() as f64, shares(&starts));
        parallel::run(parts.iter().zip(cut(&mut items, &starts, &parts)), cost, |(lists, items)| {
            let offset = starts[lists.start];
            lists.clone().for_each(|k| fill(k, &mut items[starts[k] - offset..starts[k + 1] - offset]));
        });
        Self { starts, items }
    }
}

impl Lists<u32> {
    /// For each number below `count`, an item for each time that it occurs here, in the order of the lists.
    ///
    /// `item` gets the list, and the place among the items of all lists.
    pub(crate) fn by_number<T: Clone + Send>(
        &self,
        count: usize,
        filler: T,
        item: impl Fn(usize, usize) -> T + Sync,
    ) -> Lists<T> {
        let Some(deal) = Deal::new(self, count, &|j| j) else {
            let pairs = self.places(0..self.len()).map(|(k, place)| (self.items[place], item(k, place)));
            return Lists::group(count, self.items.iter().copied(), pairs, filler);
        };
        let mut items = blank(filler, self.items.len());
        parallel::run(deal.parts.iter().zip(deal.cursors(&mut items)), deal.cost, |(lists, mut cursors)| {
            for (k, place) in self.places(lists.clone()) {
                put(&mut cursors[self.items[place] as usize], item(k, place));
            }
        });
        Lists { starts: deal.starts, items }
    }

    /// Each item of some lists, as its list and its place.
    #[inline]
    fn places(&self, lists: Range<usize>) -> impl Iterator<Item = (usize, usize)> {
        lists.flat_map(|k| (self.starts[k]..self.starts[k + 1]).map(move |place| (k, place)))
    }
}

/// An array that is about to be overwritten. A huge one of zeros comes untouched from the system, and takes memory only as it is filled.
fn blank<T: Clone + Send>(filler: T, count: usize) -> Vec<T> {
    if count * size_of::<T>() >= UNTOUCHED_BYTES { vec![filler; count] } else { parallel::filled(filler, count) }
}

fn partial_sums(lengths: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut total = 0;
    let sums = lengths.map(|length| {
        total += length;
        total
    });
    [0].into_iter().chain(sums).collect()
}

/// Lists with these starts, in so many ranges with about equally many items.
fn even_ranges(starts: &[usize], count: usize) -> Vec<Range<usize>> {
    let (lists, total) = (starts.len() - 1, starts[starts.len() - 1]);
    let first = |k: usize| if k == count { lists } else { starts.partition_point(|&start| start < total / count * k) };
    (0..count).map(|k| first(k)..first(k + 1)).collect()
}

/// The lists that each task writes.
fn shares(starts: &[usize]) -> Vec<Range<usize>> {
    even_ranges(starts, parallel::tasks(MOVE_COST * starts[starts.len() - 1] as f64))
}

/// The items of each range of lists. The ranges follow one another.
fn cut<'a, T>(mut items: &'a mut [T], starts: &[usize], parts: &[Range<usize>]) -> Vec<&'a mut [T]> {
    parts.iter().filter_map(|lists| items.split_off_mut(..starts[lists.end] - starts[lists.start])).collect()
}

#[inline]
fn put<T>(cursor: &mut IterMut<T>, item: T) {
    if let Some(place) = cursor.next() {
        *place = item;
    }
}

/// A counting sort by several tasks. Each reads some of the given lists, and writes to its own part of every new one.
struct Deal {
    parts: Vec<Range<usize>>,
    /// For each task, how many items it has for each new list.
    counts: Vec<Vec<u32>>,
    starts: Vec<usize>,
    cost: f64,
}

impl Deal {
    /// `None` where the new lists are so short that cutting them up would cost more than it gains.
    fn new(lists: &Lists<u32>, count: usize, key: &(impl Fn(u32) -> u32 + Sync)) -> Option<Self> {
        let cost = MOVE_COST * lists.items.len() as f64;
        let tasks = parallel::threads(cost).min(lists.items.len() / (ENTRIES_PER_CURSOR * count.max(1)));
        if tasks < 2 {
            return None;
        }
        let (parts, mut counts) = (even_ranges(&lists.starts, tasks), vec![vec![0; count]; tasks]);
        parallel::run(parts.iter().zip(&mut counts), cost, |(part, counts)| {
            let items = &lists.items[lists.starts[part.start]..lists.starts[part.end]];
            items.iter().for_each(|&j| counts[key(j) as usize] += 1);
        });
        let starts = partial_sums((0..count).map(|k| counts.iter().map(|counts| counts[k] as usize).sum()));
        Some(Deal { parts, counts, starts, cost })
    }

    /// For each task and each new list, the places that the task fills there.
    fn cursors<'a, T>(&self, mut items: &'a mut [T]) -> Vec<Vec<IterMut<'a, T>>> {
        let count = self.starts.len() - 1;
        let mut cursors: Vec<_> = self.parts.iter().map(|_| Vec::with_capacity(count)).collect();
        for k in 0..count {
            for (cursors, counts) in cursors.iter_mut().zip(&self.counts) {
                cursors.push(items.split_off_mut(..counts[k] as usize).unwrap_or_default().iter_mut());
            }
        }
        cursors
    }
}

/// The first half of a counting sort: the start of list `k` at `k + 1`, and the total at the end.
#[inline]
fn cursors(count: usize, keys: impl Iterator<Item = u32>) -> Vec<usize> {
    let mut starts = vec![0; count + 2];
    let counts = &mut starts[2..];
    keys.for_each(move |key| counts[key as usize] += 1);
    for k in 2..starts.len() {
        starts[k] += starts[k - 1];
    }
    starts
}

/// The storage behind [`Row`]s: entries in any order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rows<E> {
    pub columns: Lists<u32>,
    pub values: Vec<E>,
}

impl<E> Rows<E> {
    pub(crate) fn new() -> Self {
        Self { columns: Lists::new(), values: Vec::new() }
    }

    pub(crate) fn reserve(&mut self, rows: usize, entries: usize) {
        self.columns.starts.reserve(rows);
        self.columns.items.reserve(entries);
        self.values.reserve(entries);
    }

    pub(crate) fn append(&mut self, other: &Self)
    where
        E: Clone,
    {
        let offset = self.values.len();
        self.columns.starts.extend(other.columns.starts[1..].iter().map(|start| start + offset));
        self.columns.items.extend_from_slice(&other.columns.items);
        self.values.extend_from_slice(&other.values);
    }

    #[inline]
    pub(crate) fn push(&mut self, entries: impl Iterator<Item = (u32, E)>) {
        self.columns.push(entries.map(|(column, value)| {
            self.values.push(value);
            column
        }));
    }

    #[inline]
    pub(crate) fn get(&self, k: usize, lead: Option<u32>) -> Row<'_, E> {
        let range = self.columns.starts[k]..self.columns.starts[k + 1];
        Row { lead, columns: &self.columns.items[range.clone()], values: &self.values[range] }
    }
}

impl<E: Clone + Send + Sync> Rows<E> {
    /// Rows of these lengths, whose columns and values `fill` writes. `filler` is any value.
    pub(crate) fn tabulate(
        lengths: impl Iterator<Item = usize>,
        filler: E,
        fill: impl Fn(usize, &mut [u32], &mut [E]) + Sync,
    ) -> Self {
        let starts = partial_sums(lengths);
        let (entries, parts) = (starts[starts.len() - 1], shares(&starts));
        let (mut items, mut values) = (blank(0, entries), blank(filler, entries));
        let slices = cut(&mut items, &starts, &parts).into_iter().zip(cut(&mut values, &starts, &parts));
        parallel::run(parts.iter().zip(slices), MOVE_COST * entries as f64, |(rows, (items, values))| {
            for i in rows.clone() {
                let places = starts[i] - starts[rows.start]..starts[i + 1] - starts[rows.start];
                fill(i, &mut items[places.clone()], &mut values[places]);
            }
        });
        Self { columns: Lists { starts, items }, values }
    }

    /// [`Self::tabulate`], where the entries of each row are given one by one.
    pub(crate) fn of_entries<I: Iterator<Item = (u32, E)>>(
        lengths: impl Iterator<Item = usize>,
        filler: E,
        entries: impl Fn(usize) -> I + Sync,
    ) -> Self {
        Self::tabulate(lengths, filler, |i, columns, values| {
            let mut places = columns.iter_mut().zip(values);
            entries(i).for_each(|entry| {
                if let Some((column, value)) = places.next() {
                    (*column, *value) = entry;
                }
            });
        })
    }

    /// The rows of all parts in turn. Each part is freed as soon as it is moved.
    pub(crate) fn stacked(parts: Vec<Self>, filler: E) -> Self {
        let starts = partial_sums(parts.iter().flat_map(|part| part.columns.lengths()));
        let entries = starts[starts.len() - 1];
        let (mut items, mut values) = (blank(0, entries), blank(filler, entries));
        let mut rest = (&mut items[..], &mut values[..]);
        let places = parts.into_iter().filter_map(|part| {
            Some((rest.0.split_off_mut(..part.values.len())?, rest.1.split_off_mut(..part.values.len())?, part))
        });
        parallel::run(places, MOVE_COST * entries as f64, |(items, values, mut part)| {
            items.copy_from_slice(&part.columns.items);
            values.swap_with_slice(&mut part.values);
        });
        Self { columns: Lists { starts, items }, values }
    }

    /// Copies of some rows.
    pub(crate) fn copies(rows: &[(&[u32], &[E])], filler: E) -> Self {
        Self::tabulate(rows.iter().map(|row| row.0.len()), filler, |i, columns, values| {
            columns.copy_from_slice(rows[i].0);
            values.clone_from_slice(rows[i].1);
        })
    }

    /// The `count` rows in which an entry of row `i` and column `j` stands in row `row(j)` and column `column(i)`.
    pub(crate) fn transposed(
        &self,
        count: usize,
        row: impl Fn(u32) -> u32 + Sync,
        column: impl Fn(usize) -> u32 + Sync,
        filler: E,
    ) -> Self {
        let entries = self.values.len();
        let (mut items, mut values) = (blank(0, entries), blank(filler, entries));
        if let Some(deal) = Deal::new(&self.columns, count, &row) {
            let cursors = deal.cursors(&mut items).into_iter().zip(deal.cursors(&mut values));
            parallel::run(deal.parts.iter().zip(cursors), deal.cost, |(rows, (mut items, mut values))| {
                for (i, place) in self.columns.places(rows.clone()) {
                    let k = row(self.columns.items[place]) as usize;
                    put(&mut items[k], column(i));
                    put(&mut values[k], self.values[place].clone());
                }
            });
            return Self { columns: Lists { starts: deal.starts, items }, values };
        }
        let mut starts = cursors(count, self.columns.items.iter().map(|&j| row(j)));
        for i in 0..self.columns.len() {
            for (j, value) in self.get(i, None).tail() {
                let next = &mut starts[row(j) as usize + 1];
                (items[*next], values[*next]) = (column(i), value.clone());
                *next += 1;
            }
        }
        starts.pop();
        Self { columns: Lists { starts, items }, values }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Rows of very different lengths, some empty, with enough entries for several tasks.
    #[test]
    fn all_threads_write_what_one_writes() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut rows = Rows::new();
        for length in (0..3000).map(|i| [0, 400, 7, 0, 90][i % 5]) {
            rows.push((0..length).map(|_| (random.u32(..150), random.u64(..))));
        }
        let mut expected = vec![Vec::new(); 151];
        for i in 0..rows.columns.len() {
            rows.get(i, None).tail().for_each(|(j, x)| expected[j as usize].push((i as u32, *x)));
        }
        for threads in [1, 2, 5] {
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
                assert_eq!(Deal::new(&rows.columns, 151, &|j| j).is_some(), threads > 1);
                let transposed = rows.transposed(151, |j| j, |i| i as u32, 0);
                let listed = rows.columns.by_number(151, (0, 0), |i, place| (i as u32, rows.values[place]));
                for (j, expected) in expected.iter().enumerate() {
                    assert!(transposed.get(j, None).tail().map(|(i, x)| (i, *x)).eq(expected.iter().copied()));
                    assert_eq!(listed.get(j), expected);
                }
                let halves = [0..100, 100..151].map(|part| {
                    let rows: Vec<_> =
                        part.map(|j| transposed.get(j, None)).map(|row| (row.columns, row.values)).collect();
                    Rows::copies(&rows, 0)
                });
                assert_eq!(Rows::stacked(halves.into(), 0), transposed);
                let lengths = || expected.iter().map(Vec::len);
                assert_eq!(Rows::of_entries(lengths(), 0, |j| expected[j].iter().copied()), transposed);
                assert_eq!(Lists::tabulate(lengths(), (0, 0), |j, list| list.copy_from_slice(&expected[j])), listed);
            });
        }
    }
}
