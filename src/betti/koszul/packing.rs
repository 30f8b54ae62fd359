//! A multidegree as one integer, so that adding and comparing degrees cost next to nothing.

use super::finest::Coordinate;

/// The coordinates of a degree, as the signed digits of a number. The heft is the highest, so keys sort by heft.
/// The key of a sum is the sum of the keys.
pub(super) type Key = i128;

#[derive(Clone, Debug)]
pub(super) struct Packing {
    /// The value of each digit, highest first.
    units: Vec<Key>,
    pub variables: Vec<Key>,
    pub generators: Vec<Key>,
}

impl Packing {
    /// For coordinates of which the first is the heft, and monomials at most `reach` above a generator in heft.
    /// There is none if such degrees, and their differences, would not fit in a key.
    pub fn new(coordinates: &[Coordinate], reach: i64) -> Option<Self> {
        let weights = &coordinates[0].variables;
        let reach = Key::from(reach) + weights.iter().copied().map(Key::from).sum::<Key>();
        let mut units: Vec<Key> = vec![1];
        for coordinate in coordinates.iter().rev() {
            let in_a_power = |(&degree, &weight): (&i64, &i64)| Key::from(degree).abs() * reach / Key::from(weight) + 1;
            let in_a_monomial = coordinate.variables.iter().zip(weights).map(in_a_power).max().unwrap_or(0);
            let in_a_generator = coordinate.generators.iter().map(|&degree| Key::from(degree).abs()).max().unwrap_or(0);
            units.push(units[units.len() - 1].checked_mul(4 * (in_a_monomial + in_a_generator) + 1)?);
        }
        units.pop();
        units.reverse();
        let mut packing = Packing { units, variables: Vec::new(), generators: Vec::new() };
        let keys = |part: fn(&Coordinate) -> &[i64]| -> Vec<Key> {
            let degree = |k: usize| coordinates.iter().map(|coordinate| part(coordinate)[k]).collect::<Vec<_>>();
            (0..part(&coordinates[0]).len()).map(|k| packing.pack(&degree(k))).collect()
        };
        (packing.variables, packing.generators) = (keys(|all| &all.variables), keys(|all| &all.generators));
        Some(packing)
    }

    pub fn pack(&self, degree: &[i64]) -> Key {
        degree
            .iter()
            .zip(&self.units)
            .fold(0, |key: Key, (&digit, unit)| key.wrapping_add(unit.wrapping_mul(digit.into())))
    }

    pub fn unpack(&self, mut key: Key) -> Vec<i64> {
        let digit = |unit: &Key| {
            let digit = (key + unit / 2).div_euclid(*unit);
            key -= digit * unit;
            digit as i64
        };
        self.units.iter().map(digit).collect()
    }

    pub fn heft(&self, key: Key) -> i64 {
        (key + self.units[0] / 2).div_euclid(self.units[0]) as i64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn coordinate(variables: [i64; 2]) -> Coordinate {
        Coordinate { variables: variables.into(), generators: vec![0] }
    }

    #[test]
    fn keys_add_and_sort_by_heft() {
        let packing = Packing::new(&[coordinate([1, 2]), coordinate([-7, 3])], 10).unwrap();
        let [x, y] = packing.variables[..] else { panic!() };
        assert_eq!(packing.unpack(10 * x), [10, -70]);
        assert_eq!(packing.unpack(10 * x - 5 * y), [0, -85]);
        assert!(packing.heft(9 * x) == 9 && 4 * y < 9 * x);
    }

    #[test]
    fn degrees_that_would_not_fit_are_refused() {
        let coordinates: Vec<_> = (0..5).map(|k| coordinate([1, 1 + k * 1_000_000])).collect();
        assert!(Packing::new(&coordinates[..2], 1 << 20).is_some() && Packing::new(&coordinates, 1 << 20).is_none());
    }
}
