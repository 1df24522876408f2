//! The reader's language, theme and layout, kept between visits.

use mx110_words::{Language, Words};
use serde::{Deserialize, Serialize};

use crate::{
    signals::*,
    storage::{Kept, Key, Storage, Stored},
};

/// Light or dark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    /// As the operating system says.
    #[default]
    System,
    /// Always light.
    Light,
    /// Always dark.
    Dark,
}

impl Theme {
    /// Every theme.
    pub const ALL: [Self; 3] = [Self::System, Self::Light, Self::Dark];

    /// The value of the `data-theme` attribute.
    pub const fn key(self) -> &'static str {
        match self {
            Self::System => "system",
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }
}

/// What the reader chose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// `None` follows the browser.
    pub language: Option<Language>,
    /// Light or dark.
    pub theme: Theme,
    /// Whether the traffic list is folded away.
    pub traffic_folded: bool,
    /// Whether the demo's bench is folded away.
    pub bench_folded: bool,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            language: None,
            theme: Theme::System,
            traffic_folded: true,
            bench_folded: false,
        }
    }
}

impl Stored for Preferences {}

/// The person at the page.
pub struct Reader {
    kept: &'static Kept<Preferences>,
    browsers_language: Language,
}

impl Reader {
    pub(crate) fn new(storage: &'static Storage, browsers_language: Language) -> &'static Self {
        let kept = Kept::new(storage, RwSignal::default()).open(Key::Preferences);
        lasting(Self {
            kept,
            browsers_language,
        })
    }

    /// What they chose.
    pub fn preferences(&self) -> Preferences {
        self.kept.value.get()
    }

    /// Changes that. Losing it costs one click, so a failure to keep it is not worth a message.
    pub fn prefer(&self, edit: impl FnOnce(&mut Preferences)) {
        self.kept.update(edit).ok();
    }

    /// The chosen language, or else the browser's.
    pub fn language(&self) -> Language {
        (self.preferences().language).unwrap_or(self.browsers_language)
    }

    /// The messages of that language, for a file.
    pub(crate) fn words(&self) -> Words {
        Words::new(self.language())
    }
}
