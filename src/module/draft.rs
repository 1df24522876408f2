//! A module's settings form, and the bar that leads from its draft to the review.

use leptos::{ev, prelude::*};
use mx110_master::{Error, Reach};
use mx110_session::{
    bus::{Bus, ModuleState},
    draft::Draft,
    help::Help,
    link::Link,
    mirror::Mirror,
    place::Place,
    write::Writer,
};
use mx110_words::{Arg, Say, Tone, catalog as words, firmware, gateway};

use super::{live, readings::Readings};
use crate::{
    i18n::t,
    parts::{Form, SettingsForm, part},
    ui::{Busy, Notice, button, focus_first},
};

/// The settings of one module.
#[component]
pub fn ModuleSettings(
    /// The module, with its live values.
    readings: Readings,
) -> impl IntoView {
    let Readings {
        place,
        model,
        names,
        ..
    } = readings;
    let bus = part::<Bus>();
    let help = part::<Help>();
    let mirror = part::<Mirror>();
    let link = part::<Link>();
    let form = Form {
        model,
        base: Memo::new(move |_| bus.with(place, ModuleState::settings).unwrap_or_default()).into(),
        switches: Memo::new(move |_| bus.switches(place)).into(),
        draft: Memo::new(move |_| {
            let users = || bus.with(place, |state| state.edits.draft.clone());
            help.draft(place).or_else(users).unwrap_or_default()
        })
        .into(),
        set_draft: Callback::new(move |draft| match untrack(|| mirror.is_watching()) {
            true => help.set_draft(place, draft),
            false => bus.edit(place, |edits, _| edits.draft = draft),
        }),
        names,
        locked: Signal::derive(move || link.is_busy()),
        fills_gaps: false,
    };
    let loaded = Memo::new(move |_| !form.base.read().is_empty());
    let reach = part::<Link>().reach;
    let trouble = Memo::new(move |_| {
        bus.with(place, |state| trouble(state, reach.get()))
            .flatten()
    });
    let content = move || match loaded.get() {
        true => view! {
            <SettingsForm form live=live::rows(readings) />
            <DraftBar form place />
        }
        .into_any(),
        false => (trouble.read().is_none())
            .then(|| view! { <Busy label=t!("module-reading") /> })
            .into_any(),
    };
    view! {
        {move || trouble.get().map(|(tone, text)| view! { <Notice tone>{text}</Notice> })}
        {content}
    }
}

/// Why all or some of the settings could not be read.
fn trouble(state: &ModuleState, reach: Reach) -> Option<(Tone, String)> {
    if let Some(error) = &state.failure {
        return Some((Tone::Error, t!("module-read-failed", cause = error.say())));
    }
    let unread = &state.readout.as_ref()?.unread;
    let error = &unread.first()?.error;
    let switched = firmware::without_owen(&state.module).filter(|_| *error == Error::Unreachable);
    let barred = gateway::unread(reach, state.readout.as_ref()?);
    let cause = barred.or(switched).unwrap_or_else(|| error.say());
    let missing = (state.module.stored())
        .filter(|param| unread.iter().any(|unread| unread.slot.param == param.id));
    let settings: Arg = missing.map(words::param_title).collect();
    Some((
        Tone::Warning,
        t!("module-read-partly", settings = settings, cause = cause),
    ))
}

#[component]
fn DraftBar(form: Form, place: Place) -> impl IntoView {
    let mirror = part::<Mirror>();
    let help = part::<Help>();
    let writer = part::<Writer>();
    let bus = part::<Bus>();
    let changes = Memo::new(move |_| {
        form.draft
            .read()
            .changes(form.model, &form.base.read())
            .len()
    });
    let mistakes = Memo::new(move |_| form.draft.read().mistakes(form.model, &form.base.read()));
    let dirty = move || changes.get() + mistakes.get() > 0;
    // A helper's draft is their own, and so is what they have discarded.
    let helpers = RwSignal::new(None::<Draft>);
    let undoable = Memo::new(move |_| match mirror.is_watching() {
        true => helpers.read().is_some() && help.draft(place).is_none(),
        false => bus.discarded(place).is_some(),
    });
    let discard = move |_| match mirror.is_watching() {
        true => {
            helpers.set(help.draft(place));
            help.set_draft(place, Draft::default());
        }
        false => bus.discard(place),
    };
    let undo = move || {
        let own = helpers.write().take();
        own.map_or_else(
            || bus.undo_discard(place),
            |draft| help.set_draft(place, draft),
        );
    };
    let summary = move || match (changes.get(), mistakes.get()) {
        (0, 0) if undoable.get() => t!("draft-discarded"),
        (0, 0) => t!("draft-none"),
        (count, 0) => t!(
            "draft-changes",
            changes = mx110_words::say!("count-changes", count = count)
        ),
        (_, count) => t!("draft-mistakes", count = count),
    };
    let review = move || match mirror.is_watching() {
        true => help.propose_draft(place, &form.draft.get_untracked()),
        false => writer.review_draft(place),
    };
    let ready = move || changes.get() > 0 && mistakes.get() == 0 && !form.locked.get();
    let keys = window_event_listener(ev::keydown, move |event| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            // Whatever has the focus is not pressed, least of all Write.
            event.prevent_default();
            if event.repeat() || matches!(document().query_selector("dialog"), Ok(Some(_))) {
                return;
            }
            match untrack(ready) {
                true => untrack(review),
                false => focus_first("main .setting [aria-invalid=true]"),
            }
        }
    });
    on_cleanup(move || keys.remove());
    let undo = move || {
        let button = button(t!("draft-undo"))
            .control("undo-discard")
            .disabled(form.locked);
        undoable.get().then(|| button.on_press(undo))
    };
    view! {
        <div class="draft-bar row" class:dirty=move || dirty() || undoable.get()>
            <p class="grow" class:muted=move || !dirty() role="status">
                {summary}
            </p>
            {undo}
            <button disabled=move || !dirty() || form.locked.get() on:click=discard>
                {t!("draft-discard")}
            </button>
            <button
                class="primary"
                data-control="review"
                aria-keyshortcuts="Control+Enter Meta+Enter"
                disabled=move || !ready()
                on:click=move |_| review()
            >
                {move || if mirror.is_watching() { t!("help-propose") } else { t!("draft-review") }}
            </button>
            <kbd aria-hidden="true">"Ctrl+Enter"</kbd>
        </div>
    }
}
