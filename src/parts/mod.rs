//! The views that screens share, and the way to the session's parts.

mod context;
mod copies;
mod dialog;
mod doubts;
mod findings;
mod frames;
mod gateway;
mod live;
mod names;
mod open_text;
mod pickers;
mod reference;
mod review;
mod saving;
mod settings;
mod strips;

pub use self::{
    context::{href, part},
    copies::copies,
    dialog::Dialog,
    doubts::doubts,
    findings::findings,
    frames::Frames,
    gateway::{gateway_card, gateway_limits},
    live::{Figure, PHASES, input_states, is_harmless, unconfirmed_badge},
    names::Names,
    open_text::OpenText,
    pickers::{model_list, model_options, place_list, text_field},
    reference::{as_listed, module_registers, register_list, registers, terminals},
    review::ReviewDialog,
    saving::{SaveDialog, save_and_report},
    settings::{Form, LiveRows, SettingsForm, has_input_rows},
    strips::{SPEECH, help_strip, mode_strip, user_strip},
};
