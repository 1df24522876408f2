//! `mx110 bridge`: serves the page, and lends it one port or gateway over a WebSocket.

mod guard;
mod page;
mod worker;

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use axum::routing::get;
use axum::{Router, middleware};
use mx110_master::Reach;
use mx110_wire::Line;
use mx110_words::say;
use tokio::sync::Semaphore;

use crate::failure::Failure;
use crate::usage::{help, values};
use crate::{console, port, serve, service, speech};
use guard::Secret;

/// What to lend, and where.
#[derive(clap::Args)]
pub struct Options {
    #[arg(help = help!("cli-help-port"), value_name = help!("cli-value-port"))]
    #[arg(long)]
    port: String,
    #[arg(help = help!("cli-help-bridge-listen"), value_name = help!("cli-value-socket"))]
    #[arg(long, default_value = "127.0.0.1:8111", value_parser = values::socket)]
    listen: SocketAddr,
    #[arg(help = help!("cli-help-serve-site"), value_name = help!("cli-value-dir"))]
    #[arg(long)]
    site: Option<PathBuf>,
    #[arg(help = help!("cli-help-bridge-idle"), value_name = help!("cli-value-seconds"))]
    #[arg(long, default_value_t = 20, value_parser = clap::value_parser!(u16).range(1..))]
    idle: u16,
    #[arg(help = help!("cli-help-bridge-line"), help_heading = help!("cli-help-gateway"))]
    #[arg(long, value_name = help!("cli-value-line"), value_parser = values::line)]
    line: Option<Line>,
    #[arg(help = help!("cli-help-unit-one"), help_heading = help!("cli-help-gateway"))]
    #[arg(long)]
    unit_1: bool,
}

/// All that a page's connection needs. None of it comes from a page.
struct Bridge {
    port: String,
    bus: u32,
    reach: Reach,
    secret: Secret,
    /// Its one permit is held for as long as the port may be open.
    seat: Arc<Semaphore>,
    idle: Duration,
}

/// Serves until signalled. The port is tried at once, and then held only while a page has it.
pub fn run(options: Options) -> Result<(), Failure> {
    if !options.listen.ip().is_loopback() {
        let address = options.listen.to_string();
        return Err(Failure::usage(&say!(
            "cli-bridge-public",
            address = address
        )));
    }
    let site = serve::site(options.site.as_deref())?;
    let reach = port::open(&options.port)?.reach();
    let secret =
        Secret::new().map_err(|error| Failure::system(say!("cli-cannot-start"), &error))?;
    let (socket, address) = service::listen(options.listen, "--listen")?;
    let url = format!("http://{address}/#/bridge/{secret}");
    let greeting = say!("cli-bridge-at", port = options.port.as_str(), url = url);

    let bridge = Bridge {
        bus: bus_number(&options.port),
        port: options.port,
        reach: Reach {
            line: reach.gateway.and(options.line),
            unit_one: options.unit_1,
            keeps_gap: true,
            ..reach
        },
        secret,
        seat: Arc::new(Semaphore::new(1)),
        idle: Duration::from_secs(options.idle.into()),
    };
    let app = Router::new()
        .route(&mx110_bridge::path("{secret}"), get(page::connect))
        .with_state(Arc::new(bridge))
        .merge(site)
        .layer(middleware::from_fn(guard::only_loopback_names));
    serve::until_signalled(socket, app, || {
        console::answer(speech::text(&greeting));
        console::note(&say!("cli-bridge-keep"));
    })
}

/// FNV-1a of `port` and of what tells this computer from others, since tunnels bring the bridges
/// of many to one address.
fn bus_number(port: &str) -> u32 {
    let files = ["/etc/machine-id", "/etc/hostname"].map(std::fs::read_to_string);
    let computer = files
        .into_iter()
        .flatten()
        .chain(std::env::var("COMPUTERNAME"));
    let text = String::from_iter(computer) + port;
    text.bytes().fold(0x811C_9DC5, |hash, byte| {
        (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    })
}
