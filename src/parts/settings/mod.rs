//! The settings form of any model, drawn from the catalog. It knows nothing of devices.

mod control;
mod copy;
mod grid;
mod preview;
mod section;

use leptos::prelude::*;
use mx110_catalog::{ChannelKind, Model, Param, Section, Settings, Slot};
use mx110_session::draft::Draft;
use mx110_words::names::given;

use self::section::{SectionCard, names_card};
use super::names::Names;

/// What a form shows, and where its edits go.
#[derive(Clone, Copy)]
pub struct Form {
    /// Whose settings these are.
    pub model: &'static Model,
    /// The values before any edit.
    pub base: Signal<Settings>,
    /// The positions of the module's DIP switches, where they are known.
    pub switches: Signal<Settings>,
    /// The edits.
    pub draft: Signal<Draft>,
    /// Takes the edits after each keystroke.
    pub set_draft: Callback<Draft>,
    /// What the channels are called.
    pub names: Names,
    /// Whether editing is off for now.
    pub locked: Signal<bool>,
    /// Whether a value that `base` lacks may be given, and one that it has be cleared: yes in a
    /// file, no where it could not be read.
    pub fills_gaps: bool,
}

impl Form {
    /// Changes the draft.
    pub fn edit(self, change: impl FnOnce(&mut Draft, &Settings)) {
        // A text box that is removed while it has the focus reports its change after the form is gone.
        let Some(mut draft) = self.draft.try_get_untracked() else {
            return;
        };
        self.base.with_untracked(|base| change(&mut draft, base));
        self.set_draft.run(draft);
    }

    /// The given name of the input or output that a setting's `slot` belongs to.
    fn name_of(self, slot: Slot) -> Option<String> {
        let output = matches!(
            slot.param.section(),
            Some(Section::Outputs | Section::Safety)
        );
        given(
            self.model,
            output,
            slot.channel,
            &self.names.channels.read(),
        )
        .map(str::to_owned)
    }

    /// The settings as they would be with the valid edits written.
    pub fn outcome(self) -> Settings {
        let base = self.base.read();
        match self.fills_gaps {
            true => self.draft.read().filled(self.model, &base),
            false => base.with(&self.draft.read().changes(self.model, &base)),
        }
    }
}

/// A module's readings, for the form to show in the rows of its inputs.
#[derive(Clone, Copy)]
pub struct LiveRows {
    /// Draws one reading.
    pub reading: Callback<Slot, AnyView>,
    /// Puts around the rows what must be said of the readings.
    pub frame: Callback<AnyView, AnyView>,
}

/// Whether the form of `model` begins with a row for each input, in which it is also named.
pub fn has_input_rows(model: &Model) -> bool {
    model.has(ChannelKind::Analog) || model.has(ChannelKind::Universal)
}

/// One card for each section that the model has settings in.
#[component]
pub fn SettingsForm(
    /// What to show.
    form: Form,
    /// The readings, for a model that [has rows](has_input_rows) for them.
    #[prop(optional)]
    live: Option<LiveRows>,
) -> impl IntoView {
    // A file may give a setting that only some firmware has; a module shows whether it has it.
    let card = move |section| {
        let params = Memo::new(move |_| {
            let shown = |param: &&Param| {
                !param.optional || form.fills_gaps || form.base.read().get(param.id).is_some()
            };
            let params = form.model.storable().filter(shown);
            Vec::from_iter(params.filter(|param| param.id.section() == Some(section)))
        });
        move || {
            let params = Some(params.get()).filter(|params| !params.is_empty())?;
            Some(view! { <SectionCard form section params live /> })
        }
    };
    // In a file, the address is the first thing to settle. On a module it comes second, so that the
    // channels' own settings stay beside their live values.
    let main = Section::ALL
        .into_iter()
        .find(|section| (form.model.stored()).any(|param| param.id.section() == Some(*section)));
    let mut sections = Section::ALL;
    sections.sort_by_key(|section| match section {
        Section::Network => 1,
        _ if Some(*section) == main && !form.fills_gaps => 0,
        _ => 2,
    });
    // A module's other channels are named in their tiles, which a file lacks.
    let names = (form.fills_gaps && !has_input_rows(form.model)).then(|| names_card(form));
    let [first, rest @ ..] = sections.map(card);
    (first, names, rest)
}
