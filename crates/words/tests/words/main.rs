//! What is said, in each language.

mod advice;
mod catalog;
mod datasheet;
mod errors;
mod family;
mod files;
mod firmware;
mod frames;
mod gaps;
mod rendering;

use mx110_words::{Language, Phrase, Words};

/// The three languages.
struct Readers([Words; 3]);

impl Readers {
    fn new() -> Self {
        Self(Language::ALL.map(Words::new))
    }

    /// The phrase in English, Russian and Ukrainian, with plain spaces. Fails if a key or an
    /// argument is missing, at any depth.
    fn read(&self, phrase: &Phrase) -> [String; 3] {
        let tree = format!("{phrase:?}");
        for rest in tree.split("Phrase { key: \"").skip(1) {
            let key = rest.split('"').next().unwrap();
            assert!(mx110_words::has_key(key), "no message {key}");
        }
        self.0.each_ref().map(|words| {
            let text = words.text(phrase);
            assert!(!text.is_empty() && !text.contains("{$"), "{text}: {tree}");
            text.replace('\u{a0}', " ")
        })
    }

    fn english(&self, phrase: &Phrase) -> String {
        let [english, ..] = self.read(phrase);
        english
    }
}
