//! Lists the site in `MX110_BUILT_IN_SITE` for `serve` to include; without it the list is empty.

use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-env-changed=MX110_BUILT_IN_SITE");
    let mut rows = String::new();
    if let Some(site) = env::var_os("MX110_BUILT_IN_SITE") {
        let site = std::path::absolute(site)?;
        println!("cargo::rerun-if-changed={}", site.display());
        assert!(
            site.join("index.html").is_file(),
            "MX110_BUILT_IN_SITE names {site:?}, which has no index.html; run `make build`"
        );
        list(&site, Path::new("."), &mut rows)?;
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("site.rs"), format!("&[{rows}]"))
}

fn list(folder: &Path, within_site: &Path, rows: &mut String) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (source, path) = (entry.path(), within_site.join(entry.file_name()));
        if source.is_dir() {
            list(&source, &path, rows)?;
        } else {
            let age = entry.metadata()?.modified()?.duration_since(UNIX_EPOCH);
            let modified = age.unwrap_or_default().as_secs();
            rows.push_str(&format!(
                "Entry {{ path: {path:?}, modified: {modified}, bytes: include_bytes!({source:?}) }},\n"
            ));
        }
    }
    Ok(())
}
