//! One module and a count, to add more like it to the project.

use leptos::prelude::*;
use mx110_session::{alerts::Alerts, project::OpenProject};
use mx110_words::{Arg, Tone, say};

use super::part;
use crate::{
    i18n::{t, tr},
    ui::{TextField, button, list},
};

/// A card, shown while there is anything to copy.
pub fn copies() -> impl IntoView {
    let project = part::<OpenProject>();
    let alerts = part::<Alerts>();
    let patterns = Memo::new(move |_| project.patterns());
    let (picked, count) = (RwSignal::new(None), RwSignal::new("1".to_owned()));
    let position = Memo::new(move |_| {
        let position = patterns
            .read()
            .iter()
            .position(|it| Some(it.0) == picked.get());
        position.unwrap_or(0)
    });
    let wish = move || {
        let pattern = patterns.read().get(position.get())?.0;
        let count = count.read().trim().parse::<usize>().ok();
        Some((pattern, count.filter(|count| *count > 0)?))
    };
    let addresses = Memo::new(move |_| {
        let (pattern, count) = wish().ok_or(say!("copies-bad-count"))?;
        project.addresses_of_copies(pattern, count)
    });
    let add = move || {
        if let Some(Err(cause)) = wish().map(|(pattern, count)| project.add_copies(pattern, count))
        {
            alerts.show(Tone::Error, cause);
        }
        count.set("1".to_owned());
    };
    let choice = move || {
        let names = patterns.read().iter().map(|it| tr(&it.1)).collect();
        let pick = move |at: usize| picked.set(patterns.read().get(at).map(|it| it.0));
        list(t!("copies-pattern"), names, position.into(), pick)
    };
    let error = Signal::derive(move || addresses.get().err().map(|cause| tr(&cause)));
    let proposal = move || {
        let addresses = Arg::from_iter(addresses.get().ok()?);
        Some(t!("copies-addresses", addresses = addresses))
    };
    view! {
        <Show when=move || !patterns.read().is_empty()>
            <section class="card copies" aria-label=t!("copies-title")>
                <h2>{t!("copies-title")}</h2>
                <div class="row fields">
                    {choice} <TextField label=t!("copies-count") value=count error mode="numeric" />
                    {button(t!("copies-add"))
                        .control("copies-add")
                        .disabled(Signal::derive(move || addresses.read().is_err()))
                        .on_press(add)}
                </div>
                <small class="muted">{proposal}</small>
            </section>
        </Show>
    }
}
