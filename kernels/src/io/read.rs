//! The entries of a Matrix Market or SMS file, read in parallel pieces.

use std::cmp::Ordering;

use super::header::{Header, Layout, Symmetry};
use super::scanner::{Integer, Scanner, quoted};
use crate::{Context, Error, Field, SparseMatrix, Stop, parallel};

/// The bytes in one piece of the file.
const PIECE: usize = 1 << 18;
/// Rough cycles to put an entry into its row.
const ASSEMBLY_COST: f64 = 50.0;

/// Reads a Matrix Market or SMS file of integers, as [`decode`](super::decode) decodes it, into a matrix over `field`.
///
/// Repeated entries are summed. A malformed file gives [`Error::Syntax`], and a header that declares far more
/// rows or columns than the file could use gives [`Error::Limit`].
pub fn read_matrix<F: Field>(field: F, bytes: &[u8], context: &Context) -> Result<SparseMatrix<F>, Error> {
    let (rows, columns, mut pieces) = read_integers(bytes, context)?;
    let count: usize = pieces.iter().map(Vec::len).sum();
    context.reserve(8 * rows + count * size_of::<(usize, usize, F::Element)>())?;
    let element = |value: &Integer| match value {
        Integer::Small(n) => field.integer(*n),
        Integer::Big(n) => field.big_integer(n),
    };
    if !pieces.iter().flatten().is_sorted_by_key(|entry| entry.row) {
        let triplet = |entry: Entry| (entry.row as usize, entry.column as usize, element(&entry.value));
        return SparseMatrix::from_triplets(field.clone(), rows, columns, pieces.into_iter().flatten().map(triplet));
    }
    // A task takes the rows that begin in its piece.
    pieces.retain(|piece| !piece.is_empty());
    let mut starts = vec![0];
    starts.extend(pieces.iter().map(|piece| piece[piece.len() - 1].row + 1));
    starts.push(rows as u32);
    let parts = parallel::map(starts.windows(2).enumerate(), ASSEMBLY_COST * count as f64, |(k, own)| {
        let mut part = SparseMatrix::new(field.clone(), columns);
        if own[0] < own[1] {
            part.reserve((own[1] - own[0]) as usize, pieces.get(k).map_or(0, Vec::len));
            let mut entries = pieces[k..].iter().flatten().skip_while(|entry| entry.row < own[0]).peekable();
            for i in own[0]..own[1] {
                let row = std::iter::from_fn(|| entries.next_if(|entry| entry.row == i));
                part.push_row(row.map(|entry| (entry.column, element(&entry.value))));
            }
        }
        context.check().map(|()| part)
    })?;
    drop(pieces);
    Ok(SparseMatrix::stack(parts).unwrap_or_else(|| SparseMatrix::new(field, columns)))
}

struct Entry {
    row: u32,
    column: u32,
    value: Integer,
}

/// The rows, the columns, and all entries in pieces.
fn read_integers(bytes: &[u8], context: &Context) -> Result<(usize, usize, Vec<Vec<Entry>>), Error> {
    let text = super::decode(bytes);
    let header = Header::read(&text)?;
    context.reserve(2 * text.len())?;
    let mut rest = header.body;
    let pieces = std::iter::from_fn(|| {
        let (start, bytes) = (rest.offset, rest.text.as_bytes());
        rest.offset = (start + PIECE..bytes.len()).find(|&k| bytes[k] == b'\n').unwrap_or(bytes.len());
        (start < rest.offset).then(|| Scanner { text: &rest.text[..rest.offset], offset: start })
    });
    let read = |piece| context.check().map(|()| header.read_entries(piece));
    let pieces = parallel::map::<_, _, Stop>(pieces, 8.0 * text.len() as f64, read)?;
    // The first error in the file is reported, whichever thread met it.
    let mut pieces = pieces.into_iter().collect::<Result<Vec<_>, _>>()?;

    let count = pieces.iter().map(Vec::len).sum::<usize>() as u64;
    if let Some(declared) = header.entries.filter(|&declared| declared != count) {
        let cause = format!("the header calls for {declared} entries, and the file has {count}");
        return Err(header.line_of_entry(declared.min(count) as usize).error(cause));
    }
    if header.layout == Layout::Array {
        header.place_array(&mut pieces);
    }
    if header.symmetry != Symmetry::General {
        let mirrored = header.mirror(&pieces)?;
        pieces.push(mirrored);
    }
    Ok((header.rows, header.columns, pieces))
}

