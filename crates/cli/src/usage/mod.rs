//! Reads the command line, and gives its help in the language that `--lang` names.

mod mistakes;
pub mod values;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process;

use clap::error::ErrorKind;
use clap::{Arg, Parser};
use mx110_words::{Language, Words, say};

use crate::speech;

/// The message with this key, for one of clap's attributes.
macro_rules! help {
    ($key:literal) => {
        $crate::speech::words().text(&mx110_words::say!($key))
    };
}
pub(crate) use help;

/// `--lang`, for help, completions and refusing a wrong value. [`parse`] takes a right one itself.
pub fn language_option() -> Arg {
    Arg::new("lang")
        .long("lang")
        .help(help!("cli-help-lang"))
        .value_name(help!("cli-value-lang"))
        .value_parser(Language::ALL.map(Language::tag))
        .default_value(Language::default().tag())
        .display_order(100)
        .global(true)
}

/// Chooses the language and reads the other arguments. After help or a mistake, the process ends.
pub fn parse<T: Parser>() -> T {
    let mut args = std::env::args_os().collect();
    speech::choose(take_language(&mut args));
    T::try_parse_from(args).unwrap_or_else(|error| {
        if speech::is_english() {
            error.exit();
        }
        let text = match error.kind() {
            ErrorKind::DisplayHelp
            | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand
            | ErrorKind::DisplayVersion => translate_clap(&error.to_string()),
            _ => mistakes::explain(&error),
        };
        let _ = match error.use_stderr() {
            true => io::stderr().write_all(text.as_bytes()),
            false => io::stdout().write_all(text.as_bytes()),
        };
        process::exit(error.exit_code())
    })
}

/// Removes `--lang` from wherever it stands: the language is needed before clap can begin.
fn take_language(args: &mut Vec<OsString>) -> Language {
    let (mut chosen, mut at) = (Language::default(), 1);
    while args.get(at).is_some_and(|arg| arg != "--") {
        let (tag, length) = match args[at].to_str().unwrap_or_default() {
            "--lang" => (args.get(at + 1).and_then(|next| next.to_str()), 2),
            arg => (arg.strip_prefix("--lang="), 1),
        };
        match Language::ALL.into_iter().find(|it| Some(it.tag()) == tag) {
            Some(language) => {
                chosen = language;
                args.drain(at..at + length);
            }
            None => at += 1,
        }
    }
    chosen
}

/// Replaces the words that clap writes by itself, most of which it has no setting for.
pub fn translate_clap(text: &str) -> String {
    // A fragment comes before any shorter one that it holds.
    let fragments = [
        say!("cli-clap-usage"),
        say!("cli-clap-commands"),
        say!("cli-clap-arguments"),
        say!("cli-clap-options"),
        say!("cli-clap-some-options"),
        say!("cli-clap-a-command"),
        say!("cli-clap-help-command"),
        say!("cli-clap-help-topic"),
        say!("cli-clap-help"),
        say!("cli-clap-version"),
        say!("cli-clap-more"),
        say!("cli-clap-less"),
        say!("cli-clap-default"),
        say!("cli-clap-values"),
        say!("cli-clap-values-heading"),
    ];
    let english = Words::new(Language::English);
    fragments.iter().fold(text.to_owned(), |text, fragment| {
        text.replace(&english.text(fragment), &speech::text(fragment))
    })
}
