//! Dense products and sweeps on a GPU, modulo primes below 2^31.
//!
//! The host's memory always holds the truth. A job sends what it needs, and changes the host's rows only with results that have
//! arrived whole. So if the card fails or fills, the processor does what is left of that job, and nothing is lost.

mod card;
mod choice;
mod cuda;
mod device;
mod job;
mod matrix;
#[cfg(test)]
mod model;
mod sweep;
#[cfg(test)]
mod tests;
mod update;

pub(crate) use card::Card;
pub(crate) use choice::{Load, SOCKET, Socket};
pub(crate) use device::{Fault, View, WRITTEN_TOGETHER};
pub(crate) use job::{Job, Part};
pub(crate) use matrix::Factors;
pub(crate) use sweep::{Levels, Program, Vectors};
pub(crate) use update::Update;

use crate::PrimeField;

/// How an arithmetic with these words reaches a card.
pub(crate) struct Offload<W> {
    pub socket: &'static Socket,
    pub field: PrimeField,
    pub integer: fn(&W) -> i32,
    pub bytes: fn(&mut [W]) -> &mut [u8],
}
