//! The control for one channel of one setting.

use leptos::prelude::*;
use mx110_catalog::{Kind, Notation, Param, Slot, Value};
use mx110_words::{Phrase, catalog as words};

use super::Form;
use crate::{
    i18n::{decimal, t, tr},
    ui::{Check, focus_first, is_enter, step_in_column, unique_id},
};

/// What the three kinds of control share.
#[derive(Clone, Copy)]
struct Cell {
    form: Form,
    param: &'static Param,
    slot: Slot,
    old: Memo<Option<Value>>,
    /// The text to show: what was typed, or else the old value.
    text: Memo<String>,
    problem: Memo<Option<String>>,
}

impl Cell {
    fn disabled(self) -> bool {
        self.form.locked.get() || (self.old.get().is_none() && !self.form.fills_gaps)
    }

    fn may_be_empty(self) -> bool {
        self.form.fills_gaps || self.old.get().is_none()
    }

    fn gap(self) -> String {
        match self.form.fills_gaps {
            true => t!("form-left-alone"),
            false => t!("form-not-read"),
        }
    }

    fn type_in(self, text: String) {
        self.form.edit(|draft, _| draft.type_in(self.slot, text));
    }

    fn finish(self, text: String) {
        self.form.edit(|draft, base| {
            draft.type_in(self.slot, text);
            draft.tidy(self.form.model, base);
        });
    }
}

/// A list, a text box or tick boxes, as the parameter needs; beneath it, the old value or the mistake.
#[component]
pub fn Control(
    /// The whole form.
    form: Form,
    /// The setting.
    param: &'static Param,
    /// The channel, from 0.
    channel: u8,
) -> impl IntoView {
    let slot = Slot::new(param.id, channel);
    let old = Memo::new(move |_| form.base.read().get(slot));
    let change = move || {
        form.draft
            .read()
            .change(form.model, &form.base.read(), slot)
    };
    let text = Memo::new(move |_| match (form.draft.read().text(slot), old.get()) {
        (Some(typed), _) => typed.to_owned(),
        (None, Some(old)) => decimal(&param.format(old, Notation::People)),
        (None, None) => String::new(),
    });
    let cleared = move || form.fills_gaps && text.read().trim().is_empty();
    let changed = Memo::new(move |_| change().is_some_and(|change| change.is_ok() || cleared()));
    let problem = Memo::new(move |_| Some(tr(&change()?.err().filter(|_| !cleared())?)));
    let cell = Cell {
        form,
        param,
        slot,
        old,
        text,
        problem,
    };

    let (label, problem_id) = (tr(&words::slot_name(form.model, slot)), unique_id());
    let control = match param.kind {
        Kind::Choice { .. } => list(cell, label).into_any(),
        Kind::Mask { bits } => ticks(cell, label, bits).into_any(),
        _ => text_box(cell, label, problem_id.clone()).into_any(),
    };
    let was = move || {
        let old = old.get().filter(|_| changed.get())?;
        let text = t!("form-was", value = words::value(param, old));
        Some(view! {
            <small class="was" title=text.clone()>
                {text.clone()}
            </small>
        })
    };
    view! {
        <div class="setting" class:changed=changed data-control=format!("{}-{channel}", param.id.key())>
            {control}
            {was}
            <small id=problem_id class="problem">
                {problem}
            </small>
        </div>
    }
}

fn text_box(cell: Cell, label: String, problem_id: String) -> impl IntoView {
    view! {
        <input
            type="text"
            // A phone's number pad has no minus.
            inputmode=(cell.param.kind != Kind::Float).then_some("decimal")
            autocomplete="off"
            maxlength="40"
            aria-label=label
            aria-describedby=problem_id
            aria-invalid=move || cell.problem.read().is_some().to_string()
            title=words::range(cell.param, Notation::People).map(|range| tr(&range))
            placeholder=move || cell.may_be_empty().then(|| cell.gap())
            disabled=move || cell.disabled()
            data-column=cell.param.id.key()
            prop:value=cell.text
            on:keydown=move |event| {
                if is_enter(&event) && !step_in_column(&event) && !event.shift_key() {
                    event.prevent_default();
                    focus_first("[data-control=review]:enabled");
                }
            }
            on:input=move |event| cell.type_in(event_target_value(&event))
            on:change=move |event| cell.finish(event_target_value(&event))
        />
    }
}

fn list(cell: Cell, label: String) -> impl IntoView {
    let option = move |value: String, text: String| {
        let attribute = value.clone();
        view! {
            <option value=attribute prop:selected=move || *cell.text.read() == value>
                {text}
            </option>
        }
    };
    // What the module holds is shown even when it is not one of the choices.
    let odd_one = move || {
        let old = cell
            .old
            .get()
            .filter(|old| cell.param.check(*old).is_err())?;
        let text = tr(&words::value(cell.param, old));
        Some(option(cell.param.format(old, Notation::People), text))
    };
    let gap = move || {
        cell.may_be_empty()
            .then(|| option(String::new(), cell.gap()))
    };
    let group = |(title, choices): (Option<Phrase>, Vec<(u16, Phrase)>)| {
        let options = choices.into_iter();
        let options = options.map(|(code, text)| option(code.to_string(), tr(&text)));
        let options = options.collect_view();
        match title {
            Some(title) => view! { <optgroup label=tr(&title)>{options}</optgroup> }.into_any(),
            None => options.into_any(),
        }
    };
    let choices = words::channel_choices(cell.param, cell.slot.channel).into_iter();
    view! {
        <select
            aria-label=label
            disabled=move || cell.disabled()
            on:change=move |event| cell.finish(event_target_value(&event))
        >
            {gap}
            {odd_one}
            {choices.map(group).collect_view()}
        </select>
    }
}

fn ticks(cell: Cell, label: String, bits: u8) -> impl IntoView {
    let mask = move || cell.text.read().parse::<u16>().unwrap_or(0);
    let tick = move |bit: u8| {
        view! {
            <Check
                label=cell.form.names.say(&words::output_name(bit))
                checked=Signal::derive(move || mask() >> bit & 1 == 1)
                on_change=move |on: bool| cell.finish((mask() & !(1 << bit) | u16::from(on) << bit).to_string())
            />
        }
    };
    let gap = cell.form.fills_gaps.then(|| {
        view! {
            <Check
                label=cell.gap()
                checked=Signal::derive(move || cell.text.read().is_empty())
                on_change=move |on: bool| cell.finish(if on { "" } else { "0" }.to_owned())
            />
        }
    });
    view! {
        <fieldset class="row" aria-label=label disabled=move || cell.disabled()>
            {move || (0..bits).map(tick).collect_view()}
            {gap}
        </fieldset>
    }
}
