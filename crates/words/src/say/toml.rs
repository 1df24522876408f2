//! Why a file is not TOML. The parser gives its reasons only as English text.

use crate::{Phrase, say};

/// Our words for the parser's `message`.
pub(super) fn syntax(message: &str) -> Phrase {
    let cause = message.split(", expected").next().unwrap_or(message);
    let has = |words: &[&str]| words.iter().any(|word| cause.contains(word));
    let detail = match () {
        () if has(&["duplicate", "cannot extend"]) => say!("toml-twice"),
        () if has(&["be quoted", "opening quote", "missing value"]) => say!("toml-unquoted"),
        () if has(&["escape", "unicode"]) => say!("toml-escape"),
        () if has(&["string"]) => say!("toml-quote"),
        () if has(&["unclosed", "open"]) => say!("toml-bracket"),
        () if has(&["missing comma"]) => say!("toml-no-comma"),
        () if has(&["extra comma"]) => say!("toml-extra-comma"),
        () if has(&["no value", "assignment", "`=`"]) => say!("toml-equals"),
        () if has(&["key or value", "unexpected content"]) => say!("toml-trailing"),
        () if has(&["key"]) => say!("toml-name"),
        () if has(&["number", "float", "radix", "sign", "zero", "digit"]) => say!("toml-number"),
        () => say!("toml-other"),
    };
    say!("file-syntax", detail = detail)
}
