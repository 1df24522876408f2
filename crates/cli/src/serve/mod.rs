//! `mx110 serve`: the web server for the page, and the relay for remote help.

mod built_in;
mod headers;
mod relay;

use std::net::{Ipv4Addr, SocketAddr};
use std::path::{Path, PathBuf};

use axum::routing::get;
use axum::serve::ListenerExt;
use axum::{Router, middleware};
use tower_http::services::fs::{Backend, ServeDir, TokioBackend};

use crate::failure::Failure;
use crate::service;
use built_in::BuiltIn;

/// The end of `--help`.
pub const EXAMPLES: &str = "\
Examples:
  mx110 serve
  mx110 serve --listen 127.0.0.1:9000 --site dist";

/// Where to listen and what to serve.
#[derive(clap::Args)]
pub struct Options {
    /// Address and port to listen on; port 0 takes any free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:8110", value_parser = service::parse_address)]
    listen: SocketAddr,
    /// Serve the site in this folder instead of the built-in one
    #[arg(long, value_name = "DIR")]
    site: Option<PathBuf>,
    #[command(flatten)]
    limits: relay::Limits,
}

/// Serves until signalled.
pub fn run(options: Options) -> Result<(), Failure> {
    let app = routes(site(options.site.as_deref())?, options.limits);
    allow_many_sockets();
    let (socket, address) = service::listen(options.listen, "--listen")?;
    service::until_signalled(async {
        let stopped = |error| Failure::job(format!("the server stopped: {error}"));
        socket.set_nonblocking(true).map_err(stopped)?;
        let socket = tokio::net::TcpListener::from_std(socket).map_err(stopped)?;
        announce(address);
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
        .layer(middleware::from_fn(headers::add))
}

fn site(folder: Option<&Path>) -> Result<Router, Failure> {
    match folder {
        Some(folder) if folder.join("index.html").is_file() => Ok(files(folder, TokioBackend)),
        Some(folder) => Err(Failure::usage(format!(
            "there is no index.html in {}. Give --site the folder that `make build` made (dist), \
             or the unpacked site archive",
            folder.display()
        ))),
        None if BuiltIn::SITE.is_empty() => Err(Failure::usage(
            "this mx110 was built without the page. Run `make build` in the source folder, or \
             unpack the site archive, and name the result: mx110 serve --site dist",
        )),
        None => Ok(files(Path::new(""), BuiltIn::SITE)),
    }
}

fn files(folder: &Path, backend: impl Backend<Metadata: Sync>) -> Router {
    let files = ServeDir::with_backend(folder, backend);
    Router::new().fallback_service(files.precompressed_br().precompressed_gzip())
}

fn announce(mut address: SocketAddr) {
    if !address.ip().is_loopback() {
        service::note(format!(
            "note: listening on {address}. Browsers on other computers can use a serial adapter \
             only over HTTPS, so put a TLS proxy in front"
        ));
    }
    if address.is_ipv4() && address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    service::say(format!("Mx110 Configurator is at http://{address}/"));
}
