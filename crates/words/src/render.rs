//! Turning phrases into the text of one language.

use std::sync::OnceLock;

use crate::{
    Arg, Language, Phrase,
    form::{CASE, DONE, MARK, SELECT, SEPARATOR, VARIABLE},
    keys::Key,
};

/// The messages of one language.
pub struct Words {
    language: Language,
    messages: Vec<&'static str>,
}

/// All the messages of `language`, in the [form](crate::form) that the build gave them.
fn source(language: Language) -> String {
    const ALPHABET: &[char] = include!(concat!(env!("OUT_DIR"), "/alphabet.rs"));
    let bytes: &[u8] = match language {
        Language::English => include_bytes!(concat!(env!("OUT_DIR"), "/en")),
        Language::Russian => include_bytes!(concat!(env!("OUT_DIR"), "/ru")),
        Language::Ukrainian => include_bytes!(concat!(env!("OUT_DIR"), "/uk")),
    };
    let character = |&byte: &u8| match byte.checked_sub(128) {
        Some(at) => ALPHABET[usize::from(at)],
        None => byte.into(),
    };
    bytes.iter().map(character).collect()
}

impl Words {
    /// Loads `language`.
    pub fn new(language: Language) -> Self {
        static SOURCES: [OnceLock<String>; 3] = [const { OnceLock::new() }; 3];
        let source = SOURCES[language as usize].get_or_init(|| source(language));
        let messages = source.split(SEPARATOR).collect();
        Self { language, messages }
    }

    /// The language.
    pub fn language(&self) -> Language {
        self.language
    }

    /// `phrase` as plain text. An unknown key, as from a newer release, stands for itself.
    pub fn text(&self, phrase: &Phrase) -> String {
        let Some(key) = Key::find(&phrase.key) else {
            return phrase.key.to_string();
        };
        let arg = |name: &str| Some(&phrase.args.iter().rfind(|arg| arg.0 == name)?.1);
        let mut text = String::new();
        let (mut selector, mut chosen, mut muted) = (None, false, false);
        for (at, piece) in self.messages[key.index()].split(MARK).enumerate() {
            let mut rest = piece.chars();
            let sign = rest.next().filter(|_| at % 2 == 1);
            let name = rest.as_str();
            match sign {
                Some(SELECT) => (selector, chosen) = (arg(name), false),
                Some(CASE) => {
                    let fits = || selector.is_some_and(|value| self.fits(value, name));
                    muted = chosen || !(name.is_empty() || fits());
                    chosen |= !muted;
                }
                Some(DONE) => muted = false,
                _ if muted => {}
                Some(VARIABLE) => {
                    text += &arg(name).map_or_else(|| format!("{{${name}}}"), |arg| self.arg(arg));
                }
                _ => text += piece,
            }
        }
        text
    }

    fn fits(&self, value: &Arg, case: &str) -> bool {
        self.arg(value) == case
            || matches!(value, Arg::Count(count) if self.language.plural(*count) == case)
    }

    fn arg(&self, arg: &Arg) -> String {
        match arg {
            Arg::Text(text) => text.clone(),
            Arg::Count(count) => count.to_string(),
            Arg::Decimal(number) => self.language.decimal(number),
            Arg::Phrase(phrase) => self.text(phrase),
            Arg::List(values) => {
                let texts: Vec<String> = values.iter().map(|value| self.arg(value)).collect();
                // Beside a decimal comma, another comma would be misread.
                let crowded = texts.iter().any(|text| text.contains(','));
                texts.join(if crowded { "; " } else { ", " })
            }
        }
    }
}
