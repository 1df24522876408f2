//! `mx110 serve`: the web server for the page, and the relay for remote help.

mod allowance;
mod built_in;
mod headers;
mod relay;

use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::path::{Path, PathBuf};

use axum::routing::get;
use axum::serve::ListenerExt;
use axum::{Router, middleware};
use mx110_words::say;
use tower_http::services::fs::{Backend, ServeDir, TokioBackend};

use crate::failure::Failure;
use crate::usage::{help, values};
use crate::{console, service, speech};
pub use allowance::Allowance;
use built_in::BuiltIn;

/// Where to listen and what to serve.
#[derive(clap::Args)]
pub struct Options {
    #[arg(help = help!("cli-help-serve-listen"), value_name = help!("cli-value-socket"))]
    #[arg(long, default_value = "127.0.0.1:8110", value_parser = values::socket)]
    listen: SocketAddr,
    #[arg(help = help!("cli-help-serve-site"), value_name = help!("cli-value-dir"))]
    #[arg(long)]
    site: Option<PathBuf>,
    #[command(flatten)]
    limits: relay::Limits,
}

/// Serves until signalled.
pub fn run(options: Options) -> Result<(), Failure> {
    let app = routes(site(options.site.as_deref())?, options.limits);
    allow_many_sockets();
    let (socket, address) = service::listen(options.listen, "--listen")?;
    until_signalled(socket, app, || announce(address))
}

/// Serves `app` with the page's headers, and calls `announce` once it is ready to.
pub fn until_signalled(
    socket: TcpListener,
    app: Router,
    announce: impl FnOnce(),
) -> Result<(), Failure> {
    let app = app.layer(middleware::from_fn(headers::add));
    service::until_signalled(async {
        let stopped = |error| Failure::system(say!("cli-serve-stopped"), &error);
        socket.set_nonblocking(true).map_err(stopped)?;
        let socket = tokio::net::TcpListener::from_std(socket).map_err(stopped)?;
        announce();
        let socket = socket.tap_io(|stream| drop(stream.set_nodelay(true)));
        axum::serve(socket, app).await.map_err(stopped)
    })
}

/// A room takes two sockets, and the usual soft limit is 1,024.
fn allow_many_sockets() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, getrlimit, setrlimit};
        let mut limit = getrlimit(Resource::Nofile);
        limit.current = limit.maximum;
        setrlimit(Resource::Nofile, limit).ok();
    }
}

/// Every route of the server. A path that has none is looked up in the site.
fn routes(site: Router, limits: relay::Limits) -> Router {
    Router::new()
        .route("/health", get(async || "ok\n"))
        .merge(relay::routes(limits))
        .merge(site)
}

/// The files of the page: those in `folder`, or else the built-in ones.
pub fn site(folder: Option<&Path>) -> Result<Router, Failure> {
    match folder {
        Some(folder) if folder.join("index.html").is_file() => Ok(files(folder, TokioBackend)),
        Some(folder) => {
            let folder = folder.display().to_string();
            Err(Failure::usage(&say!("cli-serve-no-index", folder = folder)))
        }
        None if BuiltIn::SITE.is_empty() => Err(Failure::usage(&say!("cli-serve-no-site"))),
        None => Ok(files(Path::new(""), BuiltIn::SITE)),
    }
}

fn files(folder: &Path, backend: impl Backend<Metadata: Sync>) -> Router {
    let files = ServeDir::with_backend(folder, backend);
    Router::new().fallback_service(files.precompressed_br().precompressed_gzip())
}

fn announce(mut address: SocketAddr) {
    if !address.ip().is_loopback() {
        console::note(&say!("cli-serve-public", address = address.to_string()));
    }
    if address.is_ipv4() && address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    let url = format!("http://{address}/");
    console::answer(speech::text(&say!("cli-serve-at", url = url)));
}
