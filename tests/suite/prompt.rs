//! `wtate prompt`, through a pipe and through a terminal. The numbers are those of the twisted cubic.

use crate::command_line::{run, text};

const CUBIC: &str = "S = ZZ/101[a..d]\nI = minors(2, matrix{{a, b, c},\n    {b, c, d}})\n";

fn answers(output: &[u8]) -> Vec<&str> {
    text(output).lines().filter(|line| !line.starts_with("--")).collect()
}

#[test]
fn a_pipe_gives_what_run_gives() {
    let rest = "betti res I\nS\ndegree I; dim I\noo + 1\nf = n -> (\n  n +\n\n 1)\nif f 1 == 2\nthen print \"a\nb\"\n\
                -* (\n*- << 1;\n<< 2 << endl;\nrandom 1000\n<< 3;\nend\n1/0";
    let script = format!("{CUBIC}{rest}");
    let (whole, live) = (run(&["run", "-", "--seed", "5"], &script), run(&["prompt", "--seed", "5"], &script));
    assert!(whole.status.success() && live.status.success() && text(&whole.stdout).contains("-- 7: oo + 1\n3\n"));
    assert_eq!((text(&live.stdout), text(&live.stderr)), (text(&whole.stdout), ""));
}

#[test]
fn an_error_or_a_limit_ends_only_its_statement() {
    let rest = "degree J; n = 4\nn)\nf = k -> 1/k\nf 0\nwhile true do m = 5\n1 -> 2\nload \"README.md\"\n(degree I, n, m)\n{1,";
    let output = run(&["prompt", "--timeout", "1"], &format!("{CUBIC}{rest}"));
    assert_eq!((output.status.code(), answers(&output.stdout)), (Some(0), vec!["(3, 4, 5)"]));
    let errors: Vec<&str> = text(&output.stderr).lines().filter(|line| line.starts_with("error")).collect();
    let causes = [
        "4:8: unknown name `J`",
        "5:2: unexpected `)`",
        "6:10: division by zero",
        "time limit",
        "must be names",
        "cannot reach files",
        "12:1: unclosed `{`",
    ];
    assert_eq!(errors.len(), causes.len(), "{errors:?}");
    assert!(errors.iter().zip(causes).all(|(error, cause)| error.contains(cause)), "{errors:?}");
}

#[test]
fn restart_starts_afresh_and_exit_leaves() {
    let output = run(&["prompt"], "n = random 10^9; print n\nrestart\nprint n\nprint random 10^9\nexit\nprint 1");
    let shown = answers(&output.stdout);
    assert_eq!(shown[1..], ["n", shown[0]]);
}

#[test]
fn help_tells_what_a_function_takes() {
    let output = run(&["prompt"], "help\nhelp saturate\n?minors\nhelp \"++\"\nhelp for'\n");
    for part in ["restart", "saturate takes\n    (Ideal)\n", "(ZZ; Matrix of free modules)", "++ takes", "`trim`"] {
        assert!(text(&output.stdout).contains(part), "{part}");
    }
    assert!(text(&output.stderr).contains("`for'` is not built in"));
}

#[cfg(unix)]
#[test]
fn an_interrupt_that_the_parent_ignores_is_ignored() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::{Command, Stdio};

    let mut command = Command::new("sh");
    command.args(["-c", "trap '' INT; exec \"$0\" prompt --timeout 1", env!("CARGO_BIN_EXE_wtate")]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"(print 1; while true do 1)").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success());
    assert!(text(&child.wait_with_output().unwrap().stderr).contains("time limit"));
}

#[cfg(target_os = "linux")]
mod terminal {
    use std::fs::File;
    use std::io::{Read, Write};
    use std::os::unix::process::CommandExt;
    use std::path::Path;
    use std::process::{Child, Command};
    use std::sync::mpsc::{Receiver, channel};
    use std::time::Duration;

    use nix::libc;
    use nix::pty::{Winsize, openpty};

    use crate::command_line::scratch;

    const PROMPT: &str = "wtate> ";

    /// The program on a pseudo-terminal that controls it, so that Ctrl-C is a signal while it computes.
    struct Terminal {
        child: Child,
        keyboard: File,
        screen: Receiver<Vec<u8>>,
        unread: String,
    }