impl Header<'_> {
    fn read_entries(&self, mut scanner: Scanner) -> Result<Vec<Entry>, Error> {
        let form = match self.layout {
            Layout::Coordinate => "ROW COLUMN VALUE",
            Layout::Pattern => "ROW COLUMN",
            Layout::Array => "VALUE",
        };
        let index = |scanner: &mut Scanner, size: usize, what: &str| match scanner.count(form)? {
            (_, index) if (1..=size as u64).contains(&index) => Ok(index as u32 - 1),
            (mut start, _) => {
                let (start, word) = start.word();
                Err(start.error(format!(
                    "{what} {} is out of range: the {what}s are numbered from 1 to {size}",
                    quoted(word)
                )))
            }
        };
        let mut entries = Vec::with_capacity(scanner.rest().len() / 12);
        while scanner.find_line() {
            let mut ahead = scanner;
            if self.layout == Layout::Coordinate
                && let Some((row @ 1.., column @ 1.., value)) = ahead.plain_line()
                && row <= self.rows as u64
                && column <= self.columns as u64
            {
                entries.push(Entry { row: row as u32 - 1, column: column as u32 - 1, value: Integer::Small(value) });
                scanner = ahead;
                continue;
            }
            let (row, column) = match self.layout {
                Layout::Array => (0, 0),
                _ => (index(&mut scanner, self.rows, "row")?, index(&mut scanner, self.columns, "column")?),
            };
            let value = if self.layout == Layout::Pattern { Integer::Small(1) } else { scanner.integer(form)? };
            scanner.end_line(form)?;
            entries.push(Entry { row, column, value });
        }
        Ok(entries)
    }

    /// Where entry `k` stands, or the end of the file.
    fn line_of_entry(&self, k: usize) -> Scanner<'_> {
        let mut scanner = self.body;
        for _ in 0..k {
            scanner.find_line();
            scanner.skip_line();
        }
        scanner.find_line();
        scanner
    }

    /// An array lists each column from the top, or with a symmetry from the diagonal or just below it.
    fn place_array(&self, pieces: &mut [Vec<Entry>]) {
        let top = |column| match self.symmetry {
            Symmetry::General => 0,
            Symmetry::Symmetric => column,
            Symmetry::Skew => column + 1,
        };
        let cells = (0..self.columns as u32).flat_map(|j| (top(j)..self.rows as u32).map(move |i| (i, j)));
        pieces.iter_mut().flatten().zip(cells).for_each(|(entry, cell)| (entry.row, entry.column) = cell);
    }

    /// The entries that the symmetry implies. Those listed must all be on one side of the diagonal, as otherwise
    /// the file may or may not hold both halves already.
    fn mirror(&self, pieces: &[Vec<Entry>]) -> Result<Vec<Entry>, Error> {
        let (mut mirrored, mut side, is_skew) = (Vec::new(), None, self.symmetry == Symmetry::Skew);
        for (k, Entry { row, column, value }) in pieces.iter().flatten().enumerate() {
            let cause = match row.cmp(column) {
                Ordering::Equal if !is_skew || matches!(value, Integer::Small(0)) => continue,
                Ordering::Equal => "a skew-symmetric matrix has zeros on its diagonal",
                ordering if ordering != *side.get_or_insert(ordering) => {
                    "there are entries on both sides of the diagonal; list one side only, or write `general` in the header"
                }
                _ => {
                    let sign = if is_skew { -1 } else { 1 };
                    let value = match value {
                        Integer::Small(n) if *n != i64::MIN => Integer::Small(n * sign),
                        Integer::Small(n) => Integer::Big(Box::new((i128::from(*n) * i128::from(sign)).into())),
                        Integer::Big(n) => Integer::Big(Box::new(&**n * sign)),
                    };
                    mirrored.push(Entry { row: *column, column: *row, value });
                    continue;
                }
            };
            return Err(self.line_of_entry(k).error(cause));
        }
        Ok(mirrored)
    }
}
