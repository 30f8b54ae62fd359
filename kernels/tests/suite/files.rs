//! Matrix Market and SMS files.

use fastrand::Rng;
use num_bigint::BigInt;
use wtate_kernels::{Context, Error, Field, Rationals, SparseMatrix, io};

use crate::support::*;

const GENERAL: &str = "%%MatrixMarket matrix coordinate integer general\n";

fn read(file: impl AsRef<[u8]>) -> Result<SparseMatrix<Rationals>, Error> {
    io::read_matrix(Rationals, file.as_ref(), &Context::default())
}

fn matrix<const N: usize>(rows: &[[i64; N]]) -> Result<SparseMatrix<Rationals>, Error> {
    let mut matrix = SparseMatrix::new(Rationals, N);
    rows.iter().for_each(|row| matrix.push_row((0..).zip(row.map(|x| Rationals.integer(x)))));
    Ok(matrix)
}

#[test]
fn files_as_people_save_them_read_alike() {
    let expected = matrix(&[[0, -12, 0], [5, 0, 100]]);
    for clean in
        [format!("{GENERAL}% café\n2 3 3\n1 2 -12\n2 3 100\n2 1 5\n"), "2 3 M\n1 2 -12\n2 3 100\n2 1 5\n0 0 0\n".into()]
    {
        let texts = [
            clean.clone(),
            format!("\u{feff}{clean}"),
            format!("\n% a title\n{clean}\n% the end\n\n"),
            clean.replace('\n', "\r\n"),
            clean.replace('\n', "\r"),
            clean.replace('\n', " \n\n  "),
            clean.replace('\n', " % remark\n"),
            clean.replace(' ', "\t"),
            clean.replace(' ', "\u{a0}"),
            clean.replace('-', "\u{2212}"),
            clean.replace("-12", "-1.20E+01").replace("100", "+1d2").replace(" 5", " 50.e-1"),
            clean.to_uppercase(),
            clean.to_lowercase(),
            clean.trim_end().into(),
        ];
        for text in texts {
            let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
            for file in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(read(file), expected, "{text:?}");
            }
        }
        assert_eq!(read(clean.chars().map(|c| c as u8).collect::<Vec<_>>()), expected);
    }
}

#[test]
fn every_form_of_matrix_market_is_read() {
    let cases = [
        ("coordinate integer general\n2 2 4\n1 1 2\n2 2 1\n1 1 3\n2 2 -1", [[5, 0], [0, 0]]),
        ("coordinate unsigned-integer general\n2 2 1\n1 2 3", [[0, 3], [0, 0]]),
        ("coordinate pattern general\n2 2 2\n1 2\n2 2", [[0, 1], [0, 1]]),
        ("coordinate pattern symmetric\n2 2 2\n2 1\n2 2", [[0, 1], [1, 1]]),
        ("coordinate real symmetric\n2 2 2\n1 1 3.0\n1 2 4.0", [[3, 4], [4, 0]]),
        ("coordinate integer skew-symmetric\n2 2 1\n2 1 7", [[0, -7], [7, 0]]),
        ("array integer general\n2 2\n1\n2\n3\n4", [[1, 3], [2, 4]]),
        ("array real symmetric\n2 2\n1\n2\n0.0", [[1, 2], [2, 0]]),
        ("array integer skew-symmetric\n2 2\n2", [[0, -2], [2, 0]]),
    ];
    for (file, rows) in cases {
        assert_eq!(read(format!("%%MatrixMarket matrix {file}")), matrix(&rows), "{file}");
    }
    let huge = BigInt::from(-7).pow(12001);
    assert_eq!(read(format!("1 1 M\n1 1 {huge}\n0 0 0")).unwrap().row(0).1, [huge.into()]);
}