    impl Terminal {
        fn open(folder: &Path) -> Self {
            let ends = openpty(&Winsize { ws_row: 24, ws_col: 200, ws_xpixel: 0, ws_ypixel: 0 }, None).unwrap();
            let end = || ends.slave.try_clone().unwrap();
            let mut command = Command::new(env!("CARGO_BIN_EXE_wtate"));
            command
                .arg("prompt")
                .current_dir(folder)
                .env("XDG_STATE_HOME", folder)
                .env("TERM", "xterm")
                .env("NO_COLOR", "1");
            // SAFETY: these three calls are safe between fork and exec.
            unsafe {
                command.stdin(end()).stdout(end()).stderr(end()).pre_exec(|| {
                    libc::setsid();
                    libc::ioctl(0, libc::TIOCSCTTY, 0);
                    libc::signal(libc::SIGINT, libc::SIG_DFL);
                    Ok(())
                });
            }
            let (child, keyboard) = (command.spawn().unwrap(), File::from(ends.master));
            let ((sender, screen), mut reader) = (channel(), keyboard.try_clone().unwrap());
            std::thread::spawn(move || {
                let mut bytes = [0; 4096];
                while let Ok(count @ 1..) = reader.read(&mut bytes) {
                    _ = sender.send(bytes[..count].to_vec());
                }
            });
            let mut terminal = Terminal { child, keyboard, screen, unread: String::new() };
            terminal.expect(PROMPT);
            terminal
        }

        /// Reads the screen up to the end of a text.
        fn expect(&mut self, wanted: &str) {
            while !self.unread.contains(wanted) {
                let Ok(bytes) = self.screen.recv_timeout(Duration::from_secs(60)) else {
                    panic!("waited for {wanted:?}, but the screen has {:?}", self.unread);
                };
                self.unread += &String::from_utf8_lossy(&bytes);
            }
            self.unread = self.unread.split_once(wanted).unwrap().1.to_owned();
        }

        /// Presses some keys, and waits for each of some texts.
        fn press(&mut self, keys: &str, wanted: &[&str]) {
            self.keyboard.write_all(keys.as_bytes()).unwrap();
            wanted.iter().for_each(|text| self.expect(text));
        }
    }

    impl Drop for Terminal {
        fn drop(&mut self) {
            _ = self.child.kill();
            _ = self.child.wait();
        }
    }

    #[test]
    fn a_session_is_edited_completed_interrupted_and_remembered() {
        let folder = scratch("prompt");
        std::fs::write(folder.join("ring.m2"), "S = ZZ/101[a..d]").unwrap();
        let mut terminal = Terminal::open(&folder);
        terminal.press("load \"ring.m2\"\r", &["\n", PROMPT]);
        terminal.press("cubic = minors(2, matrix{{a, b, c},\r", &["     | "]);
        terminal.press("{b, c, d}})\r", &[PROMPT]);
        // Tab completes a built-in function and a name of the session, and Ctrl-A goes to the start of the line.
        terminal.press("hilbertFu\t(5, cub\t)\x011000 + \r", &["1016\r\n", PROMPT]);
        terminal.press("S\r", &["\n", "S\r\n", PROMPT]);

        // Ctrl-C drops an unfinished statement, and ends one that runs.
        terminal.press("(1 +\r", &["     | "]);
        terminal.press("\x03", &[PROMPT]);
        terminal.press("(print(111 * 7); while true do 1); cubic = 0\r", &["777\r\n"]);
        terminal.press("\x03", &["cancelled", PROMPT]);
        terminal.press("111 * degree cubic\r", &["333\r\n", PROMPT]);
        terminal.press("\x1b[A + 1\r", &["334\r\n", PROMPT]);

        terminal
            .press("T = ZZ/32003[x_0..x_23]; betti res ideal apply(21, k -> random(2, T) * x_(k % 3))\r", &[" s: "]);
        terminal.press("\x03", &["cancelled", PROMPT]);
        terminal.press("11 * 11\r", &["121\r\n", PROMPT]);
        terminal.press("\x04", &[]);
        assert!(terminal.child.wait().unwrap().success());

        Terminal::open(&folder).press("\x1b[A\r", &["121\r\n"]);
    }
}
