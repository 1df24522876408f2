//! The question before anything that stops polling or ends control.

use leptos::prelude::*;
use mx110_session::{
    control::{Held, Occasion, Outputs},
    leaving::{Leaving, Step},
    place::Place,
    project::OpenProject,
};
use mx110_words::{Arg, Tone, say};

use crate::{
    i18n::{t, tr},
    parts::{Dialog, doubts, part},
    ui::{Notice, message, notice},
};

/// "address 16 (Boiler room) after 30 s, address 32 after 5 s", as an argument.
pub(super) fn time_outs(project: &OpenProject, guarded: &[(Place, u16)]) -> Arg {
    let one = |&(place, seconds): &(Place, u16)| {
        say!(
            "watch-time-out",
            address = project.address(place),
            seconds = seconds
        )
    };
    guarded.iter().map(one).collect()
}

/// The dialog that asks about `step`.
pub(super) fn dialog(step: Step) -> impl IntoView {
    let leaving = part::<Leaving>();
    let (project, control) = (part::<OpenProject>(), part::<Outputs>());
    let (tripped, changed) = untrack(|| (leaving.tripped_by(step), leaving.changed_in(step)));
    let title = match step {
        Step::Release(_) if changed.iter().any(|held| held.interrupted) => t!("drive-left"),
        Step::Release(_) => t!("drive-ask-release"),
        Step::Pause => t!("drive-ask-pause"),
        Step::Listen => t!("drive-ask-listen"),
        Step::Check => t!("drive-ask-check"),
        Step::Examine => t!("exam-ask"),
        Step::Switch => t!("drive-ask-switch"),
    };
    let only_slows = matches!(step, Step::Examine);
    let (working, cancel) = (leaving.working, move || leaving.cancel());
    let button = |label: String, class: &'static str, put_back: bool| {
        let go = move |_| leaving.go_on(put_back);
        view! {
            <button class=class disabled=working on:click=go>
                {label}
            </button>
        }
    };
    let buttons = match changed.is_empty() {
        true if only_slows => vec![button(t!("exam-go-on"), "danger", false)],
        true => vec![button(t!("drive-stop"), "danger", false)],
        false => vec![
            button(t!("drive-leave-as-is"), "", false),
            button(t!("drive-put-back"), "primary", true),
        ],
    };
    let outputs = move |held: Held| {
        let text = untrack(|| {
            let address = control.address(held.place);
            let text = say!(
                "drive-changed",
                address = address,
                outputs = held.originals()
            );
            project.with_names(held.place, text)
        });
        view! {
            <p class="with-names">{tr(&text)}</p>
            {held.interrupted.then(|| message(Tone::Warning, t!("drive-left-since")))}
            {doubts(held.place, Occasion::PuttingBack)}
        }
    };
    let modules = untrack(|| time_outs(project, &tripped));
    let alarm = (!tripped.is_empty()).then(|| match only_slows {
        true => t!("exam-may-trip", modules = modules.clone()),
        false => t!("drive-will-trip", modules = modules.clone()),
    });
    let failure = move || notice(Tone::Error, leaving.failure.read().as_slice());
    view! {
        <Dialog title on_close=move |()| cancel()>
            {changed.into_iter().map(outputs).collect_view()}
            {alarm.map(|text| view! { <Notice tone=Tone::Warning>{text}</Notice> })}
            {failure}
            <footer>
                <button disabled=working on:click=move |_| cancel()>
                    {t!("cancel")}
                </button>
                {buttons}
            </footer>
        </Dialog>
    }
}
