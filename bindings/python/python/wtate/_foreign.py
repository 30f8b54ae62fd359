"""Reads the numbers and polynomials of Python, SymPy and Sage, exactly or not at all.

Neither system is imported unless one of its objects arrives.
"""

import functools
import numbers
import operator
from collections.abc import Iterable, Iterator, Sequence, Set, ValuesView
from typing import Any, NamedTuple

from . import _native
from ._errors import InputError

# A numerator and a denominator, or in GF(q) a list of the coordinates in the powers of the generator.
Coefficient = tuple[int, int] | list[int]
# The exponents and the coefficient.
Term = tuple[list[int], Coefficient]


class Field(NamedTuple):
    """A field of the library. `polynomial` is that of the generator of GF(q), from the constant on, or else empty."""

    name: str
    characteristic: int
    polynomial: list[int]

    @classmethod
    def named(cls, name: str) -> "Field":
        return cls(*_native.describe_field(name))

    def reads(self, other: "Field") -> bool:
        """Whether the numbers of the other field have a meaning in this one."""
        return other.characteristic in (0, self.characteristic) and other.polynomial in ([], self.polynomial)


def system(value: object) -> str:
    """The top-level package that defines the type of a value."""
    return type(value).__module__.partition(".")[0]


def fraction(value: Any) -> tuple[int, int]:
    """The numerator and the denominator of an exact rational number."""
    if not isinstance(value, numbers.Rational):
        raise InputError(f"{value!r} is not an exact number\nhelp: write an integer, or a fractions.Fraction")
    # In Sage these two are methods.
    parts: Any = (value.numerator, value.denominator)
    top, bottom = (operator.index(part() if callable(part) else part) for part in parts)
    return top, bottom


@functools.lru_cache(maxsize=16)
def sage_field(base: Any) -> Field:
    """The field for Sage's ZZ, QQ, GF(q) or Zmod(p), with the same generator. Other rings are refused."""
    from sage.rings.finite_rings.finite_field_base import FiniteField
    from sage.rings.integer_ring import ZZ
    from sage.rings.number_field.number_field_base import NumberField
    from sage.rings.rational_field import QQ

    p = int(base.characteristic())
    if base is ZZ or base is QQ or (p > 0 and base.is_finite() and base.order() == p):
        return Field.named(str(p))
    if isinstance(base, NumberField):
        raise InputError(f"the coefficients lie in {base}, and number fields are not supported")
    if not isinstance(base, FiniteField):
        raise InputError(f"the coefficients lie in {base}, but must lie in ZZ, QQ or a finite field")
    generator = base.variable_name()
    terms = "+".join(f"{int(c)}*{generator}^{k}" for k, c in enumerate(base.modulus().list()))
    given = Field.named(f"GF(ZZ/{p}[{generator}]/({terms}))")
    try:
        conway = Field.named(f"GF({base.order()},Variable=>{generator})")
    except InputError:
        return given
    return conway if conway.polynomial == given.polynomial else given


def is_sage_polynomial_ring(ring: object) -> bool:
    if system(ring) != "sage":
        return False
    from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
    from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative

    return isinstance(ring, (MPolynomialRing_base, PolynomialRing_commutative))


def members(values: Any) -> list[Any]:
    """The members of a collection, the generators of a Sage ideal, or a single polynomial, as a list."""
    # Only known collections are opened, because many polynomials iterate over their coefficients.
    collections: Any = (Sequence, Set, Iterator, ValuesView)
    if system(values) == "sage":
        from sage.rings.ideal import Ideal_generic
        from sage.structure.element import Matrix, Vector

        if isinstance(values, Ideal_generic):
            return list(values.gens())
        collections += (Matrix, Vector)
    elif system(values) == "sympy":
        import sympy

        collections += (sympy.MatrixBase, sympy.Tuple, sympy.GroebnerBasis)
    elif system(values) == "numpy":
        import numpy

        collections += (numpy.ndarray,)
    return list(values) if isinstance(values, collections) and not isinstance(values, (str, bytes)) else [values]


