//! The fields in which channels are given names and units, by typing or by pasting a column.

use leptos::{ev, prelude::*};
use mx110_catalog::{Model, Slot};
use mx110_master::project::Channels;
use mx110_session::{
    mirror::Mirror,
    place::Place,
    project::OpenProject,
    sheet::{Column, Pasted, asks_unit},
};
use mx110_words::{
    Say,
    names::{plain_name, with_names},
};
use wasm_bindgen::prelude::*;

use super::context::part;
use crate::{
    i18n::{t, tr},
    ui::{Notice, button, is_enter, step_in_column},
};

#[wasm_bindgen]
extern "C" {
    type PasteEvent;
    type Transfer;

    #[wasm_bindgen(method, getter, js_name = clipboardData)]
    fn transfer(this: &PasteEvent) -> Option<Transfer>;

    #[wasm_bindgen(method, js_name = getData)]
    fn text(this: &Transfer, format: &str) -> String;
}

/// What one module's channels are called, and where changes to that go.
#[derive(Clone, Copy)]
pub struct Names {
    model: &'static Model,
    /// The names and units.
    pub channels: Signal<Channels>,
    set: Callback<Channels>,
    pasted: RwSignal<Option<Pasted>>,
}

impl Names {
    /// `set` takes all of `channels` after each keystroke.
    pub fn new(model: &'static Model, channels: Signal<Channels>, set: Callback<Channels>) -> Self {
        Self {
            model,
            channels: Memo::new(move |_| channels.get()).into(),
            set,
            pasted: RwSignal::default(),
        }
    }

    /// Those of the listed module at `place`.
    pub fn of(place: Place, model: &'static Model) -> Self {
        let project = part::<OpenProject>();
        Self::new(
            model,
            Signal::derive(move || project.naming(place).channels),
            Callback::new(move |channels| project.rename(place, |it| it.channels = channels)),
        )
    }

    /// `said` in the reader's language, with the name of each channel that it mentions.
    pub fn say(self, said: &dyn Say) -> String {
        tr(&with_names(said.say(), self.model, &self.channels.read()))
    }

    /// The field for the name of `slot`. Put [`Self::note`] after a screen's fields.
    pub fn name_field(self, slot: Slot) -> impl IntoView {
        self.field(slot, Column::Name, false.into())
    }

    /// The field for its unit, if it takes one. It is hidden while the settings have `fixed` that.
    pub fn unit_field(self, slot: Slot, fixed: Signal<bool>) -> Option<impl IntoView> {
        asks_unit(self.model, slot).then(|| self.field(slot, Column::Unit, fixed))
    }

    /// What came of the last paste, with the way to undo it.
    pub fn note(self) -> impl IntoView {
        let note = move |pasted: Pasted| {
            let text = Vec::from_iter(pasted.said.iter().map(|it| tr(it))).join(" ");
            let undo = (pasted.can_be_undone()).then(|| {
                button(t!("paste-undo"))
                    .class("small")
                    .on_press(move || self.undo())
            });
            let dismiss = button(t!("dismiss"))
                .class("small")
                .on_press(move || self.pasted.set(None));
            view! {
                <Notice tone=pasted.tone>
                    <div class="row">
                        <p class="grow">{text}</p>
                        {undo}
                        {dismiss}
                    </div>
                </Notice>
            }
        };
        view! { <div class="paste-note">{move || self.pasted.get().map(note)}</div> }
    }

    fn edit(self, change: impl FnOnce(&mut Channels)) {
        let mut channels = self.channels.get_untracked();
        change(&mut channels);
        self.set.run(channels);
    }

    fn undo(self) {
        let pasted = self.pasted.write().take();
        pasted.inspect(|pasted| self.edit(|channels| pasted.undo(channels)));
    }

    fn field(self, slot: Slot, column: Column, hidden: Signal<bool>) -> impl IntoView {
        let mirror = part::<Mirror>();
        let text = Memo::new(move |_| column.get(&self.channels.read(), slot));
        let channel = plain_name(self.model, slot);
        let (key, label, example, help) = match column {
            Column::Name => (
                "name",
                t!("name-of", channel = channel),
                t!("name-field"),
                t!("name-help"),
            ),
            Column::Unit => (
                "unit",
                t!("name-unit-of", channel = channel),
                t!("name-unit"),
                t!("name-unit-help"),
            ),
        };
        let paste = move |event: &web_sys::Event| {
            let text = event
                .unchecked_ref::<PasteEvent>()
                .transfer()?
                .text("text/plain");
            let before = self.channels.get_untracked();
            let pasted = Pasted::new(self.model, &before, slot, column, &text)?;
            event.prevent_default();
            if !untrack(|| mirror.is_watching()) {
                self.set.run(pasted.channels.clone());
                self.pasted.set(Some(pasted));
            }
            Some(())
        };
        let press = move |event: ev::KeyboardEvent| {
            // By its code, since the letter depends on the keyboard's language.
            let undoes = (event.ctrl_key() || event.meta_key())
                && !event.shift_key()
                && event.code() == "KeyZ";
            let just_pasted = |it: &Pasted| it.channels == *self.channels.read_untracked();
            if is_enter(&event) {
                step_in_column(&event);
            } else if undoes
                && self
                    .pasted
                    .with_untracked(|it| it.as_ref().is_some_and(just_pasted))
            {
                event.prevent_default();
                self.undo();
            }
        };
        view! {
            <input
                type="text"
                class=format!("naming {key}-field")
                data-column=key
                autocomplete="off"
                spellcheck="false"
                maxlength=column.most().to_string()
                aria-label=label
                placeholder=example
                title=move || Some(text.get()).filter(|it| !it.is_empty()).unwrap_or_else(|| help.clone())
                hidden=hidden
                readonly=move || mirror.is_watching()
                prop:value=text
                on:input=move |event| self.edit(|channels| column.set(channels, slot, &event_target_value(&event)))
                on:paste=move |event| _ = paste(event.unchecked_ref())
                on:keydown=press
            />
        }
    }
}
