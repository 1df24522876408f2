//! Control lines on standard input, each answered by one line on standard output.

use std::io::{self, BufRead, BufReader, Read};

use super::bus::Bus;
use crate::service;

/// Bytes in a control line, its end included.
const LONGEST: usize = 1024;

/// Answers lines until the input ends.
pub fn serve(bus: &Bus) -> io::Result<()> {
    let mut input = BufReader::new(Input);
    loop {
        let mut line = Vec::new();
        let count = (&mut input)
            .take(LONGEST as u64)
            .read_until(b'\n', &mut line)?;
        if count == 0 {
            return Ok(());
        } else if count == LONGEST && !line.ends_with(b"\n") {
            service::say(format!("error: a line has at most {LONGEST} bytes"));
            input.skip_until(b'\n')?;
        } else {
            service::say(bus.control(&String::from_utf8_lossy(&line)));
        }
    }
}

/// Standard input, left alone while the emulator is a shell's background job: reading the
/// terminal then would stop the whole process.
struct Input;

impl Read for Input {
    #[cfg(unix)]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        use rustix::event::{PollFd, PollFlags, poll};
        use rustix::{process::getpgrp, termios::tcgetpgrp};

        let input = io::stdin();
        while tcgetpgrp(&input).is_ok() {
            poll(&mut [PollFd::new(&input, PollFlags::IN)], None)?;
            if tcgetpgrp(&input) == Ok(getpgrp()) {
                break;
            }
            std::thread::sleep(std::time::Duration::from_millis(200));
        }
        Ok(rustix::io::read(&input, buffer)?)
    }

    #[cfg(not(unix))]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        io::stdin().read(buffer)
    }
}