def rows(matrix: Any) -> list[list[Any]]:
    """The rows of a list of lists, or of a matrix of NumPy, SymPy or Sage."""
    listed = members(matrix.tolist() if hasattr(matrix, "tolist") else matrix)
    found = [members(row) for row in listed]
    if any(len(entries) == 1 and entries[0] is row for row, entries in zip(listed, found, strict=True)):
        raise InputError("a matrix is a list of rows, and each row is a list")
    for i, row in enumerate(found):
        if len(row) != len(found[0]):
            raise InputError(f"row {i} has {len(row)} entries, but row 0 has {len(found[0])}")
    return found


def polynomial(value: Any, names: Sequence[str], field: Field) -> str | list[Term]:
    """Text as it is, and anything else as its terms. Variables are matched with `names` by name."""
    if isinstance(value, str):
        return value
    if isinstance(value, numbers.Number):
        return [([0] * len(names), fraction(value))]
    reader = {"sympy": _from_sympy, "sage": _from_sage}.get(system(value))
    if reader is None:
        raise InputError(f"{value!r} is not a polynomial\nhelp: give a string, or a polynomial of SymPy or Sage")
    own_names, own, terms = reader(value)
    if not field.reads(own):
        raise InputError(
            f"{value} lies over {own.name}, of characteristic {own.characteristic}, but the ring over {field.name}"
        )
    if len(set(own_names)) < len(own_names):
        raise InputError(f"two different variables in {value} have the same name")
    places = {name: k for k, name in enumerate(names)}
    return [(_placed(exponents, own_names, places), coefficient) for exponents, coefficient in terms]


def _placed(exponents: Iterable[int], names: list[str], places: dict[str, int]) -> list[int]:
    placed = [0] * len(places)
    for name, exponent in zip(names, exponents, strict=True):
        if exponent != 0:
            if name not in places:
                raise InputError(f"{name} is not a variable of the ring, which has {', '.join(places)}")
            placed[places[name]] = int(exponent)
    return placed


# The names of the variables, the field, and the exponents and the coefficient of each term.
Reading = tuple[list[str], Field, list[tuple[Iterable[int], Coefficient]]]


def _from_sympy(value: Any) -> Reading:
    import sympy

    if isinstance(value, sympy.polys.rings.PolyElement):
        value = sympy.Poly.from_dict(dict(value), *value.ring.symbols, domain=value.ring.domain)
    if not isinstance(value, (sympy.Poly, sympy.Expr)):
        raise InputError(f"{value} is not a polynomial")
    characteristic = int(value.domain.characteristic()) if isinstance(value, sympy.Poly) else 0
    expression = value.as_expr()
    symbols = sorted(expression.free_symbols, key=str)
    # A `Poly` needs a generator even if it is constant.
    generators = symbols or [sympy.Dummy()]
    usable = all(symbol.is_commutative for symbol in symbols) and not expression.has(sympy.Float)
    expanded = expression.as_poly(*generators) if usable else None
    if expanded is None or not (expanded.domain.is_ZZ or expanded.domain.is_QQ):
        raise InputError(f"{value} is not a polynomial with exact rational coefficients")
    names, field = [symbol.name for symbol in generators], Field.named(str(characteristic))
    return names, field, [(exponents, fraction(c)) for exponents, c in expanded.terms()]


def _from_sage(value: Any) -> Reading:
    from sage.rings.finite_rings.finite_field_base import FiniteField

    ring = value.parent() if hasattr(value, "parent") else None
    if isinstance(ring, FiniteField):
        return [], sage_field(ring), [([], _sage_coefficient(value, sage_field(ring)))]
    if ring is None or not is_sage_polynomial_ring(ring):
        raise InputError(f"{value} is not an element of a polynomial ring")
    field = sage_field(ring.base_ring())
    terms: list[tuple[Iterable[int], Coefficient]] = [
        (key if isinstance(key, Iterable) else [key], _sage_coefficient(coefficient, field))
        for key, coefficient in value.dict().items()
    ]
    return list(ring.variable_names()), field, terms


def _sage_coefficient(value: Any, field: Field) -> Coefficient:
    if field.polynomial:
        return [int(c) for c in value.polynomial().list()]
    return fraction(int(value) if field.characteristic else value)
