//! The built-in functions and operators: a table for each topic. `docs/language.md` lists them for users.
//!
//! A row converts its arguments and makes one call to the library. Whatever no row takes is refused by name.

mod arithmetic;
mod betti;
mod classes;
mod cohomology;
mod comparison;
mod complexes;
mod dispatch;
mod divisors;
mod fields;
mod hash_tables;
mod hilbert;
mod ideals;
mod integers;
mod iteration;
mod lists;
mod matrices;
mod modules;
mod numbers;
mod orders;
mod polynomials;
mod rings;
mod series;
mod sheaf_maps;
mod sheaves;
mod space;
mod substitution;
mod table;
mod text;
mod toric;
mod types;

pub(crate) use classes::is_type_name;
pub(crate) use dispatch::{call, is_builtin, is_question, names, signatures};
pub(crate) use hash_tables::{construct, store};
pub(crate) use polynomials::{sum_of_monomials, sum_of_scalars};
pub(crate) use rings::{split_name, subscripted};
