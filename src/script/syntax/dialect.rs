//! Scripts for other systems, recognised once they have failed as Macaulay2.

use super::source::{Source, Span};
use crate::{Error, ErrorKind};

struct Dialect {
    name: &'static str,
    /// Whether a line, without its blanks, gives the system away.
    marks: fn(&str) -> bool,
    /// The ring and the ideal of the advice, in this system.
    example: &'static str,
}

fn contains_any(line: &str, marks: &[&str]) -> bool {
    marks.iter().any(|mark| line.contains(mark))
}

const DIALECTS: [Dialect; 4] = [
    Dialect {
        name: "Magma",
        marks: |line| contains_any(line, &[">:=", ":=PolynomialRing(", ":=ideal<", ":=Rationals(", ":=RationalField("]),
        example: "S<x,y,z> := PolynomialRing(GF(32003), [1,1,2]); I := ideal<S | x^4 + y^4 + z^2>;",
    },
    Dialect {
        name: "Oscar",
        marks: |line| line.starts_with("usingOscar") || line.contains("polynomial_ring("),
        example: "S, (x,y,z) = graded_polynomial_ring(GF(32003), [:x,:y,:z], [1,1,2]); I = ideal(S, [x^4 + y^4 + z^2])",
    },
    Dialect {
        name: "Sage",
        marks: |line| {
            contains_any(line, &[".<", "PolynomialRing(", "TermOrder(", ".ideal(", "sage:", "fromsage", "QQ['"])
        },
        example: "S.<x,y,z> = PolynomialRing(GF(32003), order=TermOrder('wdegrevlex', (1,1,2))); I = S.ideal(x^4 + y^4 + z^2)",
    },
    Dialect {
        name: "Singular",
        marks: |line| {
            let orders = [",dp;", ",lp;", ",Dp;", ",ds;", ",wp(", ",Wp(", "(dp,", ",dp)"];
            line.starts_with("LIB\"") || (line.starts_with("ring") && contains_any(line, &orders))
        },
        example: "ring S = 32003, (x,y,z), wp(1,1,2); ideal I = x4 + y4 + z2;",
    },
];

/// A better error for a script that is written for another system, or else the same error.
pub(crate) fn explain(error: Error, source: &Source) -> Error {
    if error.kind() != ErrorKind::Input || error.place().is_none() || error.is_raised() {
        return error;
    }
    let mut start = 0;
    for line in source.text().split('\n') {
        // Strings and comments are the script's own, and so is Macaulay2's `isPolynomialRing`.
        let code = line.split("--").next().unwrap_or_default().replace("isPolynomialRing", "");
        let code: String = code.split('"').step_by(2).collect::<Vec<_>>().join("\"");
        let packed: String = code.chars().filter(|c| !c.is_whitespace()).take(400).collect();
        if let Some(dialect) = DIALECTS.iter().find(|dialect| (dialect.marks)(&packed.replace("..<", ""))) {
            let error = Error::input(format!("this is {} syntax, but wtate reads Macaulay2", dialect.name)).with_help(format!(
                "in place of\n    {}\nwrite\n    S = ZZ/32003[x,y,z, Degrees => {{1,1,2}}]; I = ideal(x^4 + y^4 + z^2)",
                dialect.example
            ));
            return source.locate(error, Span::new(start, start + line.len()));
        }
        start += line.len() + 1;
    }
    error
}
