//! Copying one channel's settings to others, as edits in the draft.

use leptos::prelude::*;
use mx110_catalog::{Param, Slot};
use mx110_master::project::copy_channel;
use mx110_words::{Arg, catalog as words};

use super::Form;
use crate::{
    i18n::{language, t},
    parts::dialog::Dialog,
    ui::{Check, Select},
};

/// A button, and the dialog that it opens.
#[component]
pub fn CopyChannel(
    /// The whole form.
    form: Form,
    /// The settings to copy; all have the same channels.
    params: Vec<&'static Param>,
) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button class="small" disabled=form.locked on:click=move |_| open.set(true)>
            {t!("copy-open")}
        </button>
        {move || open.get().then(|| dialog(form, params.clone(), open))}
    }
}

fn dialog(form: Form, params: Vec<&'static Param>, open: RwSignal<bool>) -> impl IntoView {
    let first = params[0];
    let name = move |slot: Slot| {
        words::channel_name(form.model, slot)
            .map(|name| form.names.say(&name))
            .unwrap_or_default()
    };
    let from = RwSignal::new(0_u8);
    let to = RwSignal::new((0..first.channels).collect::<Vec<u8>>());
    let names: Arg = params
        .iter()
        .map(|param| words::param_title(param))
        .collect();

    let target = move |slot: Slot| {
        let choose = move |on: bool| {
            to.update(|to| {
                to.retain(|channel| *channel != slot.channel);
                to.extend(on.then_some(slot.channel));
            });
        };
        let checked = Signal::derive(move || to.read().contains(&slot.channel));
        view! { <Check label=name(slot) checked on_change=choose /> }
    };
    let copy = move |_| {
        let ids = params.iter().map(|param| param.id);
        let edits = copy_channel(form.model, &form.outcome(), ids, from.get(), &to.read());
        form.edit(|draft, base| {
            draft.put(form.model, &edits, language());
            draft.tidy(form.model, base);
        });
        open.set(false);
    };
    view! {
        <Dialog title=t!("copy-title") on_close=move || open.set(false)>
            <p class="muted">{t!("copy-help", settings = names)}</p>
            <div class="row">
                <Select
                    label=t!("copy-from")
                    options=first.slots().map(|slot| (slot.channel.to_string(), name(slot))).collect()
                    value=Signal::derive(move || from.get().to_string())
                    on_change=move |channel: String| from.set(channel.parse().unwrap_or(0))
                />
            </div>
            <fieldset>
                <legend>
                    <small class="muted">{t!("copy-to")}</small>
                </legend>
                <div class="tiles">
                    {move || first.slots().filter(|slot| slot.channel != from.get()).map(target).collect_view()}
                </div>
            </fieldset>
            <footer>
                <button on:click=move |_| open.set(false)>{t!("cancel")}</button>
                <button class="primary" on:click=copy>
                    {t!("copy-do")}
                </button>
            </footer>
        </Dialog>
    }
}
