//! `mx110 serve`, asked over plain sockets.

use std::fs;
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};

use tempfile::TempDir;

use crate::support::{Service, refusal};

const WASM: &str = "/page-1f0c9a7be2d34c56_bg.wasm";

struct Server {
    #[cfg_attr(windows, expect(dead_code, reason = "only Unix signals it"))]
    service: Service,
    address: String,
    _folder: TempDir,
}

struct Response {
    head: String,
    body: String,
}

impl Server {
    /// Serves a site in which each file holds its own path.
    fn start() -> Self {
        let folder = TempDir::new().unwrap();
        let site = folder.path().join("site");
        fs::create_dir_all(site.join("snippets/page-1f0c9a7be2d34c56")).unwrap();
        let packed = [".br", ".gz", ""].map(|suffix| format!("{WASM}{suffix}"));
        let plain = [
            "/index.html",
            "/start.js",
            "/look.css",
            "/icon.svg",
            "/app.webmanifest",
            "/snippets/page-1f0c9a7be2d34c56/inline0.js",
            "/../outside.txt",
        ];
        for path in packed.iter().map(String::as_str).chain(plain) {
            fs::write(site.join(&path[1..]), path).unwrap();
        }
        let site = site.to_str().unwrap();
        let mut service = Service::start(&["serve", "--listen", "0", "--site", site]);
        let address = service.line().split('/').nth(2).unwrap().to_owned();
        Self {
            service,
            address,
            _folder: folder,
        }
    }

    fn get(&self, path: &str, headers: &str) -> Response {
        let mut socket = TcpStream::connect(&self.address).unwrap();
        write!(socket, "GET {path} HTTP/1.0\r\n{headers}\r\n").unwrap();
        let mut text = String::new();
        socket.read_to_string(&mut text).unwrap();
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        let (head, body) = (head.to_owned(), body.to_owned());
        Response { head, body }
    }
}

impl Response {
    fn status(&self) -> &str {
        self.head.split(' ').nth(1).unwrap()
    }

    fn header(&self, name: &str) -> &str {
        let mut headers = self.head.lines().filter_map(|line| line.split_once(": "));
        headers.find(|(key, _)| *key == name).map_or("", |h| h.1)
    }
}

#[test]
fn a_port_alone_means_loopback_and_health_answers() {
    let server = Server::start();
    assert!(server.address.starts_with("127.0.0.1:"));
    let health = server.get("/health", "");
    assert_eq!((health.status(), health.body.as_str()), ("200", "ok\n"));
}

#[test]
fn files_have_the_types_that_browsers_insist_on() {
    let server = Server::start();
    for (path, kind) in [
        ("/?lesson=1", "text/html"),
        ("/start.js", "text/javascript"),
        ("/look.css", "text/css"),
        ("/icon.svg", "image/svg+xml"),
        ("/app.webmanifest", "application/manifest+json"),
        (WASM, "application/wasm"),
    ] {
        assert_eq!(server.get(path, "").header("content-type"), kind, "{path}");
    }
}

#[test]
fn the_best_accepted_compression_is_sent() {
    let server = Server::start();
    for (accepted, encoding, suffix) in [
        ("gzip, deflate, br", "br", ".br"),
        ("gzip, br;q=0", "gzip", ".gz"),
        ("identity", "", ""),
    ] {
        let response = server.get(WASM, &format!("Accept-Encoding: {accepted}\r\n"));
        assert_eq!(response.header("content-encoding"), encoding);
        assert_eq!(response.header("vary"), "accept-encoding");
        assert_eq!(response.body, format!("{WASM}{suffix}"));
    }
}

#[test]
fn only_files_named_for_their_content_are_cached_for_good() {
    let server = Server::start();
    let caching = |path| server.get(path, "").header("cache-control").to_owned();
    assert!(caching(WASM).contains("immutable"));
    for path in [
        "/",
        "/start.js",
        "/snippets/page-1f0c9a7be2d34c56/inline0.js",
        "/gone-1f0c9a7be2d34c56.js",
    ] {
        assert_eq!(caching(path), "no-cache", "{path}");
    }
    let again = format!("If-None-Match: {}\r\n", server.get("/", "").header("etag"));
    assert_eq!(server.get("/", &again).status(), "304");
}

#[test]
fn the_policy_allows_nothing_inline() {
    let response = Server::start().get("/", "");
    let policy = response.header("content-security-policy");
    assert!(policy.starts_with("default-src 'none'; script-src 'self' 'wasm-unsafe-eval';"));
    assert!(!policy.contains("'unsafe-"));
}

#[test]
fn nothing_outside_the_site_is_served() {
    let server = Server::start();
    for path in ["/../outside.txt", "/%2e%2e/outside.txt", "/nothing", "/%00"] {
        assert_eq!(server.get(path, "").status(), "404", "{path}");
    }
}

#[cfg(unix)]
#[test]
fn a_signal_is_a_clean_exit() {
    assert!(Server::start().service.signal("INT").success());
}

#[test]
fn a_busy_port_is_named_with_the_way_out() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = taken.local_addr().unwrap().to_string();
    let site = TempDir::new().unwrap();
    fs::write(site.path().join("index.html"), "").unwrap();
    let site = site.path().to_str().unwrap();
    let (status, said) = refusal(&["serve", "--listen", &address, "--site", site]);
    assert_eq!(status, 1);
    for part in [&address, "another program", "--listen"] {
        assert!(said.contains(part), "{said}");
    }
}

#[test]
fn a_missing_site_explains_the_option() {
    let empty = TempDir::new().unwrap();
    let empty = empty.path().to_str().unwrap();
    for args in [&["serve"][..], &["serve", "--site", empty]] {
        let (status, said) = refusal(args);
        assert_eq!(status, 2);
        assert!(said.contains("--site") && said.contains("make build"));
    }
}
