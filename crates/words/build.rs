//! Joins each language's locale files, and fails the build unless all languages have the same
//! messages with the same variables.

use std::{
    collections::{BTreeMap, BTreeSet},
    env, fs,
    path::{Path, PathBuf},
};

use fluent_syntax::{ast::Entry, parser, serializer};

const LOCALES: &str = "../../locales";

/// The variables of each message.
type Messages = BTreeMap<String, BTreeSet<String>>;

fn main() {
    println!("cargo::rerun-if-changed={LOCALES}");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));

    let english = join("en", &out);
    for language in ["ru", "uk"] {
        let other = join(language, &out);
        for key in english.keys().chain(other.keys()).collect::<BTreeSet<_>>() {
            match (english.get(key), other.get(key)) {
                (None, _) => println!("cargo::error=en lacks {key}"),
                (_, None) => println!("cargo::error={language} lacks {key}"),
                (ours, theirs) if ours != theirs => {
                    println!("cargo::error={key} has other variables in {language} than in en");
                }
                _ => {}
            }
        }
    }
    let keys: Vec<&String> = english.keys().collect();
    fs::write(out.join("keys.rs"), format!("&{keys:?}")).expect("OUT_DIR is writable");
}

/// Writes one language's messages, without comments, to `out`.
fn join(language: &str, out: &Path) -> Messages {
    let folder = fs::read_dir(Path::new(LOCALES).join(language)).expect("a folder per language");
    let mut paths: Vec<PathBuf> = folder.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ftl"));
    paths.sort();

    let (mut messages, mut joined) = (Messages::new(), String::new());
    for path in paths {
        let source = fs::read_to_string(&path).expect("locale files are UTF-8");
        let mut resource = parser::parse_runtime(&*source).unwrap_or_else(|(resource, errors)| {
            for error in errors {
                let line = 1 + source
                    .bytes()
                    .take(error.pos.start)
                    .filter(|b| *b == b'\n')
                    .count();
                println!("cargo::error={}:{line}: {error}", path.display());
            }
            resource
        });
        for entry in std::mem::take(&mut resource.body) {
            let key = match &entry {
                Entry::Message(message) => Some(message.id.name),
                _ => None,
            };
            resource.body = vec![entry];
            let text = serializer::serialize(&resource);
            if let Some(key) = key
                && messages.insert(key.to_owned(), variables(&text)).is_some()
            {
                println!("cargo::error={language} has {key} twice");
            }
            joined += &text;
        }
    }
    fs::write(out.join(format!("{language}.ftl")), joined).expect("OUT_DIR is writable");
    messages
}

fn variables(message: &str) -> BTreeSet<String> {
    let in_name = |c: &char| c.is_ascii_alphanumeric() || "-_".contains(*c);
    (message.split("{ $").skip(1))
        .map(|rest| rest.chars().take_while(in_name).collect())
        .collect()
}
