//! Values as Macaulay2 writes them: in two dimensions for `print`, and as source for `toString`.

mod layout;
mod polynomial;
mod source;

pub(crate) use layout::net;
pub(crate) use polynomial::{sum_net, sum_source};
pub(crate) use source::source;
