//! The reader's language. Text is plain `String`s: the page is drawn anew when the language changes.

use std::cell::RefCell;

use mx110_words::{Key, Language, Phrase, Say, Words};

thread_local! {
    static WORDS: RefCell<Option<Words>> = const { RefCell::new(None) };
}

/// The text of a message, by a key that is checked while compiling.
macro_rules! t {
    ($key:literal) => {
        $crate::i18n::plain(mx110_words::key!($key))
    };
    ($($phrase:tt)*) => {
        $crate::i18n::text(mx110_words::say!($($phrase)*))
    };
}
pub(crate) use t;

/// Makes `language` the one that all text comes in from now on.
pub fn set_language(language: Language) {
    WORDS.set(Some(Words::new(language)));
}

/// The reader's language.
pub fn language() -> Language {
    WORDS.with_borrow(|words| words.as_ref().map(Words::language).unwrap_or_default())
}

/// `value` in the reader's language.
pub fn tr(value: &dyn Say) -> String {
    text(value.say())
}

/// [`text`] for a message without arguments.
pub(crate) fn plain(key: Key) -> String {
    text(key.into())
}

/// [`tr`] for a phrase that is not needed again.
pub(crate) fn text(phrase: Phrase) -> String {
    WORDS.with_borrow_mut(|words| {
        let words = words.get_or_insert_with(|| Words::new(Language::default()));
        words.text(&phrase)
    })
}

/// A number written with a decimal point, as the reader writes it.
pub fn decimal(number: &str) -> String {
    language().decimal(number)
}
