//! Many short lists in one array.

use crate::Row;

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

    pub(crate) fn push(&mut self, list: impl Iterator<Item = T>) {
        self.items.extend(list);
        self.starts.push(self.items.len());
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

    pub(crate) fn append(&mut self, other: Self) {
        let offset = self.values.len();
        self.columns.starts.extend(other.columns.starts[1..].iter().map(|start| start + offset));
        self.columns.items.extend(other.columns.items);
        self.values.extend(other.values);
    }

    /// The `count` rows in which an entry of row `i` and column `j` stands in row `row(j)` and column `column(i)`.
    pub(crate) fn transposed(
        &self,
        count: usize,
        row: impl Fn(u32) -> u32,
        column: impl Fn(usize) -> u32,
        filler: E,
    ) -> Self
    where
        E: Clone,
    {
        let mut starts = cursors(count, self.columns.items.iter().map(|&j| row(j)));
        let (mut items, mut values) = (vec![0; self.values.len()], vec![filler; self.values.len()]);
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
