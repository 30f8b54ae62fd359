//! A copy of a sheaf that knows nothing of the work done on the original, from which a result is verified.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Expression, Node, Sheaf};
use crate::{Field, Homomorphism, Options, QuotientRing, Subquotient};

impl<F: Field> Sheaf<F> {
    /// The sheaf to ask under some options. To verify a result, it is a copy that knows nothing.
    pub(crate) fn asked_with(&self, options: &Options) -> Self {
        if !options.verify {
            return self.clone();
        }
        Copier { rings: Vec::new(), visited: FxHashMap::default() }.sheaf(self)
    }
}

/// One walk through an expression. A part that occurs twice is copied once.
struct Copier<F: Field> {
    rings: Vec<QuotientRing<F>>,
    visited: FxHashMap<*const Node<F>, Sheaf<F>>,
}

impl<F: Field> Copier<F> {
    fn ring(&mut self, ring: &QuotientRing<F>) -> QuotientRing<F> {
        if let Some(copy) = self.rings.iter().find(|copy| *copy == ring) {
            return copy.clone();
        }
        let copy = ring.fresh();
        self.rings.push(copy.clone());
        copy
    }

    fn module(&mut self, module: &Subquotient<F>) -> Subquotient<F> {
        module.fresh_over(&self.ring(module.ring()))
    }

    fn map(&mut self, map: &Homomorphism<F>) -> Homomorphism<F> {
        Homomorphism::assemble(self.module(map.target()), self.module(map.source()), map.matrix().clone())
    }

    fn sheaf(&mut self, sheaf: &Sheaf<F>) -> Sheaf<F> {
        use Expression::*;
        if let Some(copy) = self.visited.get(&Arc::as_ptr(&sheaf.0)) {
            return copy.clone();
        }
        let expression = match sheaf.expression() {
            Module(module) => Module(self.module(module)),
            Kernel(map) => Kernel(self.map(map)),
            Homology { after, before } => Homology { after: self.map(after), before: self.map(before) },
            of_ring @ (Forms(_) | Tangent | Canonical | Normal | Conormal) => of_ring.clone(),
            Twist(inner, degree) => Twist(self.sheaf(inner), degree.clone()),
            Sum(_) => Sum(sheaf.summands().into_iter().map(|part| self.sheaf(part)).collect()),
            Tensor(left, right) => Tensor(self.sheaf(left), self.sheaf(right)),
            TensorPower(inner, n) => TensorPower(self.sheaf(inner), *n),
            Dual(inner) => Dual(self.sheaf(inner)),
            Hom(from, to) => Hom(self.sheaf(from), self.sheaf(to)),
            Ext(i, from, to) => Ext(*i, self.sheaf(from), self.sheaf(to)),
            Exterior(inner, p) => Exterior(self.sheaf(inner), *p),
            Symmetric(inner, p) => Symmetric(self.sheaf(inner), *p),
            Schur(inner, columns) => Schur(self.sheaf(inner), columns.clone()),
            Restriction(inner) => Restriction(self.sheaf(inner)),
            Pruned(inner) => Pruned(self.sheaf(inner)),
            PushForward(inner) => PushForward(self.sheaf(inner)),
        };
        let copy = Sheaf::node(&self.ring(sheaf.ring()), expression);
        self.visited.insert(Arc::as_ptr(&sheaf.0), copy.clone());
        copy
    }
}
