//! What every input must satisfy, whatever it is.

use std::time::Duration;

use wtate::{Context, ErrorKind, Input, Options, ReadOptions, Script, Subject, Topic};

/// A script may ask for a long computation, so each input gets little time and memory.
pub fn context() -> Context {
    Context::default().with_timeout(Duration::from_millis(100)).with_max_memory(1 << 30)
}

/// Reads a script or a JSON document.
pub fn read(bytes: &[u8], context: Context) {
    check(Input::read(bytes, &ReadOptions::default().context(context)));
}

/// A refusal is never an internal error, and a module is read back from both written forms.
pub fn check(outcome: wtate::Result<Input>) {
    let input = match outcome {
        Ok(input) => input,
        Err(error) => return assert_ne!(error.kind(), ErrorKind::Internal, "{error}"),
    };
    for text in [input.module().to_json(), input.module().to_macaulay2()] {
        let text = match text {
            Ok(text) => text,
            Err(error) => return assert!(error.message().contains("the name of the generator"), "{error}"),
        };
        match Input::read(text.as_bytes(), &ReadOptions::default().context(context())) {
            // The variables of a fan may have been renamed.
            Ok(again) if text.starts_with("needsPackage") => assert_eq!(again.module().to_macaulay2().unwrap(), text),
            Ok(again) => assert_eq!(again.module().to_json(), input.module().to_json(), "{text}"),
            Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{text}\n{error}"),
        }
    }
}

/// Runs a script, and reads it for the subject of its last question. Neither ends in an internal error.
pub fn run(bytes: &[u8]) {
    let reading = ReadOptions::default().topic([Topic::Betti, Topic::Cohomology][bytes.len() % 2]).context(context());
    let read = Subject::read(bytes, &reading).map(drop);
    let ran = Script::new(bytes, &reading).and_then(|script| script.run(&Options::default().context(context()))).map(drop);
    for error in [read, ran].into_iter().filter_map(Result::err) {
        assert_ne!(error.kind(), ErrorKind::Internal, "{error}");
    }
}
