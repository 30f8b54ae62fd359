//! A contraction of a complex of cones onto its homology: maps i, p and h with
//!
//! ```text
//!     p i = 1,    1 − i p = d h + h d,    h h = 0,    h i = 0,    p h = 0.
//! ```
//!
//! They come from a basis of chains in which each cone leads one element: a boundary b = d c, such a chain c, or
//! a cycle z that stands for a class. Then h b = c and p z is the class of z, and h and p are 0 on the rest.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::members;
use crate::Field;

/// A combination of cones or of classes, ascending.
pub(crate) type Chain<F> = Vec<(u64, <F as Field>::Element)>;

/// The element of the basis that a cone leads, with coefficient 1.
#[derive(Debug)]
enum Element<F: Field> {
    Boundary { boundary: Chain<F>, of: Chain<F> },
    Filling(Chain<F>),
    Cycle(Chain<F>),
}

/// The images of one cone.
#[derive(Debug)]
pub(crate) struct Images<F: Field> {
    /// p, with the classes by their numbers.
    pub projection: Chain<F>,
    /// h.
    pub homotopy: Chain<F>,
}

#[derive(Debug)]
pub(crate) struct Contraction<F: Field> {
    field: F,
    cones: Vec<u64>,
    basis: Vec<Element<F>>,
    /// The cones that lead the cycles.
    classes: Vec<u64>,
    images: Vec<OnceLock<Images<F>>>,
}

/// A chain under construction.
struct Sum<'a, F: Field> {
    field: &'a F,
    terms: BTreeMap<u64, F::Element>,
}

impl<'a, F: Field> Sum<'a, F> {
    fn new(field: &'a F, terms: impl IntoIterator<Item = (u64, F::Element)>) -> Self {
        Sum { field, terms: terms.into_iter().collect() }
    }

    fn lead(&self) -> Option<(u64, F::Element)> {
        self.terms.last_key_value().map(|(&cone, value)| (cone, value.clone()))
    }

    fn add(&mut self, factor: &F::Element, chain: &Chain<F>) {
        let Sum { field, terms } = self;
        for (cone, value) in chain {
            let sum = terms.entry(*cone).or_insert_with(|| field.zero());
            *sum = field.add(sum, &field.mul(factor, value));
            if field.is_zero(sum) {
                terms.remove(cone);
            }
        }
    }

    fn scaled(&self, factor: &F::Element) -> Chain<F> {
        self.terms.iter().map(|(&cone, value)| (cone, self.field.mul(factor, value))).collect()
    }

    fn finish(self) -> Chain<F> {
        self.terms.into_iter().collect()
    }
}

fn boundary<F: Field>(field: &F, cone: u64) -> Sum<'_, F> {
    let signs = [field.one(), field.integer(-1)].into_iter().cycle();
    Sum::new(field, members(cone).map(|ray| cone ^ 1 << ray).zip(signs))
}

impl<F: Field> Contraction<F> {
    /// The cones ascend, and hold the faces of each of them.
    pub(super) fn new(field: &F, cones: Vec<u64>) -> Self {
        let mut basis: Vec<Element<F>> = Vec::with_capacity(cones.len());
        for &cone in &cones {
            // Throughout, image = d chain. Earlier boundaries reduce it until it is 0 or has a new lead.
            let (mut chain, mut image) = (Sum::new(field, [(cone, field.one())]), boundary(field, cone));
            let element = loop {
                let Some((lead, value)) = image.lead() else { break Element::Cycle(chain.finish()) };
                let led = &mut basis[place(&cones, lead)];
                if let Element::Boundary { boundary, of } = led {
                    image.add(&field.neg(&value), boundary);
                    chain.add(&field.neg(&value), of);
                } else {
                    // The cycle that this cone led has turned out to be a boundary.
                    let unit = field.inverse(&value).unwrap_or_else(|| field.one());
                    *led = Element::Boundary { boundary: image.scaled(&unit), of: chain.scaled(&unit) };
                    break Element::Filling(chain.finish());
                }
            };
            basis.push(element);
        }
        let leads_cycle = |(&cone, element): (&u64, &Element<F>)| matches!(element, Element::Cycle(_)).then_some(cone);
        let classes = cones.iter().zip(&basis).filter_map(leads_cycle).collect();
        let images = cones.iter().map(|_| OnceLock::new()).collect();
        Contraction { field: field.clone(), cones, basis, classes, images }
    }

    /// For each class, the number of rays in the cones that make it up.
    pub fn class_sizes(&self) -> impl ExactSizeIterator<Item = usize> {
        self.classes.iter().map(|cone| cone.count_ones() as usize)
    }

    /// i of a class.
    pub fn cycle(&self, class: usize) -> &[(u64, F::Element)] {
        self.element(self.classes[class])
    }

    fn element(&self, lead: u64) -> &Chain<F> {
        let (Element::Boundary { boundary: chain, .. } | Element::Filling(chain) | Element::Cycle(chain)) =
            &self.basis[place(&self.cones, lead)];
        chain
    }

    /// p and h of a cone of the complex, from its expansion in the basis.
    pub fn images(&self, cone: u64) -> &Images<F> {
        self.images[place(&self.cones, cone)].get_or_init(|| {
            let field = &self.field;
            let mut rest = Sum::new(field, [(cone, field.one())]);
            let (mut projection, mut homotopy) = (Sum::new(field, []), Sum::new(field, []));
            while let Some((lead, value)) = rest.lead() {
                rest.add(&field.neg(&value), self.element(lead));
                match &self.basis[place(&self.cones, lead)] {
                    Element::Boundary { of, .. } => homotopy.add(&value, of),
                    Element::Cycle(_) => {
                        let class = place(&self.classes, lead) as u64;
                        projection.terms.insert(class, value);
                    }
                    Element::Filling(_) => {}
                }
            }
            Images { projection: projection.finish(), homotopy: homotopy.finish() }
        })
    }
}

/// The place of a cone in an ascending list that holds it.
fn place(cones: &[u64], cone: u64) -> usize {
    cones.partition_point(|&other| other < cone)
}

#[cfg(test)]
mod tests {
    use super::super::{faces::Faces, set_of};
    use super::*;
    use crate::{Context, PrimeField};

    /// The real projective plane on six vertices, which has homology only in characteristic 2.
    #[test]
    fn the_identity_less_the_projection_is_null_homotopic() {
        let triangles = [12, 23, 34, 45, 15, 124, 235, 134, 245, 135].map(|n| vec![n / 100, n / 10 % 10, n % 10]);
        let context = Context::default();
        let cones = Faces::new(6, &triangles, &context).unwrap().cones;
        assert!(cones.contains(&set_of([0, 1, 2])) && cones.len() == 32);
        for (p, sizes) in [(2, vec![2, 3]), (3, vec![])] {
            let field = PrimeField::new(p).unwrap();
            let contraction = Contraction::new(&field, cones.clone());
            assert_eq!(contraction.class_sizes().collect::<Vec<_>>(), sizes);
            for &cone in &cones {
                let (images, mut sum) = (contraction.images(cone), Sum::new(&field, []));
                images
                    .projection
                    .iter()
                    .for_each(|(class, c)| sum.add(c, &contraction.cycle(*class as usize).to_vec()));
                images.homotopy.iter().for_each(|(larger, c)| sum.add(c, &boundary(&field, *larger).finish()));
                for (face, c) in boundary(&field, cone).finish() {
                    sum.add(&c, &contraction.images(face).homotopy);
                }
                assert_eq!(sum.finish(), [(cone, field.one())]);
            }
        }
    }
}
