//! Betti numbers and regularity.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use wtate::Options;

use crate::context::{Context, run};
use crate::module::Module;
use crate::pointers::required;
use crate::results::{narrow, render};
use crate::status::{Failure, Status, answer};

/// The graded Betti numbers of a module over its weighted polynomial ring.
pub struct Betti(wtate::Betti);

/// One nonzero Betti number.
#[repr(C)]
pub struct BettiEntry {
    /// The homological index.
    pub i: usize,
    /// The weighted degree.
    pub degree: i64,
    /// The dimension of Tor_i(M, k) in that degree.
    pub rank: u64,
}

/// Computes the Betti numbers.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_betti_compute(
    module: Option<&Module>,
    context: Option<&Context>,
    betti: Option<&mut MaybeUninit<Box<Betti>>>,
) -> Status {
    answer(betti, || {
        let module = &required(module, "module")?.0;
        run(context, |context| {
            let module = module.module(&context)?;
            Ok(Box::new(Betti(module.betti_with(&Options::default().context(context))?)))
        })
    })
}

/// How many Betti numbers are not 0. Only the zero module has none.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_betti_count(betti: Option<&Betti>, count: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(count, || Ok(required(betti, "betti")?.0.entries().len()))
}

/// The nonzero Betti number at `index`, in order of i and then of degree. A rank past 64 bits gives
/// WTATE_STATUS_LIMIT.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_betti_get(
    betti: Option<&Betti>,
    index: usize,
    entry: Option<&mut MaybeUninit<BettiEntry>>,
) -> Status {
    answer(entry, || {
        let entries = required(betti, "betti")?.0.entries();
        let missing = || Failure::input(format!("there is no Betti number {index} among {}", entries.len()));
        let (i, degree, rank) = entries.get(index).ok_or_else(missing)?;
        Ok(BettiEntry { i: *i, degree: *degree, rank: narrow(rank)? })
    })
}

/// The weighted Castelnuovo-Mumford regularity. The zero module has none, and gives WTATE_STATUS_INPUT.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_betti_regularity(betti: Option<&Betti>, regularity: Option<&mut MaybeUninit<i64>>) -> Status {
    answer(regularity, || {
        required(betti, "betti")?.0.regularity().ok_or_else(|| Failure::input("the zero module has no regularity"))
    })
}

/// The Betti numbers, of any size, in the `format` "text", "json", "csv", "latex" or "m2".
/// Release the string with wtate_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wtate_betti_render(
    betti: Option<&Betti>,
    format: *const c_char,
    text: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    // SAFETY: the header asks for a string.
    answer(text, || unsafe { render(&required(betti, "betti")?.0, format) })
}

/// Releases Betti numbers.
#[unsafe(no_mangle)]
pub extern "C" fn wtate_betti_free(betti: Option<Box<Betti>>) {
    drop(betti);
}
