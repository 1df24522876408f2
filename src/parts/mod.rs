//! The views that screens share, and the way to the session's parts.

mod context;
mod dialog;
mod doubts;
mod findings;
mod frames;
mod live;
mod open_text;
mod pickers;
mod reference;
mod review;
mod saving;
mod settings;
mod strips;

pub use self::{
    context::{href, part},
    dialog::Dialog,
    doubts::doubts,
    findings::findings,
    frames::Frames,
    live::{Figure, PHASES, input_states, is_harmless, unconfirmed_badge},
    open_text::OpenText,
    pickers::{model_list, model_options, place_list, text_field},
    reference::{registers, terminals},
    review::ReviewDialog,
    saving::{SaveDialog, save_and_report},
    settings::{Form, SettingsForm},
    strips::{SPEECH, help_strip, mode_strip, user_strip},
};
