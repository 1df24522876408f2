//! Everything that the two sides can say to each other.

use mx110_catalog::{ModelId, Network, Settings};
use mx110_master::project::{MAX_MODULES, Project};
use serde::{Deserialize, Serialize};

use crate::mirror::Update;

/// The most characters in a name.
pub const MAX_NAME: usize = 40;

/// The most characters in a line of chat.
pub const MAX_CHAT: usize = 1000;

/// The most proposals that wait for the user.
pub const MAX_PROPOSALS: usize = 3;

/// The most settings for one module; the largest model has far fewer.
const MAX_SETTINGS: usize = 400;

/// All that an admitted helper can cause. None of it writes, or carries bytes for the line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Request {
    /// Show this text.
    Chat(String),
    /// Light up a control.
    Point(Pointer),
    /// Look for modules.
    Scan,
    /// Read the settings of the listed module that answers here.
    Read(Network),
    /// Offer these changes for review.
    Propose(Proposal),
}

/// A control on the page.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pointer {
    /// The route of its screen.
    pub screen: String,
    /// Its `data-control` name.
    pub control: String,
    /// Which of the controls with that name it is, from 0.
    pub index: u16,
}

/// Changes for the user to review.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Proposal {
    /// Values for modules that are on the user's list.
    Settings(Vec<Wanted>),
    /// A project file's name and content.
    Project(String, Project),
}

/// The values proposed for one module.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Wanted {
    /// Where it answers now.
    pub network: Network,
    /// The model that the values are meant for.
    pub model: ModelId,
    /// The values.
    pub settings: Settings,
}

/// What came of a proposal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    /// All of it was written and read back, or was so already.
    Written,
    /// Some of it was written.
    Partly,
    /// None of it was written.
    Declined,
    /// It is for modules that are not on the user's list.
    Unusable,
    /// Too many were waiting.
    Crowded,
    /// The user's page or connection ended during the review.
    Interrupted,
}

/// What the user's side tells the helper exactly once.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reply {
    /// A line of chat.
    Chat(String),
    /// The end of the proposal with this number.
    Settled(u32, Outcome),
}

/// Why help is over for one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Farewell {
    /// The user ended it.
    Stopped,
    /// The link went unused for too long.
    Expired,
    /// The user did not admit this helper.
    Refused,
    /// The helper left.
    Left,
}

/// Why a message was not sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unsent {
    /// No helper is admitted.
    #[error("no helper is admitted")]
    NotAdmitted,
    /// Too many are waiting already.
    #[error("too many messages are waiting")]
    Crowded,
    /// It is empty, or past a limit.
    #[error("the message is empty or too large")]
    Size,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum ToHost {
    Join(String),
    Letter(u32, Request),
    /// A receipt, which is also the sign of life.
    Got(u32),
    Leave,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum ToGuest {
    /// With the count of admissions so far. Letters are numbered afresh for each.
    Admitted(u32),
    Letter(u32, Reply),
    Got(u32),
    Mirror(Update),
    Bye(Farewell),
}

/// `text` on one line of at most `limit` characters, without marks that reorder the text around it.
pub fn tidy(text: &str, limit: usize) -> String {
    let steers = |c: &char| matches!(c, '\u{200e}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let shown = text.trim().chars().filter(|c| !steers(c)).take(limit);
    let text: String = shown
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    text.trim().to_owned()
}

impl Request {
    /// This request with its text tidied, unless it is empty or past a limit.
    pub(crate) fn checked(mut self) -> Result<Self, Unsent> {
        let counted = |count| (1..=MAX_MODULES).contains(&count);
        let fits = match &mut self {
            Self::Chat(text) => {
                *text = tidy(text, MAX_CHAT);
                !text.is_empty()
            }
            Self::Point(at) => at.screen.len() <= 200 && at.control.len() <= 100,
            Self::Scan | Self::Read(_) => true,
            Self::Propose(Proposal::Settings(modules)) => {
                counted(modules.len()) && modules.iter().all(|m| m.settings.len() <= MAX_SETTINGS)
            }
            Self::Propose(Proposal::Project(name, Project { modules })) => {
                *name = tidy(name, 2 * MAX_NAME);
                for module in modules.iter_mut() {
                    module.label = tidy(&module.label, 2 * MAX_NAME);
                    module.channels = module.channels.for_model(module.model.model());
                }
                counted(modules.len()) && modules.iter().all(|m| m.settings.len() <= MAX_SETTINGS)
            }
        };
        fits.then_some(self).ok_or(Unsent::Size)
    }
}
