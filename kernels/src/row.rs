//! A sparse row that borrows its entries.

use crate::Error;

/// The borrowed row `e_lead + Σ values[k] · e_columns[k]`. Rows may share their arrays.
#[derive(Debug)]
pub struct Row<'a, E> {
    /// A column that holds a 1, besides the listed entries.
    pub lead: Option<u32>,
    /// The columns of the entries, in any order. Repeated columns are summed.
    pub columns: &'a [u32],
    /// Their values, which may be zero.
    pub values: &'a [E],
}

impl<E> Clone for Row<'_, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Copy for Row<'_, E> {}

impl<'a, E> Row<'a, E> {
    /// The entries other than the lead.
    #[inline]
    pub(crate) fn tail(self) -> impl Iterator<Item = (u32, &'a E)> + Clone {
        self.columns.iter().copied().zip(self.values)
    }

    /// Whether the columns ascend.
    pub(crate) fn is_ascending(&self) -> bool {
        self.columns.iter().zip(self.columns.iter().skip(1)).fold(true, |ascending, (a, b)| ascending & (a <= b))
    }

    /// Fails unless the row has a value for each column, and its tail lies in `first..columns`.
    pub(crate) fn check(&self, first: u32, columns: usize) -> Result<(), Error> {
        let span = (columns as u32).saturating_sub(first);
        let inside = self.columns.iter().fold(true, |inside, j| inside & (j.wrapping_sub(first) < span));
        if inside && self.columns.len() == self.values.len() && self.lead.is_none_or(|j| (j as usize) < columns) {
            return Ok(());
        }
        Err(Error::Shape(match self.columns.iter().chain(&self.lead).find(|&&j| j as usize >= columns) {
            Some(j) => format!("a row has an entry in column {j}, and there are {columns} columns"),
            None if inside => format!("a row has {} columns and {} values", self.columns.len(), self.values.len()),
            None => format!("the pivot row with lead {} has an entry that is not to the right of it", first - 1),
        }))
    }
}
