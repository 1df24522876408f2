//! The outputs that may not have been doing what their registers said, for the user to settle.

use leptos::prelude::*;
use mx110_master::Doubt;
use mx110_session::{
    control::{Held, Occasion, Outputs},
    place::Place,
    project::OpenProject,
};
use mx110_words::{Tone, say};

use super::context::part;
use crate::{
    i18n::{t, tr},
    ui::{Check, Notice},
};

/// A tick box for each output in doubt that matters on this `occasion`. All begin unticked.
pub fn doubts(place: Place, occasion: Occasion) -> impl IntoView {
    let outputs = part::<Outputs>();
    let project = part::<OpenProject>();
    // Without the ticks, so that a box is not drawn anew under the user's hand.
    let open = Memo::new(move |_| -> Vec<Doubt> {
        let unticked = |doubt: &Doubt| Doubt {
            believed: false,
            changed: false,
            ..*doubt
        };
        let open = |held: &Held| held.open_doubts(occasion).map(unticked).collect();
        outputs.with(place, open).unwrap_or_default()
    });
    let tick_box = move |doubt: Doubt| {
        let Doubt { output, .. } = doubt;
        let believed = move |held: &Held| {
            (held.doubts.iter()).any(|doubt| doubt.output == output && doubt.believed)
        };
        let checked = Signal::derive(move || outputs.with(place, believed) == Some(true));
        let on_change = move |on: bool| outputs.believe(place, output, on);
        let about =
            |held: &Held| tr(&project.with_names(place, held.about(say!("drive-believe"), &doubt)));
        let label = untrack(|| outputs.with(place, about)).unwrap_or_default();
        view! { <Check label checked on_change /> }
    };
    move || {
        let open = open.get();
        let consequence = match occasion {
            Occasion::Driving => t!("drive-doubt-driving"),
            Occasion::PuttingBack => t!("drive-doubt-putting-back"),
        };
        (!open.is_empty()).then(|| {
            view! {
                <Notice tone=Tone::Warning>
                    <p>{t!("drive-doubt")} " " {consequence}</p>
                    {open.into_iter().map(tick_box).collect_view()}
                </Notice>
            }
        })
    }
}
