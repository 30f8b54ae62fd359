//! Cohomology over a box of twists, for rings with several gradings.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use wtate::Options;

use crate::context::{Context, run};
use crate::module::Module;
use crate::pointers::{array, required};
use crate::results::{narrow, render};
use crate::status::{Failure, Status, answer};

/// The numbers h^i(F(j)) for a box of twists j in Z^r.
pub struct BoxTable(wtate::BoxTable);

/// Computes the cohomology on the toric stack at the twists j with `lowest[k] <= j[k] <= highest[k]`. Both arrays have
/// `rank` entries, one for each grading of the ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_box_compute(
    module: Option<&Module>,
    lowest: *const i64,
    highest: *const i64,
    rank: usize,
    context: Option<&Context>,
    table: Option<&mut MaybeUninit<Box<BoxTable>>>,
) -> Status {
    answer(table, || {
        let module = &required(module, "module")?.0;
        if rank == 0 {
            return Err(Failure::input("the rank is 0, but a ring has at least one grading"));
        }
        // SAFETY: the header asks for arrays of this length.
        let (lowest, highest) = unsafe { (array(lowest, rank, "lowest")?, array(highest, rank, "highest")?) };
        let twists: Vec<_> = lowest.iter().zip(highest).map(|(&lo, &hi)| lo..=hi).collect();
        run(context, |context| {
            Ok(Box::new(BoxTable(module.cohomology_box_with(&twists, &Options::default().context(context))?)))
        })
    })
}

/// The number of rows: i runs from 0 to the dimension of the ambient space.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_box_rows(table: Option<&BoxTable>, rows: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(rows, || Ok(required(table, "table")?.0.rows().len()))
}

/// h^i(F(twist)), for a twist with `rank` entries. A place outside the box gives WTATE_STATUS_INPUT, and a value past 64
/// bits WTATE_STATUS_LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_box_get(
    table: Option<&BoxTable>,
    i: usize,
    twist: *const i64,
    rank: usize,
    value: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(value, || {
        // SAFETY: the header asks for an array of this length.
        let twist = unsafe { array(twist, rank, "twist") }?;
        let entry = required(table, "table")?.0.get(i, twist);
        narrow(entry.ok_or_else(|| Failure::input(format!("the box has no h^{i} at twist {twist:?}")))?)
    })
}

/// The box with entries of any size, in the `format` "text", "json", "csv", "latex" or "m2", or for two gradings "svg".
/// Release the string with wtate_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_box_render(
    table: Option<&BoxTable>,
    format: *const c_char,
    text: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    // SAFETY: the header asks for a string.
    answer(text, || unsafe { render(&required(table, "table")?.0, format) })
}

/// Releases a box.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_box_free(table: Option<Box<BoxTable>>) {
    drop(table);
}
