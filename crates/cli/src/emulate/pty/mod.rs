//! The virtual serial port: a pseudo-terminal whose far end is the bus.

mod link;
#[cfg(target_os = "linux")]
mod visitors;

use std::ffi::OsString;
use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStringExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use mx110_emulator::Tuning;
use mx110_wire::Baud;
use mx110_words::say;
use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::{Errno, retry_on_intr};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};

use super::bus::{Bus, Client};
use crate::failure::Failure;
use link::Link;

/// A pseudo-terminal.
pub struct Terminal {
    ours: OwnedFd,
    /// The clients' end. Holding it open keeps ours from hanging up whenever the last one leaves.
    theirs: OwnedFd,
    #[cfg(target_os = "linux")]
    visitors: visitors::Visitors,
}

/// Makes a pseudo-terminal, and a link to it at `path`.
pub fn open(path: &Path) -> Result<(Link, Arc<Terminal>), Failure> {
    // This comes first, because the new device may well get the name that a stale link points to.
    link::clear(path)?;
    let (terminal, device) =
        Terminal::new().map_err(|error| Failure::system(say!("cli-pty-not-made"), &error))?;
    Ok((Link::new(path, device)?, Arc::new(terminal)))
}

impl Terminal {
    fn new() -> io::Result<(Self, PathBuf)> {
        let ours = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        grantpt(&ours)?;
        unlockpt(&ours)?;
        let device = PathBuf::from(OsString::from_vec(ptsname(&ours, [])?.into_bytes()));
        let theirs = rustix::fs::open(&device, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
        rustix::io::ioctl_fionbio(&ours, true)?;

        let mut settings = tcgetattr(&theirs)?;
        settings.make_raw();
        settings.set_speed(Baud::default().rate())?;
        tcsetattr(&theirs, OptionalActions::Now, &settings)?;
        let terminal = Self {
            ours,
            theirs,
            #[cfg(target_os = "linux")]
            visitors: visitors::Visitors::watch(&device)?,
        };
        Ok((terminal, device))
    }

    /// Passes on what clients write, and returns only if it no longer can.
    pub fn serve(self: Arc<Self>, bus: &Bus) -> Failure {
        let client: Arc<dyn Client> = self.clone();
        bus.join(&client);
        let mut buffer = [0; 1024];
        loop {
            match self.read(&mut buffer) {
                Ok(0) => {}
                Ok(count) => bus.send(&client, &buffer[..count]),
                Err(error) => return Failure::system(say!("cli-pty-failed"), &error),
            }
        }
    }

    /// Waits until a client writes, comes or goes, and reads whatever there is.
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut sources = [
            PollFd::new(&self.ours, PollFlags::IN),
            #[cfg(target_os = "linux")]
            PollFd::new(self.visitors.events(), PollFlags::IN),
        ];
        retry_on_intr(|| poll(&mut sources, None))?;
        let count = match rustix::io::read(&self.ours, buffer) {
            Err(Errno::AGAIN | Errno::INTR) => 0,
            count => count?,
        };
        // After the read, so that whoever wrote those bytes is counted before the reply is due.
        #[cfg(target_os = "linux")]
        self.visitors.update(&self.theirs)?;
        Ok(count)
    }
}

impl Client for Terminal {
    fn name(&self) -> &'static str {
        "pty"
    }

    fn tuning(&self) -> Option<Tuning> {
        let rate = tcgetattr(&self.theirs).ok()?.output_speed();
        Baud::from_rate(rate).map(Tuning::Baud)
    }

    fn deliver(&self, bytes: &[u8]) {
        #[cfg(target_os = "linux")]
        let Some(_present) = self.visitors.present() else {
            return;
        };
        // What does not fit is lost, as in a receiver's overrun.
        let _ = rustix::io::write(&self.ours, bytes);
    }
}
