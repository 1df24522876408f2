//! The one language that the process speaks, and putting things into it.

use std::fmt::Display;
use std::io::{self, ErrorKind};
use std::sync::OnceLock;

use mx110_words::{Language, Phrase, Say, Words, say};

static WORDS: OnceLock<Words> = OnceLock::new();

/// Sets the language, before anything is said.
pub fn choose(language: Language) {
    let first = WORDS.set(Words::new(language)).is_ok();
    assert!(first, "nothing has been said yet");
}

/// The language's messages.
pub fn words() -> &'static Words {
    WORDS.get_or_init(|| Words::new(Language::default()))
}

/// Whether other crates' own words need no translation.
pub fn is_english() -> bool {
    words().language() == Language::English
}

/// `what` as one line that no terminal acts on, whatever a device or a file put into it.
pub fn text(what: &impl Say) -> String {
    let harmless = |c: char| match c {
        '\u{a0}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    words().text(&what.say()).chars().map(harmless).collect()
}

/// `message`, with what it is about in front.
pub fn about(what: &impl Say, message: &impl Say) -> Phrase {
    say!("cli-about", what = what.say(), message = message.say())
}

/// `message`, after the mark by which scripts know an error in any language.
pub fn as_error(message: &impl Say) -> Phrase {
    about(&Phrase::just("error"), message)
}

/// In English an error's own words, which are terser than the page's; else `translation`.
pub fn own_words_or(error: &impl Display, translation: Phrase) -> Phrase {
    match is_english() {
        true => Phrase::just(error.to_string()),
        false => translation,
    }
}

/// The same for an error that the page can say.
pub fn terse(error: &(impl Display + Say)) -> Phrase {
    own_words_or(error, error.say())
}

/// Why the operating system refused.
pub fn system(error: &io::Error) -> Phrase {
    let translation = match error.kind() {
        ErrorKind::NotFound => say!("cli-system-missing"),
        ErrorKind::PermissionDenied => say!("cli-system-denied"),
        ErrorKind::IsADirectory => say!("cli-system-folder"),
        ErrorKind::NotADirectory => say!("cli-system-not-folder"),
        ErrorKind::StorageFull => say!("cli-system-full"),
        ErrorKind::ReadOnlyFilesystem => say!("cli-system-read-only"),
        ErrorKind::ResourceBusy => say!("cli-system-busy"),
        _ => say!("cli-system-other", words = error.to_string()),
    };
    own_words_or(error, translation)
}