#[test]
fn errors_name_their_place_and_cause() {
    let general = |body: &str| format!("{GENERAL}{body}");
    let cases = [
        (String::new(), "1:1: the file holds no matrix"),
        ("2 2 1\n1 1 1\n".into(), "1:1: the header is missing"),
        ("2 2 M\n1 1 1\n".into(), "2:6: an SMS file ends with"),
        ("%%MatrixMarket matrix coordinate complex general".into(), "1:34: the header has `complex`"),
        (general("2 2 1\n1 1 0.5"), "3:5: `0.5` is not a whole number"),
        (general("2 2 1\n1 1 1/2"), "3:5: `1/2` is not an integer"),
        (general("2 2 1\n1 1"), "3:4: a number is missing"),
        (general("2 2 1\n1 1 1 1"), "3:7: unexpected `1`"),
        (general("2 2 1\n0 1 1"), "3:1: row `0` is out of range"),
        (general("2 2 1\n1 3 1"), "3:3: column `3` is out of range"),
        (general("2 -2 1"), "2:3: this number cannot be negative"),
        (general("2 2 1\n1 1 1\n2 2 1"), "4:1: the header calls for 1 entries, and the file has 2"),
        (general("2 2 9999999999999\n1 1 1\n"), "4:1: the header calls for 9999999999999 entries"),
        (general("2 2 2\n2 1 1\n1 2 1").replace("general", "symmetric"), "4:1: there are entries on both sides"),
        (general("2 2 1\n1 1 1").replace("general", "skew-symmetric"), "3:1: a skew-symmetric matrix has zeros"),
        (general("2 3 0").replace("general", "symmetric"), "2:1: a matrix with a symmetry must be square"),
    ];
    for (file, message) in cases {
        let error = read(&file).unwrap_err();
        assert!(matches!(error, Error::Syntax { .. }) && error.to_string().starts_with(message), "{error}");
    }
    for body in ["4000000000 2 0", "2 99999999999999999999999 0", "1 1 1\n1 1 1e999999999999"] {
        assert!(matches!(read(general(body)), Err(Error::Limit(_))), "{body}");
    }
}

#[test]
fn damaged_files_are_refused_or_read_whole() {
    let (mut rng, alphabet) = (Rng::with_seed(12), b"0123456789 \n\r-+.e%M\0\xe2\x88\x92\xa0\xff");
    for clean in [format!("{GENERAL}3 3 2\n1 2 -1.0\n3 3 7\n"), "3 3 M\n1 2 -1\n3 3 7\n0 0 0\n".into()] {
        for _ in 0..5000 {
            let mut file = clean.clone().into_bytes();
            for _ in 0..rng.usize(1..4) {
                let (start, byte) = (rng.usize(..=file.len()), alphabet[rng.usize(..alphabet.len())]);
                file.splice(start..file.len().min(start + rng.usize(..4)), rng.bool().then_some(byte));
            }
            assert!(read(&file).map_or_else(|error| !error.to_string().is_empty(), |matrix| matrix.nonzeros() <= 2));
        }
    }
}

#[test]
fn what_is_written_is_read_back() {
    let field = prime(9223372036854775783);
    let (written, mut file) = (random(&field, &mut Rng::with_seed(13), (3000, 200), 10, 63), Vec::new());
    io::write_matrix_market(&written, &mut file).unwrap();
    assert!(io::read_matrix(field, &file, &Context::default()).unwrap() == written);

    let half = matrix(&[[2, 1]]).unwrap().echelon(&Context::default()).unwrap().into_matrix();
    file.clear();
    assert!(io::write_matrix_market(&half, &mut file).is_err() && file.is_empty());
}

#[test]
fn reals_that_look_like_rounded_doubles_are_found() {
    let find =
        |values: &str| io::find_rounded(format!("{GENERAL}% 1.152921504606847E18\n1 1 1\n1 1 {values}\n").as_bytes());
    for exact in ["1152921504606846976", "1152921504606846976.0", "1e30", "1.2345678901234e30", "9.007199254740992e15"]
    {
        assert_eq!(find(exact), None, "{exact}");
    }
    for doubtful in ["1.152921504606847E18", "-1.23456789012345d30", "9.007199254740994e+15"] {
        let found = find(&format!("{doubtful}\n1 1 {doubtful}")).unwrap();
        assert_eq!((found.line, found.column, found.word.as_str(), found.count), (4, 5, doubtful, 2));
    }
}
