//! Runs the real binary for the tests.

// Each test program uses its own part of this.
#![allow(dead_code)]

use std::io::{BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStderr, ChildStdout, Command, ExitStatus, Stdio};

use tempfile::TempDir;

/// The binary, ready for arguments.
pub fn mx110() -> Command {
    Command::new(env!("CARGO_BIN_EXE_mx110"))
}

/// Runs a command that must succeed, and gives what it printed.
pub fn output(args: &[&str]) -> String {
    let output = mx110().args(args).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// Runs a command that must fail, and gives its exit status and what it said.
pub fn refusal(args: &[&str]) -> (i32, String) {
    let output = mx110().args(args).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stdout), "");
    let said = String::from_utf8(output.stderr).unwrap();
    (output.status.code().unwrap(), said)
}

/// A command that runs until it is signalled. Dropping it kills it.
pub struct Service {
    /// The process.
    pub child: Child,
    output: BufReader<ChildStdout>,
    notes: BufReader<ChildStderr>,
}

impl Service {
    /// Starts `mx110` with these arguments.
    pub fn start(args: &[&str]) -> Self {
        let mut child = mx110()
            .args(args)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        Self {
            output: BufReader::new(child.stdout.take().unwrap()),
            notes: BufReader::new(child.stderr.take().unwrap()),
            child,
        }
    }

    /// The next line of standard output.
    pub fn line(&mut self) -> String {
        let mut line = String::new();
        if self.output.read_line(&mut line).unwrap() == 0 {
            self.notes.read_to_string(&mut line).unwrap();
            panic!("mx110 stopped: {line}");
        }
        line.trim_end().to_owned()
    }

    /// The next line of standard error.
    pub fn note(&mut self) -> String {
        let mut line = String::new();
        self.notes.read_line(&mut line).unwrap();
        line.trim_end().to_owned()
    }

    /// The address in the next line of standard error, which tells of a gateway.
    pub fn gateway(&mut self) -> String {
        let note = self.note();
        let address = note.split([' ', ',']).find(|word| word.contains(':'));
        address.unwrap().to_owned()
    }

    /// Writes a line to standard input and gives the line that answers it.
    pub fn ask(&mut self, line: impl AsRef<[u8]>) -> String {
        let input = self.child.stdin.as_mut().unwrap();
        input.write_all(&[line.as_ref(), b"\n"].concat()).unwrap();
        self.line()
    }

    /// Sends a signal, such as `TERM`, and waits for the exit.
    pub fn signal(&mut self, name: &str) -> ExitStatus {
        let kill = format!("kill -{name} {}", self.child.id());
        let sent = Command::new("sh").args(["-c", &kill]).status().unwrap();
        assert!(sent.success());
        self.child.wait().unwrap()
    }
}

impl Drop for Service {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// `mx110 emulate` on a pseudo-terminal.
pub struct Emulator {
    /// The process.
    pub service: Service,
    /// The serial port.
    pub pty: PathBuf,
    /// A scratch folder, which holds `pty`.
    pub folder: TempDir,
}

impl Emulator {
    /// Starts it with these modules and options, and waits until it is ready.
    pub fn start(args: &[&str]) -> Self {
        let folder = TempDir::new().unwrap();
        let pty = folder.path().join("port");
        let command = [&["emulate", "--pty", pty.to_str().unwrap()], args].concat();
        let mut service = Service::start(&command);
        assert_eq!(service.line(), "ready");
        Self {
            service,
            pty,
            folder,
        }
    }

    /// `pty`, for use as an argument.
    pub fn port(&self) -> &str {
        self.pty.to_str().unwrap()
    }

    /// Sends a control line and gives its answer.
    pub fn control(&mut self, line: &str) -> String {
        self.service.ask(line)
    }
}
