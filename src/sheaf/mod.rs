//! Sheaves as the expressions that built them, and the maps between sheaves.

pub(crate) mod expression;
mod sheaf_map;

pub use expression::Sheaf;
pub use sheaf_map::SheafMap;
