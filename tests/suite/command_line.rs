//! Whole runs of the program. Each file in `tests/golden` is a transcript: commands, each with what it prints.
//!
//! After a deliberate change, run the tests with `WTATE_BLESS=1` and read the difference.

use std::fs;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};

use serde_json::{Value, json};

const CURVE: &str = "examples/elliptic-curve.m2";
/// A run that would take hours, with twists that finish at once.
const ENDLESS: [&str; 8] = ["cohomology", CURVE, "--field", "101", "--method", "tate", "--twists", "-900000..2"];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wtate"));
    command.args(arguments).current_dir(root()).env_remove("CLICOLOR_FORCE");
    // A shell starts a job in the background with SIGINT ignored, and the program would keep to that.
    // SAFETY: `signal` is safe between fork and exec.
    #[cfg(target_os = "linux")]
    unsafe {
        std::os::unix::process::CommandExt::pre_exec(&mut command, || {
            nix::libc::signal(nix::libc::SIGINT, nix::libc::SIG_DFL);
            Ok(())
        });
    }
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub fn run(arguments: &[&str], input: &str) -> Output {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

pub fn text(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).unwrap()
}

pub fn json_of(output: &Output) -> Value {
    serde_json::from_slice(&output.stdout).unwrap()
}

/// A new empty folder.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// Replays a line `$ wtate ARGUMENTS` or `$ wtate ARGUMENTS <<< INPUT`, where `\n` breaks a line of the input.
fn replay(line: &str) -> String {
    let (command, input) = line.split_once(" <<< ").unwrap_or((line, ""));
    let output = run(&command.split(' ').skip(2).collect::<Vec<_>>(), &input.replace("\\n", "\n"));
    let errors: String = text(&output.stderr).lines().map(|line| format!("! {line}\n")).collect();
    let code = output.status.code().filter(|&code| code != 0).map(|code| format!("[exit {code}]\n"));
    format!("{line}\n{}{errors}{}\n", text(&output.stdout), code.unwrap_or_default())
}

#[test]
fn the_transcripts_are_unchanged() {
    let files: Vec<PathBuf> =
        fs::read_dir(root().join("tests/golden")).unwrap().map(|file| file.unwrap().path()).collect();
    assert!(!files.is_empty());
    for file in files {
        let expected = fs::read_to_string(&file).unwrap().replace("\r\n", "\n");
        let found: String = expected.lines().filter(|line| line.starts_with("$ wtate")).map(replay).collect();
        if std::env::var_os("WTATE_BLESS").is_some() {
            fs::write(&file, &found).unwrap();
        } else {
            assert_eq!(found, expected, "{}", file.display());
        }
    }
}

#[test]
fn a_run_past_its_time_prints_its_finished_twists_as_partial() {
    let output = run(&[&ENDLESS[..], &["--timeout", "2", "--format", "json"]].concat(), "");
    assert_eq!(output.status.code(), Some(3));
    assert!(text(&output.stderr).contains("time limit"));
    // On a very busy machine the run may end before it has a twist.
    if !output.stdout.is_empty() {
        let table = json_of(&output);
        let lowest = table["twists"][0].as_i64().unwrap();
        assert_eq!((&table["partial"], &table["twists"][1]), (&json!(true), &json!(2)));
        assert_eq!(table["euler"][0], 2 * lowest);
    }
}

#[cfg(unix)]
#[test]
fn an_interrupt_ends_a_run_with_a_failure() {
    let mut child = start(&[&ENDLESS[..], &["-v"]].concat());
    let mut errors = std::io::BufReader::new(child.stderr.take().unwrap());
    let mut lines = std::io::BufRead::lines(&mut errors).map(Result::unwrap);
    assert!(lines.any(|line| line.contains("engine")));
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success());
    let output = child.wait_with_output().unwrap();
    assert!(lines.any(|line| line.contains("cancelled")));
    assert_eq!(output.status.code(), Some(1));
    assert!(output.stdout.is_empty() || text(&output.stdout).contains("PARTIAL"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_run_past_its_memory_names_the_limit() {
    let arguments = ["cohomology", "-", "--method", "tate", "--twists", "-900..0", "--max-memory", "100M"];
    let output = run(&arguments, "S = ZZ/101[a..h]");
    assert_eq!(output.status.code(), Some(3));
    assert!(text(&output.stderr).contains("memory limit was reached (stage: Tate resolution, twist"));
}

#[test]
fn a_missing_gpu_costs_only_a_note() {
    let file = scratch("gpu").join("quartics.m2");
    fs::write(&file, "S = ZZ/32003[a..e]; ideal random(S^1, S^{6:-4})").unwrap();
    let betti = |variable: &str, flags: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wtate"));
        command.arg("betti").arg(&file).args(flags).env("WTATE_GPU", variable).env("CUDA_VISIBLE_DEVICES", "");
        let output = command.output().unwrap();
        (output.status.code(), text(&output.stdout).to_owned(), text(&output.stderr).to_owned())
    };
    let (code, table, remarks) = betti("on", &["--gpu", "off"]);
    assert_eq!((code, &*remarks), (Some(0), ""));
    for (variable, flags, start) in [
        ("", &["--gpu", "on"][..], "note: no GPU can be used ("),
        ("on", &[], "note: no GPU can be used ("),
        ("yes", &[], "note: WTATE_GPU is ignored: \"yes\" is not auto, off or on"),
    ] {
        let (code, same, remarks) = betti(variable, flags);
        assert!(
            code == Some(0) && same == table && remarks.starts_with(start) && remarks.lines().count() == 1,
            "{remarks}"
        );
    }
    assert_eq!(betti("", &[]), (Some(0), table, String::new()));
    assert_eq!(betti("", &["--gpu", "yes"]).0, Some(2));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = start(&["cohomology", CURVE, "--twists", "-20000..20000"]);
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), text(&output.stderr)), (Some(0), ""));
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let file = scratch("large").join("large.m2");
    fs::File::create(&file).unwrap().set_len(wtate::Input::MAX_BYTES + 1).unwrap();
    let output = run(&["betti", file.to_str().unwrap(), "--max-memory", "100M"], "");
    fs::remove_file(file).unwrap();
    assert_eq!(output.status.code(), Some(3));
    assert!(text(&output.stderr).contains("the size of the input"));
}

