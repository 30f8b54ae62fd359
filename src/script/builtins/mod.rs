//! The built-in functions and operators: a table for each topic. `docs/language.md` lists them for users.
//!
//! A row converts its arguments and makes one call to the library. Whatever no row takes is refused by name.

mod affine;
mod arithmetic;
mod arrangements;
mod betti;
mod classes;
mod coefficients;
mod cohomology;
mod comparison;
mod complexes;
mod dispatch;
mod divisors;
mod fields;
mod graded_maps;
mod hash_tables;
mod hilbert;
mod ideals;
mod instances;
mod integers;
mod iteration;
mod keys;
mod laurent;
mod lists;
mod matrices;
mod methods;
mod modules;
mod mutable_matrices;
mod new_rings;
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
mod toric_maps;
mod types;

pub(crate) use classes::{christen_type, is_type_name};
pub(crate) use dispatch::{call, is_builtin, is_question, names, signatures};
pub(crate) use instances::{construct, store};
pub(crate) use methods::{install, overridden, with_own_forms};
pub(crate) use numbers::small;
pub(crate) use polynomials::{sum_of_monomials, sum_of_scalars};
pub(crate) use rings::{split_name, subscripted};
