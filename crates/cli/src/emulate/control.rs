//! Control lines on standard input, each answered by one line on standard output.

use std::io::{self, BufRead, BufReader, Read};

use mx110_emulator::ControlError;
use mx110_words::{Phrase, Say, say};

use super::bus::Bus;
use crate::{console, speech};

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
        }
        let too_long = count == LONGEST && !line.ends_with(b"\n");
        let answer = match too_long {
            true => Err(say!("cli-control-long", most = LONGEST)),
            false => carry_out(&String::from_utf8_lossy(&line), bus)
                .map_err(|error| speech::own_words_or(&error, translation(&error))),
        };
        console::answer(answer.unwrap_or_else(|why| speech::text(&speech::as_error(&why))));
        if too_long {
            input.skip_until(b'\n')?;
        }
    }
}

fn carry_out(line: &str, bus: &Bus) -> Result<String, ControlError> {
    let value = bus.execute(line.parse()?)?;
    Ok(value.unwrap_or_else(|| "ok".to_owned()))
}

fn translation(error: &ControlError) -> Phrase {
    match error {
        ControlError::Usage => say!("cli-control-usage"),
        ControlError::Module => say!("cli-control-module"),
        ControlError::NotSettable => say!("cli-control-set"),
        ControlError::NotGettable => say!("cli-control-get"),
        ControlError::State => say!("cli-control-state"),
        ControlError::GoLive => say!("cli-control-go-live"),
        ControlError::Time => say!("cli-control-time"),
        ControlError::Source(error) => error.say(),
        ControlError::Bench(error) => error.say(),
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
