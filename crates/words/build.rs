//! Compiles the Fluent files into the form that `render.rs` reads, and fails the build unless all
//! languages have the same messages with the same variables.

use std::{
    collections::{BTreeMap, BTreeSet},
    env, fs,
    path::{Path, PathBuf},
};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey},
    parser,
    unicode::unescape_unicode_to_string,
};

#[path = "src/form.rs"]
mod form;

use form::{CASE, DONE, MARK, SELECT, SEPARATOR, VARIABLE};

const LOCALES: &str = "../../locales";

/// How many messages may refer to one another in a chain. More is taken for a circle.
const MOST_REFERENCES: usize = 8;

type Patterns = BTreeMap<String, Pattern<String>>;

fn main() {
    println!("cargo::rerun-if-changed={LOCALES}");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let write = |name: &str, bytes: &[u8]| {
        fs::write(out.join(name), bytes).expect("OUT_DIR is writable");
    };
    let join = |texts: Vec<&str>| texts.join(&SEPARATOR.to_string());

    let english = messages("en");
    let mut alphabet = Vec::new();
    for language in ["en", "ru", "uk"] {
        let other = messages(language);
        for key in english.keys().chain(other.keys()).collect::<BTreeSet<_>>() {
            match (english.get(key), other.get(key)) {
                (None, _) => println!("cargo::error=en lacks {key}"),
                (_, None) => println!("cargo::error={language} lacks {key}"),
                (Some(ours), Some(theirs)) if variables(ours) != variables(theirs) => {
                    println!("cargo::error={key} has other variables in {language} than in en");
                }
                _ => {}
            }
        }
        let text = join(other.values().map(String::as_str).collect());
        write(language, &spell(&text, &mut alphabet));
    }
    let keys: Vec<&str> = english.keys().map(String::as_str).collect();
    write("keys.rs", format!("&{keys:?}").as_bytes());
    write("keys", join(keys).as_bytes());
    write("alphabet.rs", format!("&{alphabet:?}").as_bytes());
}

/// `text` with a byte for each character. Those beyond ASCII are added to `alphabet`.
fn spell(text: &str, alphabet: &mut Vec<char>) -> Vec<u8> {
    let byte = |character: char| {
        if character.is_ascii() {
            return character as u8;
        }
        let known = alphabet.iter().position(|known| *known == character);
        let at = known.unwrap_or_else(|| {
            alphabet.push(character);
            alphabet.len() - 1
        });
        u8::try_from(128 + at).expect("the languages have at most 128 characters beyond ASCII")
    };
    text.chars().map(byte).collect()
}

/// One language's compiled messages.
fn messages(language: &str) -> BTreeMap<String, String> {
    let patterns = patterns(language);
    let message = |(key, pattern): (&String, _)| {
        let text = compile(pattern, &patterns, 0).unwrap_or_else(|cause| {
            println!("cargo::error={language}: {key} {cause}");
            String::new()
        });
        (key.clone(), text)
    };
    patterns.iter().map(message).collect()
}

fn patterns(language: &str) -> Patterns {
    let folder = fs::read_dir(Path::new(LOCALES).join(language)).expect("a folder per language");
    let for_page = env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32");
    let mut patterns = Patterns::new();
    for file in folder.flatten() {
        let name = file.file_name().to_string_lossy().into_owned();
        if !name.ends_with(".ftl") || (for_page && name.starts_with("cli")) {
            continue;
        }
        let source = fs::read_to_string(file.path()).expect("locale files are UTF-8");
        let resource = parser::parse_runtime(source.clone()).unwrap_or_else(|(valid, errors)| {
            for error in errors {
                let before = source.bytes().take(error.pos.start);
                let line = 1 + before.filter(|byte| *byte == b'\n').count();
                println!("cargo::error={language}/{name}:{line}: {error}");
            }
            valid
        });
        for entry in resource.body {
            if let Entry::Message(message) = entry
                && let Some(pattern) = message.value
                && patterns.insert(message.id.name.clone(), pattern).is_some()
            {
                println!("cargo::error={language} has {} twice", message.id.name);
            }
        }
    }
    patterns
}

fn compile(pattern: &Pattern<String>, all: &Patterns, depth: usize) -> Result<String, String> {
    let element = |element: &PatternElement<String>| match element {
        PatternElement::TextElement { value } => Ok(value.clone()),
        PatternElement::Placeable { expression } => placeable(expression, all, depth),
    };
    pattern.elements.iter().map(element).collect()
}

fn placeable(what: &Expression<String>, all: &Patterns, depth: usize) -> Result<String, String> {
    use InlineExpression::{MessageReference, StringLiteral, VariableReference};
    match what {
        Expression::Inline(VariableReference { id }) => Ok(command(VARIABLE, &id.name)),
        Expression::Inline(StringLiteral { value }) => Ok(unescape_unicode_to_string(value).into()),
        Expression::Inline(MessageReference {
            id,
            attribute: None,
        }) => match all.get(&id.name) {
            Some(pattern) if depth < MOST_REFERENCES => compile(pattern, all, depth + 1),
            _ => Err(format!("refers to {}, which has no text", id.name)),
        },
        Expression::Select {
            selector: VariableReference { id },
            variants,
        } => {
            let (mut cases, mut default) = (command(SELECT, &id.name), String::new());
            for variant in variants {
                let (VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name }) =
                    &variant.key;
                let text = compile(&variant.value, all, depth)?;
                if commands(&text, SELECT).next().is_some() {
                    return Err("has one selection inside another".into());
                }
                match variant.default {
                    true => default = command(CASE, "") + &text,
                    false => cases += &(command(CASE, name) + &text),
                }
            }
            Ok(cases + &default + &command(DONE, ""))
        }
        _ => Err("uses a term, an attribute or a function, which are not supported".into()),
    }
}

fn command(sign: char, name: &str) -> String {
    format!("{MARK}{sign}{name}{MARK}")
}

/// The names in a compiled message's commands with this `sign`.
fn commands(message: &str, sign: char) -> impl Iterator<Item = &str> {
    let commands = message.split(MARK).skip(1).step_by(2);
    commands.filter_map(move |command| command.strip_prefix(sign))
}

fn variables(message: &str) -> BTreeSet<&str> {
    (commands(message, VARIABLE).chain(commands(message, SELECT))).collect()
}
