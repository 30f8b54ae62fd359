//! The tables that a module or a sheaf keeps. One of them answers for each window that it covers.

use super::table::{Table, Unfinished};
use crate::base::options::Choices;
use crate::memo::Shelf;
use crate::{Error, Options, tuning};

/// Whole tables, each with the options that it was found under.
#[derive(Default)]
pub(super) struct Tables(Shelf<Choices, Table>);

impl Tables {
    /// The table in a window. If none covers it, `find` is told the width of the widest so far, and gives one that does.
    pub fn covering(
        &self,
        (lo, hi): (i64, i64),
        options: &Options,
        find: impl FnOnce(Option<i64>) -> Result<Table, Unfinished>,
    ) -> Result<Table, Unfinished> {
        options.context.check().map_err(Error::from)?;
        let Some(choices) = options.choices() else { return Ok(find(None)?.cut(lo, hi)) };
        let mut widest = None;
        let known = self.0.find(|asked, table| {
            if *asked != choices {
                return None;
            }
            widest = widest.max(Some(table.row(0).len() as i64));
            (table.twists().contains(&lo) && table.twists().contains(&hi)).then(|| table.cut(lo, hi))
        });
        if let Some(table) = known {
            return Ok(table);
        }
        let table = find(widest)?;
        let wanted = table.cut(lo, hi);
        self.0.keep(choices, table, tuning::KEPT_TABLES);
        Ok(wanted)
    }
}

/// A single twist or a second window may be one of many, so more is computed than was asked for.
///
/// For a module, high twists cost nothing more. With the depth grown by a factor each time, all runs together cost a few
/// times the last. `widest` is the widest table so far.
pub(super) fn widened((lo, hi): (i64, i64), widest: Option<i64>) -> (i64, i64) {
    let Some(widest) = widest else { return (lo, if lo == hi { hi + tuning::LEAST_TWISTS_ABOVE } else { hi }) };
    let reach = widest.min(tuning::MOST_TWISTS_ABOVE);
    let below = (reach / tuning::TWISTS_ABOVE_FOR_ONE_BELOW).max(tuning::LEAST_TWISTS_BELOW);
    (lo - below, hi + reach.max(tuning::LEAST_TWISTS_ABOVE))
}
