//! Cohomology tables.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use wtate::{Options, Space};

use crate::context::{Context, run};
use crate::module::Module;
use crate::pointers::required;
use crate::results::{narrow, render};
use crate::status::{Failure, Status, answer};

/// The twist j means the sheaf of M(j) on the weighted projective stack.
pub const WTATE_STACK: u32 = 0;
/// The twist j means the tensor product with O(j) on the variety Proj S.
pub const WTATE_VARIETY: u32 = 1;

/// The numbers h^i(F(j)) for a window of twists j.
pub struct Table(wtate::Table);

/// Computes the table for the twists from `lowest` to `highest`, both included.
/// `space` is WTATE_STACK or WTATE_VARIETY.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_table_compute(
    module: Option<&Module>,
    lowest: i64,
    highest: i64,
    space: u32,
    context: Option<&Context>,
    table: Option<&mut MaybeUninit<Box<Table>>>,
) -> Status {
    answer(table, || {
        let module = &required(module, "module")?.0;
        let space = match space {
            WTATE_STACK => Space::Stack,
            WTATE_VARIETY => Space::Variety,
            _ => return Err(Failure::input(format!("{space} is neither WTATE_STACK nor WTATE_VARIETY"))),
        };
        run(context, |context| {
            let options = Options::default().space(space).context(context);
            Ok(Box::new(Table(module.cohomology_with(lowest..=highest, &options)?)))
        })
    })
}

/// The number of rows: i runs from 0 to one less than the number of variables.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_table_rows(table: Option<&Table>, rows: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(rows, || Ok(required(table, "table")?.0.rows().len()))
}

/// h^i(F(twist)). A place outside the table gives WTATE_STATUS_INPUT, and a value past 64 bits WTATE_STATUS_LIMIT.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_table_get(
    table: Option<&Table>,
    i: usize,
    twist: i64,
    value: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(value, || {
        let entry = required(table, "table")?.0.get(i, twist);
        narrow(entry.ok_or_else(|| Failure::input(format!("the table has no h^{i} at twist {twist}")))?)
    })
}

/// The table with entries of any size, in the `format` "text", "json", "csv", "latex", "m2" or "svg".
/// Release the string with wtate_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_table_render(
    table: Option<&Table>,
    format: *const c_char,
    text: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    // SAFETY: the header asks for a string.
    answer(text, || unsafe { render(&required(table, "table")?.0, format) })
}

/// Releases a table.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_table_free(table: Option<Box<Table>>) {
    drop(table);
}
