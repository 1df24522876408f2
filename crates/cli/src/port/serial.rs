//! Opening a serial port or a pseudo-terminal, and setting its line.

use std::io::{self, ErrorKind};
use std::time::Duration;

use mx110_master::{PortError, Reach};
use mx110_wire::{DataBits, Line, Parity, StopBits};
use mx110_words::{Phrase, say};
use serialport::{ClearBuffer, SerialPort};

use super::{Device, LATENESS, PATIENCE};
use crate::speech;

/// An open port, which no other `mx110` has.
pub struct Serial {
    port: Box<dyn SerialPort>,
    #[cfg(unix)]
    pseudo: Option<pseudo::Terminal>,
}

impl Serial {
    /// Opens the port called `name`. The reason for a failure has a `port`.
    pub fn open(name: &str) -> Result<Self, Phrase> {
        Self::try_open(name).map_err(why_closed)
    }

    fn try_open(name: &str) -> serialport::Result<Self> {
        #[cfg(unix)]
        if std::fs::canonicalize(name).is_ok_and(|path| pseudo::is_named(&path)) {
            let (port, terminal) = pseudo::Terminal::open(name)?;
            port.clear(ClearBuffer::Input)?;
            let pseudo = Some(terminal);
            return Ok(Self { port, pseudo });
        }
        let port = serialport::new(name, Line::FACTORY.baud.rate()).open()?;
        port.clear(ClearBuffer::Input)?;
        Ok(Self {
            port,
            #[cfg(unix)]
            pseudo: None,
        })
    }

    fn configure(&mut self, line: Line) -> serialport::Result<()> {
        let port = &mut *self.port;
        port.set_data_bits(match line.data_bits {
            DataBits::Seven => serialport::DataBits::Seven,
            DataBits::Eight => serialport::DataBits::Eight,
        })?;
        port.set_parity(match line.parity {
            Parity::None => serialport::Parity::None,
            Parity::Even => serialport::Parity::Even,
            Parity::Odd => serialport::Parity::Odd,
        })?;
        port.set_stop_bits(match line.stop_bits {
            StopBits::One => serialport::StopBits::One,
            StopBits::Two => serialport::StopBits::Two,
        })?;
        // The speed comes last: on macOS, each of those puts a pseudo-terminal back to 9600.
        #[cfg(unix)]
        if let Some(terminal) = &self.pseudo {
            return terminal.set_speed(line.baud.rate());
        }
        port.set_baud_rate(line.baud.rate())?;
        // Some converters take their power from these, and some adapters wait for DTR. Browsers
        // raise both, and Windows leaves both low. An adapter that lacks them works without.
        port.write_data_terminal_ready(true).ok();
        port.write_request_to_send(true).ok();
        Ok(())
    }
}

impl Device for Serial {
    fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        (self.configure(line)).map_err(|_| match self.port.bytes_to_read() {
            Ok(_) => PortError::UnsupportedLine(line),
            Err(_) => PortError::Lost,
        })
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        let ready = self.port.set_timeout(PATIENCE).map_err(io::Error::from);
        (ready.and_then(|()| self.port.write_all(bytes))).map_err(|error| match error.kind() {
            ErrorKind::TimedOut => PortError::Other(error.to_string()),
            _ => PortError::Lost,
        })
    }

    fn read(&mut self, bytes: &mut Vec<u8>, time: Option<Duration>) -> Result<(), PortError> {
        match read_into(bytes, &mut *self.port, time).map_err(|error| error.kind()) {
            Ok(()) | Err(ErrorKind::TimedOut | ErrorKind::Interrupted) => Ok(()),
            Err(_) => Err(PortError::Lost),
        }
    }

    fn reach(&self) -> Reach {
        Reach::default()
    }
}

fn read_into(
    bytes: &mut Vec<u8>,
    port: &mut dyn SerialPort,
    time: Option<Duration>,
) -> io::Result<()> {
    if time.is_none() && port.bytes_to_read()? == 0 {
        return Ok(());
    }
    port.set_timeout(time.unwrap_or(LATENESS))?;
    let mut buffer = [0; 1024];
    let count = port.read(&mut buffer)?;
    bytes.extend(&buffer[..count]);
    match count {
        0 => Err(ErrorKind::UnexpectedEof.into()),
        _ => Ok(()),
    }
}

fn why_closed(error: serialport::Error) -> Phrase {
    let kind = match error.kind {
        serialport::ErrorKind::Io(ErrorKind::NotFound) => return say!("cli-no-port"),
        serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => return say!("cli-port-denied"),
        serialport::ErrorKind::Io(kind) => kind,
        serialport::ErrorKind::NoDevice if cfg!(unix) => return say!("cli-port-in-use"),
        // Windows does not say which.
        serialport::ErrorKind::NoDevice => return say!("cli-port-missing-or-in-use"),
        _ => ErrorKind::Other,
    };
    let why = speech::system(&io::Error::new(kind, error.description));
    say!("cli-port-closed", why = why)
}

#[cfg(unix)]
mod pseudo {
    use std::io;
    use std::os::fd::OwnedFd;
    use std::path::Path;

    use rustix::fs::{Mode, OFlags};
    use rustix::termios::{OptionalActions, ioctl_tiocnxcl, tcgetattr, tcsetattr};
    use serialport::SerialPort;

    /// Whether `path` is a pseudo-terminal's: `/dev/pts/3` on Linux, `/dev/ttys003` on macOS.
    pub fn is_named(path: &Path) -> bool {
        let number = |stem| path.to_str()?.strip_prefix(stem)?.parse::<u32>().ok();
        number("/dev/pts/").or(number("/dev/ttys")).is_some()
    }

    /// A second handle on a pseudo-terminal, for what `serialport` cannot do with one.
    pub struct Terminal(OwnedFd);

    impl Terminal {
        pub fn open(name: &str) -> serialport::Result<(Box<dyn SerialPort>, Self)> {
            let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
            let handle = rustix::fs::open(name, flags, Mode::empty());
            // Any speed but 0 is set with a call that macOS refuses for a pseudo-terminal.
            let speed = if cfg!(target_os = "macos") { 0 } else { 9600 };
            let port = serialport::new(name, speed).open();
            // The terminal's own lock would outlast a job that a signal stops. The lock on the
            // file, which `serialport` takes as well, ends with the job.
            let unlocked = handle.and_then(|handle| ioctl_tiocnxcl(&handle).map(|()| handle));
            Ok((port?, Self(unlocked.map_err(io::Error::from)?)))
        }

        pub fn set_speed(&self, rate: u32) -> serialport::Result<()> {
            let set = tcgetattr(&self.0).and_then(|mut settings| {
                settings.set_speed(rate)?;
                tcsetattr(&self.0, OptionalActions::Now, &settings)
            });
            Ok(set.map_err(io::Error::from)?)
        }
    }

    #[test]
    fn pseudo_terminals_are_known_by_name_on_both_systems() {
        let named = |path| is_named(Path::new(path));
        assert!(named("/dev/pts/3") && named("/dev/ttys003"));
        assert!(!named("/dev/ttyS0") && !named("/dev/ttyUSB0") && !named("/dev/cu.usbserial-1"));
    }
}
