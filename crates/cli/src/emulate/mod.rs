//! `mx110 emulate`: virtual modules behind a pseudo-terminal or a TCP port.

mod bus;
mod console;
mod gateway;
#[cfg(unix)]
mod pty;
mod setup;

use std::fs::File;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::thread;

use clap::ArgGroup;
use mx110_wire::Line;
use tokio::sync::mpsc;

use crate::failure::Failure;
use crate::service;
use bus::{Bus, Clock};
use setup::Placement;

/// The end of `--help`.
pub const EXAMPLES: &str = "\
Examples:
  mx110 emulate mv110-8as@16 mk110-8d4r@32:115200-8N1 --pty /tmp/mx110
  mx110 emulate --bench boiler.toml --tcp 127.0.0.1:5020 --clock manual

A module hears a client only at its own speed. A pseudo-terminal carries no parity, so any format
will do there; pyserial refuses to set parity on one, and works with none.

Prints `ready`, then runs until it is signalled. Each line on standard input works the physical
side and is answered with `ok`, a value or `error: ...`. Modules count from 1 in the order given.
  set 1 di3 1|0             set 2 ai1 16mA|7.5V|open    set 2 ai1 sine 12mA 4mA 50Hz
  set 3 probe1 500|dry      set 3 dip3 1|0              set 1 factory|protect|power 1|0
  get 1 do2                 get 1 alarm                 advance 1500ms|0.4ms|2s";

/// The modules, and the ways to reach them.
#[derive(clap::Args)]
#[command(group = ArgGroup::new("way in").required(true).multiple(true))]
pub struct Options {
    /// A module, such as mv110-8as@16 or mu110-16r@32:19200-8E1
    #[arg(value_name = "MODEL@ADDRESS[:LINE]", required_unless_present = "bench")]
    modules: Vec<Placement>,
    /// Start from a bench file; its modules come before any given here
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
    /// Make this path a symbolic link to a virtual serial port (not on Windows)
    #[arg(long, value_name = "LINK", group = "way in")]
    pty: Option<PathBuf>,
    /// Carry the same bytes over TCP, as a serial-to-Ethernet gateway does (not Modbus TCP)
    #[arg(long, value_name = "ADDR", group = "way in", value_parser = service::parse_address)]
    tcp: Option<SocketAddr>,
    /// The gateway's own line settings [default: those that the first module starts with]
    #[arg(long, value_name = "LINE", requires = "tcp")]
    tcp_line: Option<Line>,
    /// What moves time
    #[arg(long, value_enum, default_value_t = Clock::Real)]
    clock: Clock,
    /// Record all traffic in this file, as lines of seconds, sender (pty, tcp or bus) and hex bytes
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,
}

/// Emulates until signalled.
pub fn run(options: Options) -> Result<(), Failure> {
    let bench = setup::bench(options.bench.as_deref(), &options.modules)?;
    let first_line = bench.modules().first().map(|module| module.network().line);
    let tcp_line = options.tcp_line.or(first_line).unwrap_or_default();

    service::until_signalled(async {
        let gateway = options.tcp.map(|address| service::listen(address, "--tcp"));
        let gateway = gateway.transpose()?;
        // The link goes when this block is dropped, whatever ends it.
        let terminal = options.pty.as_deref().map(pty::open).transpose()?;
        let bus = Bus::new(bench, options.clock, options.log.map(log).transpose()?);
        let (ended, mut first_to_end) = mpsc::unbounded_channel();
        let spawn = |work: Box<dyn FnOnce(&Bus) -> Failure + Send>| {
            let (bus, ended) = (bus.clone(), ended.clone());
            thread::spawn(move || ended.send(work(&bus)));
        };

        if let Some((_link, terminal)) = &terminal {
            let terminal = terminal.clone();
            spawn(Box::new(move |bus| terminal.serve(bus)));
        }
        if let Some((socket, address)) = gateway {
            service::note(format!("TCP gateway at {address}, line {tcp_line}"));
            spawn(Box::new(move |bus| gateway::serve(&socket, tcp_line, bus)));
        }
        if options.clock == Clock::Real {
            spawn(Box::new(|bus| bus.keep_time()));
        }
        service::say("ready");
        thread::spawn(move || console::serve(&bus));
        first_to_end.recv().await.map_or(Ok(()), Err)
    })
}

fn log(path: PathBuf) -> Result<File, Failure> {
    let file = File::options().create(true).append(true).open(&path);
    file.map_err(|error| Failure::usage(format!("cannot write {}: {error}", path.display())))
}

#[cfg(not(unix))]
mod pty {
    use super::{Bus, Failure};

    #[derive(Clone)]
    pub enum Terminal {}

    impl Terminal {
        pub fn serve(self, _: &Bus) -> Failure {
            match self {}
        }
    }

    pub fn open(_: &std::path::Path) -> Result<((), Terminal), Failure> {
        Err(Failure::usage(
            "this system has no pseudo-terminals. Use --tcp, with a virtual COM port driver if \
             the client needs a serial port",
        ))
    }
}