#[test]
fn a_long_line_is_clipped_around_its_fault() {
    let sum = "x^2+".repeat(5000);
    let output = run(&["betti", "-"], &format!("S = QQ[x]\nideal({sum}w+{sum}x^2)"));
    let lines: Vec<&str> = text(&output.stderr).lines().collect();
    assert!(lines[0].contains("<stdin>:2:20007:") && lines[1].len() < 120);
    assert_eq!(lines[1].find('w'), lines[2].find('^'));
}

#[test]
fn exported_strands_are_exact_and_replace_nothing() {
    let folder = scratch("export").join("strands");
    let arguments = ["tate", CURVE, "--twists", "-1..0", "--export", folder.to_str().unwrap()];
    assert!(run(&arguments, "").status.success());
    let index: Value = serde_json::from_slice(&fs::read(folder.join("index.json")).unwrap()).unwrap();
    assert_eq!(index["twists"], json!([-1, 0]));
    for twist in [-1, 0] {
        let (mut boundaries, mut last) = (0, 0);
        for entry in index["matrices"].as_array().unwrap().iter().filter(|entry| entry["twist"] == twist) {
            let file = folder.join(entry["file"].as_str().unwrap());
            let found = json_of(&run(&["rank", file.to_str().unwrap(), "--field", "QQ", "--format", "json"], ""));
            let rank = found["rank"].as_u64().unwrap();
            assert_eq!((&found["rows"], &found["columns"]), (&json!(boundaries + rank), &entry["columns"]));
            (boundaries, last) = (rank, entry["columns"].as_u64().unwrap());
        }
        assert!(last > 0 && boundaries == last);
    }
    assert_eq!(run(&arguments, "").status.code(), Some(2));
    assert_eq!(fs::read_dir(folder.parent().unwrap()).unwrap().count(), 1);
}

#[test]
fn the_pictures_in_the_docs_are_what_the_program_draws() {
    let folder = scratch("pictures");
    let union = "S = QQ[x_0..x_4, Degrees => {1,1,1,2,2}]; I = intersect(ideal(x_0^3+x_1*x_3, x_2^4+x_4^2), ideal(x_1, x_3, x_0*x_4))";
    let drawn = [("table.svg", ["cohomology", "-", "-7..7"], union), ("tate.svg", ["tate", CURVE, "-3..3"], "")];
    for (name, [command, file, twists], input) in drawn {
        let (picture, kept) = (folder.join(name), root().join("docs").join(name));
        assert!(run(&[command, file, "--twists", twists, "--plot", picture.to_str().unwrap()], input).status.success());
        if std::env::var_os("WTATE_BLESS").is_some() {
            fs::copy(&picture, &kept).unwrap();
        }
        assert_eq!(fs::read_to_string(picture).unwrap(), fs::read_to_string(kept).unwrap().replace("\r\n", "\n"));
    }
    assert_eq!(fs::read_dir(folder).unwrap().count(), 2);
}

#[test]
fn converting_there_and_back_keeps_the_module() {
    let there = run(&["convert", CURVE], "");
    let back = run(&["convert", "-", "--format", "m2"], text(&there.stdout));
    assert_eq!(run(&["convert", "-"], text(&back.stdout)).stdout, there.stdout);
    assert_eq!(json_of(&there)["weights"], json!([1, 1, 2]));
}

#[test]
fn the_manual_and_the_completions_know_the_options() {
    assert!(text(&run(&["man"], "").stdout).contains("wtate\\-cohomology"));
    assert!(text(&run(&["man", "tate"], "").stdout).contains("export"));
    assert!(text(&run(&["completions", "bash"], "").stdout).contains("--twists"));
    assert!(text(&run(&["cohomology", "--help"], "").stdout).contains("Examples:"));
}

#[test]
fn a_rounded_real_is_read_as_written_with_a_warning() {
    // The columns were (2^60, 2^70) and (1, 2^10), which are dependent.
    let file = "%%MatrixMarket matrix array real general\n2 2\n1.152921504606847E18\n1.1805916207174113E21\n1\n1024\n";
    let output = run(&["rank", "-", "--field", "QQ", "--format", "json"], file);
    assert_eq!(json_of(&output)["rank"], 2);
    assert!(
        text(&output.stderr)
            .contains(":3:1: `1.152921504606847E18` is read as it is written, but may have been rounded")
    );
}
