//! The same bytes as a matrix file, as a system in msolve's format and as the name of a field. Each is read back as it was written.

#![no_main]

use wtate::kernels::io::{find_rounded, read_matrix, write_matrix_market};
use wtate::{AnyField, Context, ErrorKind, Input, PrimeField, ReadOptions};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    matrix_file(bytes);
    wtate_fuzz::check(Input::read_msolve(bytes, &ReadOptions::default().context(wtate_fuzz::context())));
    field_name(&String::from_utf8_lossy(bytes));
});

fn matrix_file(bytes: &[u8]) {
    if let Some(rounded) = find_rounded(bytes) {
        assert!(rounded.to_string().contains("rounded") && rounded.count > 0);
    }
    let field = PrimeField::new(32003).unwrap();
    if let Ok(matrix) = read_matrix(field, bytes, &wtate_fuzz::context()) {
        let mut written = Vec::new();
        write_matrix_market(&matrix, &mut written).unwrap();
        match read_matrix(field, &written, &Context::default()) {
            Ok(again) => assert!(again == matrix),
            Err(error) => assert!(matches!(error, wtate::kernels::Error::Limit(_)), "{error}"),
        }
    }
}

/// A field's own name means that field, on the command line and in a script.
fn field_name(name: &str) {
    match name.parse::<AnyField>() {
        Err(error) => assert_ne!(error.kind(), ErrorKind::Internal, "{error}"),
        Ok(field) => {
            assert_eq!(field.to_string().parse(), Ok(field));
            let document = format!(r#"{{"version": 2, "field": "{field}", "weights": [1], "ideal": ["x_0"]}}"#);
            wtate_fuzz::read(document.as_bytes(), wtate_fuzz::context());
        }
    }
}
