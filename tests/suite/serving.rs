//! The process that serves Macaulay2, as its package talks to it.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout};

use crate::command_line::{run, scratch, start, text};

/// The ideal (x² − y², xy) of k[x, y], under the name `#2`.
const IDEAL: &str = "ring;#1;{1};{{1}, {1}};\nmatrix;#2;#1;{{0}};{{2}, {2}};x_0^2-x_1^2,x_0x_1";

struct Served(Child, BufReader<ChildStdout>);

impl Served {
    fn new() -> Self {
        let mut child = start(&["serve", "--protocol", "2"]);
        let output = BufReader::new(child.stdout.take().unwrap());
        let mut served = Served(child, output);
        assert_eq!(served.reply()[..3], ["0", "wtate", "2"]);
        served
    }

    fn send(&mut self, text: &str) {
        self.0.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
    }

    /// The number, the status and the blocks of the next reply. Each beat before it is answered.
    fn reply(&mut self) -> Vec<String> {
        while self.1.fill_buf().unwrap().starts_with(b".") {
            self.1.consume(1);
            self.send("\n");
        }
        let mut reply = Vec::new();
        self.1.read_until(3, &mut reply).unwrap();
        text(&reply).trim_matches(['\x01', '\x03']).split('\x02').map(str::to_owned).collect()
    }

    fn ask(&mut self, lines: &str) -> Vec<String> {
        self.send(&format!("\ncall 1\n{lines}\nend\n"));
        self.reply().split_off(1)
    }
}

#[test]
fn values_are_kept_and_results_are_in_the_form_of_macaulay2() {
    let mut served = Served::new();
    assert_eq!(served.ask("QQ\ndim;#3;#2"), ["forgotten"]);
    let basis = served.ask(&format!("QQ\n{IDEAL}\ngb;#3;#2;0"));
    assert_eq!(basis[1], "({{2}, {2}, {3}},1,3,{1, 1, 1})\n000\n012");
    assert_eq!(basis[2..], ["#variable order: a, b\n+1*a*b\n+1*a^2-1*b^2\n+1*b^3\n", "{0, 1}"]);
    assert_eq!(served.ask("QQ\ncokernel;#4;#3\npoincare;#5;#4"), ["ok", "{({0},1), ({2},-2), ({4},1)}"]);
    assert_eq!(served.ask("QQ\nbetti;#6;#4;;"), ["ok", "{(0,{0},1), (1,{2},2), (2,{4},1)}"]);
    drop(served.0.stdin.take());
    assert!(served.0.wait().unwrap().success());
}

#[test]
fn a_bad_call_is_declined_and_one_that_was_cut_short_is_dropped() {
    let mut served = Served::new();
    served.send("call 7\nZZ/101\nring;#1;{1");
    assert_eq!(served.ask(&format!("ZZ/101\n{IDEAL}\ndim;#3;#2")), ["ok", "2"]);
    for (lines, cause) in [
        ("matrix;#4;#1;{{0}};{{2}};x_0^2-x_1\ndim;#5;#4", "not homogeneous"),
        ("matrix;#4;#1;{{0}};{{1}};x_7\ndim;#5;#4", "cannot go on"),
        ("dim;#5;#1", "does not name a module"),
        ("gb;#5;#2", "lacks an argument"),
        ("factor;#5;#2", "no request"),
    ] {
        let reply = served.ask(&format!("ZZ/101\n{lines}"));
        assert!(reply[0] == "declined" && reply[1].contains(cause), "{reply:?}");
    }
}

#[test]
fn another_protocol_is_refused() {
    let output = run(&["serve", "--protocol", "0"], "");
    assert_eq!(output.status.code(), Some(2));
    assert!(text(&output.stderr).contains("protocol 2, and its caller 0"));
}

#[test]
fn the_installed_package_has_each_file_that_it_loads() {
    let folder = scratch("macaulay2");
    assert!(run(&["install-macaulay2", folder.to_str().unwrap()], "").status.success());
    let package = std::fs::read_to_string(folder.join("WeightedTate.m2")).unwrap();
    let loaded: Vec<_> = package.lines().filter_map(|line| line.strip_prefix("load \"")?.split('"').next()).collect();
    assert!(!loaded.is_empty() && loaded.iter().all(|file| folder.join(file).is_file()), "{loaded:?}");
}
