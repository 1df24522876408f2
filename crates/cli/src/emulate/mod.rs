//! `mx110 emulate`: virtual modules behind a pseudo-terminal or a TCP port.

mod bus;
mod control;
mod gateway;
mod modbus_gateway;
#[cfg(unix)]
mod pty;
mod setup;

use std::fs::File;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::thread;

use clap::ArgGroup;
use mx110_wire::Line;
use mx110_words::say;
use tokio::sync::mpsc;

use crate::failure::Failure;
use crate::usage::{help, values};
use crate::{console, service};
use bus::{Bus, Clock};
use setup::Placement;
pub use setup::after_help;

/// The modules, and the ways to reach them.
#[derive(clap::Args)]
#[command(group = ArgGroup::new("way in").required(true).multiple(true))]
#[command(group = ArgGroup::new("gateway").args(["tcp", "modbus_tcp"]).multiple(true))]
pub struct Options {
    #[arg(help = help!("cli-help-emulate-module"), value_name = help!("cli-value-module"))]
    #[arg(required_unless_present = "bench")]
    modules: Vec<Placement>,
    #[arg(help = help!("cli-help-emulate-bench"), value_name = help!("cli-value-file"))]
    #[arg(long)]
    bench: Option<PathBuf>,
    #[arg(help = help!("cli-help-emulate-pty"), value_name = help!("cli-value-link"))]
    #[arg(long, group = "way in")]
    pty: Option<PathBuf>,
    #[arg(help = help!("cli-help-emulate-tcp"), value_name = help!("cli-value-socket"))]
    #[arg(long, group = "way in", value_parser = values::socket)]
    tcp: Option<SocketAddr>,
    #[arg(help = help!("cli-help-emulate-modbus-tcp"), value_name = help!("cli-value-socket"))]
    #[arg(long, group = "way in", value_parser = values::socket)]
    modbus_tcp: Option<SocketAddr>,
    #[arg(help = help!("cli-help-emulate-tcp-line"), value_name = help!("cli-value-line"))]
    #[arg(long, requires = "gateway", value_parser = values::line)]
    tcp_line: Option<Line>,
    #[arg(help = help!("cli-help-emulate-clock"), value_name = help!("cli-value-clock"))]
    #[arg(long, value_enum, default_value_t = Clock::Real)]
    clock: Clock,
    #[arg(help = help!("cli-help-emulate-log"), value_name = help!("cli-value-file"))]
    #[arg(long)]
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
        let modbus = (options.modbus_tcp).map(|address| service::listen(address, "--modbus-tcp"));
        let modbus = modbus.transpose()?;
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
            let (address, line) = (address.to_string(), tcp_line.to_string());
            console::tell(&say!("cli-gateway-at", address = address, line = line));
            spawn(Box::new(move |bus| {
                let bus = bus.clone();
                gateway::serve(&socket, move |client| {
                    gateway::relay(client, tcp_line, &bus)
                })
            }));
        }
        if let Some((socket, address)) = modbus {
            let (address, line) = (address.to_string(), tcp_line.to_string());
            console::tell(&say!(
                "cli-gateway-modbus-at",
                address = address,
                line = line
            ));
            spawn(Box::new(move |bus| {
                let (bus, own) = (bus.clone(), modbus_gateway::Gateway::new(tcp_line));
                gateway::serve(&socket, move |client| _ = own.attend(&client, &bus))
            }));
        }
        if options.clock == Clock::Real {
            spawn(Box::new(|bus| bus.keep_time()));
        }
        console::answer("ready");
        thread::spawn(move || control::serve(&bus));
        first_to_end.recv().await.map_or(Ok(()), Err)
    })
}

fn log(path: PathBuf) -> Result<File, Failure> {
    let file = File::options().create(true).append(true).open(&path);
    file.map_err(|error| Failure::path(say!("cli-log-unwritable"), &path, &error))
}

#[cfg(not(unix))]
mod pty {
    use super::{Bus, Failure, say};

    #[derive(Clone)]
    pub struct Terminal(std::convert::Infallible);

    impl Terminal {
        pub fn serve(self, _: &Bus) -> Failure {
            match self.0 {}
        }
    }

    pub fn open(_: &std::path::Path) -> Result<((), Terminal), Failure> {
        Err(Failure::usage(&say!("cli-pty-unsupported")))
    }
}
