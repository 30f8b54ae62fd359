//! Checkpoints of the program, under real kills, a full disk, damage and a second run at the same time.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Child, Output};
use std::time::Duration;

use crate::command_line::{json_of, run, scratch, start, text};
use crate::koszul::{carpet, toric, triangle};

struct Job {
    input: PathBuf,
    folder: PathBuf,
}

impl Job {
    fn new(name: &str, source: &str) -> Self {
        let home = scratch(name);
        fs::write(home.join("input.m2"), source).unwrap();
        Job { input: home.join("input.m2"), folder: home.join("kept").join("blocks") }
    }

    fn arguments(&self) -> Vec<&str> {
        vec![
            "betti",
            self.input.to_str().unwrap(),
            "--checkpoint",
            self.folder.to_str().unwrap(),
            "--format",
            "json",
            "-v",
        ]
    }

    fn start(&self) -> Child {
        start(&self.arguments())
    }

    fn run(&self, more: &[&str]) -> Output {
        run(&[&self.arguments(), more].concat(), "")
    }

    fn files(&self) -> Vec<PathBuf> {
        fs::read_dir(&self.folder).into_iter().flatten().map(|entry| entry.unwrap().path()).collect()
    }

    /// The finished lines that are no headers.
    fn blocks(&self) -> usize {
        let lines = |path: &PathBuf| fs::read(path).unwrap_or_default().iter().filter(|&&byte| byte == b'\n').count();
        self.files().iter().map(|path| lines(path).saturating_sub(1)).sum()
    }

    /// Runs to the end, checks the table against Schreyer's route, and gives the number of blocks that it ranked.
    fn finish(&self) -> usize {
        let (output, other) = (
            self.run(&[]),
            run(&["betti", self.input.to_str().unwrap(), "--format", "json", "--method", "schreyer"], ""),
        );
        assert!(output.status.success(), "{}", text(&output.stderr));
        assert_eq!(json_of(&output), json_of(&other));
        let counts = text(&output.stderr)
            .lines()
            .filter_map(|line| line.strip_prefix("note: ")?.strip_suffix(" blocks were ranked"));
        counts.map(|count| count.parse::<usize>().unwrap()).sum()
    }

    fn refuses(&self, more: &[&str], cause: &str) {
        let output = self.run(more);
        assert_eq!(output.status.code(), Some(2), "{cause}");
        assert!(text(&output.stderr).contains(cause), "{}", text(&output.stderr));
    }
}

#[test]
fn a_killed_run_loses_only_the_blocks_in_progress() {
    let source = carpet("ZZ/3", 5, 5);
    let (all, job) = (Job::new("unkilled", &source).finish(), Job::new("killed", &source));
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..8 {
        // The first kills land before any block, and the later ones among the blocks.
        let (mut child, goal) = (job.start(), job.blocks() + random.usize(..all / 12));
        while job.blocks() < goal && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_micros(200));
        }
        std::thread::sleep(Duration::from_micros(random.u64(..2000)));
        child.kill().unwrap();
        child.wait().unwrap();
    }
    let kept = job.blocks();
    assert!(kept > 0 && job.finish() + kept <= all, "{kept} of {all}");
    assert_eq!(job.finish(), 0);
}

#[test]
fn a_write_may_stop_at_any_byte() {
    let job = Job::new("torn", &carpet("ZZ/2", 3, 3));
    let (all, file) = (job.finish(), job.files().remove(0));
    let whole = fs::read(&file).unwrap();
    for end in (0..whole.len()).step_by(whole.len() / 7).chain([whole.len() - 1]) {
        job.files().iter().for_each(|path| fs::remove_file(path).unwrap());
        fs::write(&file, &whole[..end]).unwrap();
        let kept = job.blocks();
        assert!((1..=all - kept).contains(&job.finish()), "{end}");
    }
}

#[cfg(unix)]
#[test]
fn a_full_disk_ends_the_run_and_keeps_its_blocks() {
    let job = Job::new("full", &carpet("ZZ/2", 4, 4));
    let limited = ["-c", "trap '' XFSZ; ulimit -f 2; exec \"$@\"", "sh", env!("CARGO_BIN_EXE_wtate")];
    let output = std::process::Command::new("sh").args(limited).args(job.arguments()).output().unwrap();
    assert!(output.status.code() == Some(3) && text(&output.stderr).contains("cannot be written"), "{output:?}");
    assert!(job.blocks() > 0 && job.finish() > 0);
}

#[test]
fn two_runs_share_a_folder() {
    let job = Job::new("shared", &carpet("ZZ/3", 5, 4));
    let outputs = [job.start(), job.start()].map(|child| child.wait_with_output().unwrap());
    assert_eq!(json_of(&outputs[0]), json_of(&outputs[1]));
    assert_eq!(job.finish(), 0);
}

/// A file with its last block again, under a true checksum but with a value that no module of this size has.
fn with_false_block(file: &str) -> String {
    let object = |line: &str| serde_json::from_str::<serde_json::Value>(line.rsplit_once(' ').unwrap().0).unwrap();
    let (header, mut block) = (object(file.lines().next().unwrap()), object(file.lines().last().unwrap()));
    block["betti"] = "1000000".into();
    let digest = xxhash_rust::xxh3::xxh3_128(format!("{}{block}", header["input"].as_str().unwrap()).as_bytes());
    format!("{file}{block} {:016x}\n", digest >> 64)
}

#[test]
fn another_job_or_damage_is_refused_with_the_cause() {
    let job = Job::new("refused", &carpet("ZZ/2", 3, 3));
    job.finish();
    job.refuses(&["--field", "3"], "it is over ZZ/2, not ZZ/3");
    job.refuses(&["--length", "2"], "not for the Betti table to column 2");
    job.refuses(&["--multigraded"], "it is for another module");
    job.refuses(&["--method", "schreyer"], "only the Koszul route");
    let [file] = &job.files()[..] else { panic!("a refused run left a file") };
    let whole = fs::read_to_string(file).unwrap();
    let damages = [
        (whole.replacen("\"column\":", "\"column\":1", 1), "damaged at line 2: its checksum is wrong"),
        (whole.replacen("ZZ/2", "ZZ/5", 1), "damaged at line 1"),
        (whole.replacen("\"version\":1", "\"version\":2", 1), "has format version 2"),
        (whole.split_once('\n').unwrap().1.to_owned(), "damaged at line 1"),
        (with_false_block(&whole), "its blocks cannot all be true"),
    ];
    for (damaged, cause) in damages {
        fs::write(file, damaged).unwrap();
        job.refuses(&[], cause);
    }
    // A copy that went through Windows is as good.
    fs::write(file, format!("\u{feff}{}", whole.replace('\n', "\r\n"))).unwrap();
    assert_eq!(job.finish(), 0);
}

#[test]
fn the_proof_over_the_rationals_resumes_too() {
    for (name, source) in [("binomial", toric("QQ", &triangle(3))), ("trinomial", carpet("QQ", 4, 3))] {
        let job = Job::new(name, &source);
        assert!(job.finish() > 0 && job.finish() == 0, "{name}");
    }
}

#[test]
fn a_stored_checkpoint_of_version_1_has_all_its_blocks() {
    let job = Job::new("stored-checkpoint", &carpet("ZZ/2", 3, 3));
    fs::create_dir_all(&job.folder).unwrap();
    fs::copy(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/checkpoint-1.blocks"),
        job.folder.join("run.blocks"),
    )
    .unwrap();
    assert!(job.blocks() > 0 && job.finish() == 0);
    assert_eq!(json_of(&job.run(&["--plan"]))["blocks"], serde_json::json!([]));
}
