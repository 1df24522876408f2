//! Turning phrases into the text of one language.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use crate::{Arg, Language, Phrase};

/// The messages of one language.
pub struct Words {
    language: Language,
    bundle: FluentBundle<FluentResource>,
}

impl Words {
    /// Loads `language`.
    pub fn new(language: Language) -> Self {
        let source = match language {
            Language::English => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
            Language::Russian => include_str!(concat!(env!("OUT_DIR"), "/ru.ftl")),
            Language::Ukrainian => include_str!(concat!(env!("OUT_DIR"), "/uk.ftl")),
        };
        let mut bundle = FluentBundle::new(language.tag().parse().into_iter().collect());
        // No language here runs right to left, and isolation marks would end up in copied text.
        bundle.set_use_isolating(false);
        // The build has already refused any syntax error.
        let resource =
            FluentResource::try_new(source.to_owned()).unwrap_or_else(|(valid, _)| valid);
        bundle.add_resource_overriding(resource);
        Self { language, bundle }
    }

    /// The language.
    pub fn language(&self) -> Language {
        self.language
    }

    /// `phrase` as plain text. An unknown key, as from a newer release, stands for itself.
    pub fn text(&self, phrase: &Phrase) -> String {
        let message = self.bundle.get_message(&phrase.key);
        let Some(pattern) = message.and_then(|message| message.value()) else {
            return phrase.key.to_string();
        };
        let mut args = FluentArgs::with_capacity(phrase.args.len());
        for (name, arg) in &phrase.args {
            let value = match arg {
                Arg::Count(count) => FluentValue::from(count),
                other => FluentValue::from(self.arg(other)),
            };
            args.set(name.as_ref(), value);
        }
        let text = self
            .bundle
            .format_pattern(pattern, Some(&args), &mut Vec::new());
        text.into_owned()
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
