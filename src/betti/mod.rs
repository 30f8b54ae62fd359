//! Free resolutions and what follows from them: Betti numbers, regularity and depth.

mod choose;
mod constructed;
mod corner;
mod entry;
mod frame;
pub(crate) mod koszul;
mod lifting;
mod multigraded;
mod proof;
mod routes;
mod scalars;
mod schreyer;
mod simplicial;
mod table;

pub use corner::Corner;
pub(crate) use frame::Frame;
pub(crate) use lifting::Lifting;
pub(crate) use schreyer::Schreyer;
pub(crate) use simplicial::Simplicial;
pub use table::Betti;
