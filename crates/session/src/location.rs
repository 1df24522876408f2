//! What the user is looking at. How that is written as a link is the page's business.

use mx110_course::Exercise;
use serde::{Deserialize, Serialize};

use crate::{place::Place, signals::*};

/// What the master's port leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Source {
    /// Real modules.
    Adapter,
    /// The emulated bench.
    Demo,
}

/// A part of a module's screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Tab {
    /// The settings form.
    Settings,
    /// Switching outputs and clearing counters.
    Control,
    /// Snapshots of earlier settings.
    History,
    /// The terminal map.
    Terminals,
    /// The register reference.
    Registers,
}

/// A screen that concerns the whole bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Tool {
    /// Looking for modules.
    Find,
    /// Giving new modules their settings, one after another.
    Commission,
    /// Changing addresses and lines.
    Move,
    /// Live values and trends.
    Watch,
    /// Project files.
    Project,
    /// The register list for a PLC.
    Registers,
    /// The traffic analyser and the console.
    Diagnose,
    /// Guided procedures and the report.
    Procedures,
    /// The course.
    Lessons,
    /// Remote help and support bundles.
    Help,
}

impl Tool {
    /// Whether it is of use with nothing connected.
    pub const fn works_alone(self) -> bool {
        matches!(
            self,
            Self::Project | Self::Registers | Self::Lessons | Self::Help
        )
    }

    /// The screen of one of its parts.
    pub fn at(self, part: impl ToString) -> Screen {
        Screen::Tool(self, part.to_string())
    }
}

/// What fills the centre of the page.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Screen {
    /// The first screen; once connected, the search for a first module.
    #[default]
    Home,
    /// One module.
    Module(Place, Tab),
    /// A tool, and the part of it on show, which is the tool's own to read.
    Tool(Tool, String),
}

impl From<Place> for Screen {
    fn from(place: Place) -> Self {
        Self::Module(place, Tab::Settings)
    }
}

impl From<Tool> for Screen {
    fn from(tool: Tool) -> Self {
        tool.at("")
    }
}

/// A connection and a screen.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    /// What the page should be connected to.
    pub source: Option<Source>,
    /// What it shows.
    pub screen: Screen,
}

impl Location {
    /// `screen`, connected to `source`.
    pub fn new(source: Option<Source>, screen: impl Into<Screen>) -> Self {
        let screen = screen.into();
        Self { source, screen }
    }

    /// The exercise that it names.
    pub fn exercise(&self) -> Option<Exercise> {
        match &self.screen {
            Screen::Tool(Tool::Lessons, part) => part.parse().ok(),
            _ => None,
        }
    }
}

/// The browser's Back and Forward.
pub trait History: Sync {
    /// Where the page was opened.
    fn first(&self) -> Location;
    /// Adds a step.
    fn push(&self, location: &Location);
    /// Changes the last step.
    fn replace(&self, location: &Location);
    /// Loads the page afresh, at its first screen.
    fn start_over(&self);
}

/// Where the user is.
pub struct Navigation {
    /// Set it directly only for a step that the history has already.
    pub location: RwSignal<Location>,
    pub(crate) history: &'static dyn History,
}

impl Navigation {
    pub(crate) fn new(history: &'static dyn History) -> &'static Self {
        let location = RwSignal::new(history.first());
        lasting(Self { location, history })
    }

    /// The screen that is shown.
    pub fn screen(&self) -> Screen {
        self.location.read().screen.clone()
    }

    /// What the page should be connected to.
    pub fn source(&self) -> Option<Source> {
        self.location.read().source
    }

    /// The part of `tool` on show, if that is the screen.
    pub fn part_of(&self, tool: Tool) -> Option<String> {
        match self.screen() {
            Screen::Tool(shown, part) if shown == tool => Some(part),
            _ => None,
        }
    }

    /// The module on show.
    pub fn module(&self) -> Option<Place> {
        match self.location.read().screen {
            Screen::Module(place, _) => Some(place),
            _ => None,
        }
    }

    /// `screen`, with the connection kept.
    pub fn to(&self, screen: impl Into<Screen>) -> Location {
        Location::new(self.location.read_untracked().source, screen)
    }

    /// Goes to `location`, as following a link would.
    pub fn go(&self, location: Location) {
        self.history.push(&location);
        self.location.set(location);
    }

    /// Goes to `location` in place of the present one, which Back then skips.
    pub fn redirect(&self, location: Location) {
        self.history.replace(&location);
        self.location.set(location);
    }

    /// [Goes](Self::go) to `screen`.
    pub fn show(&self, screen: impl Into<Screen>) {
        self.go(self.to(screen));
    }

    /// [Redirects](Self::redirect) to `screen`.
    pub fn show_instead(&self, screen: impl Into<Screen>) {
        self.redirect(self.to(screen));
    }
}
