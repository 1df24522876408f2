//! Counts the programs that have the pseudo-terminal open.
//!
//! A real port forgets unread bytes and exclusive use when its last user closes it, and receives
//! nothing while closed. A pseudo-terminal does neither by itself.

use std::io;
use std::mem::MaybeUninit;
use std::os::fd::OwnedFd;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rustix::fs::inotify::{self, CreateFlags, ReadFlags, WatchFlags};
use rustix::io::Errno;
use rustix::termios::{QueueSelector, ioctl_tiocnxcl, tcflush};

/// The users of one device.
pub struct Visitors {
    events: OwnedFd,
    device_watch: i32,
    count: Mutex<usize>,
}

impl Visitors {
    /// Starts counting from zero.
    pub fn watch(device: &Path) -> io::Result<Self> {
        let events = inotify::init(CreateFlags::NONBLOCK | CreateFlags::CLOEXEC)?;
        let wanted = WatchFlags::OPEN | WatchFlags::CLOSE;
        // The kernel merges like events that follow each other. The folder's come in between.
        inotify::add_watch(&events, device.parent().unwrap_or(device), wanted)?;
        Ok(Self {
            device_watch: inotify::add_watch(&events, device, wanted)?,
            events,
            count: Mutex::new(0),
        })
    }

    /// Becomes readable when it is time to [update](Self::update).
    pub fn events(&self) -> &OwnedFd {
        &self.events
    }

    /// Counts those who came and went, and tidies `device` after the last has gone.
    pub fn update(&self, device: &OwnedFd) -> io::Result<()> {
        let mut count = self.lock();
        let mut buffer = [MaybeUninit::uninit(); 1024];
        let mut events = inotify::Reader::new(&self.events, &mut buffer);
        loop {
            let event = match events.next() {
                Err(Errno::AGAIN) => return Ok(()),
                event => event?,
            };
            if event.wd() != self.device_watch {
                continue;
            }
            if event.events().contains(ReadFlags::OPEN) {
                *count += 1;
            } else {
                *count = count.saturating_sub(1);
            }
            if *count == 0 {
                tcflush(device, QueueSelector::IFlush)?;
                ioctl_tiocnxcl(device)?;
            }
        }
    }

    /// If anybody has the device open, a guard that holds off the tidying.
    pub fn present(&self) -> Option<MutexGuard<'_, usize>> {
        Some(self.lock()).filter(|count| **count > 0)
    }

    fn lock(&self) -> MutexGuard<'_, usize> {
        self.count.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
