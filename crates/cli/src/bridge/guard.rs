//! Who may have the port: only a page from this server, which knows the link's secret.

use std::net::IpAddr;
use std::{fmt, io};

use axum::extract::Request;
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderName, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

/// 128 random bits, new at each start.
#[derive(Clone, Copy)]
pub struct Secret(u128);

impl Secret {
    pub fn new() -> io::Result<Self> {
        let mut bytes = [0; 16];
        getrandom::fill(&mut bytes).map_err(|error| io::Error::other(error.to_string()))?;
        Ok(Self(u128::from_be_bytes(bytes)))
    }

    /// Compared as one number, so that the time taken tells nothing of how near `text` is.
    pub fn is(self, text: &str) -> bool {
        u128::from_str_radix(text, 16) == Ok(self.0)
    }
}

impl fmt::Display for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:032x}", self.0)
    }
}

/// Middleware against a site that points its own name at this computer. Any port will do, since
/// `ssh -L` may bring the server to another.
pub async fn only_loopback_names(request: Request, next: Next) -> Response {
    match only(request.headers(), header::HOST).is_some_and(is_loopback) {
        true => next.run(request).await,
        false => (StatusCode::FORBIDDEN, "use 127.0.0.1 or localhost\n").into_response(),
    }
}

fn is_loopback(host: &str) -> bool {
    let authority = host
        .parse::<Authority>()
        .ok()
        .filter(|_| !host.contains('@'));
    authority.is_some_and(|authority| {
        let name = authority.host().trim_matches(['[', ']']);
        name.eq_ignore_ascii_case("localhost")
            || name.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
    })
}

/// Whether the request comes from a page of the very host and port that it is sent to.
pub fn is_same_origin(headers: &HeaderMap) -> bool {
    let origin = only(headers, header::ORIGIN).and_then(|origin| origin.strip_prefix("http://"));
    origin.is_some() && origin == only(headers, header::HOST)
}

/// A header's value, if it has just one.
fn only(headers: &HeaderMap, name: HeaderName) -> Option<&str> {
    let mut values = headers.get_all(name).into_iter();
    values
        .next()
        .filter(|_| values.next().is_none())?
        .to_str()
        .ok()
}
