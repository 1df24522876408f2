//! Plain shapes that many screens draw.

use mx110_words::{Phrase, Say};

use super::{Busy, Icon, Notice, Tone};
use crate::{i18n::tr, prelude::*};

/// Children in a box of the given class.
pub fn group(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }
}

/// A paragraph of the given class.
pub fn paragraph(text: String, class: &'static str) -> AnyView {
    view! { <p class=class>{text}</p> }
}

/// A paragraph for each of `phrases`.
pub fn paragraphs(phrases: &[Phrase]) -> AnyView {
    let one = |phrase: &Phrase| paragraph(tr(phrase), "");
    phrases.iter().map(one).collect_view()
}

/// A line of help.
pub fn hint(text: String) -> AnyView {
    view! { <small class="muted">{text}</small> }
}

/// A link of the given class.
pub fn link(label: String, class: &'static str, href: String) -> AnyView {
    view! { <a class=class href=href>{label}</a> }
}

/// `text` in a [`Notice`].
pub fn message(tone: Tone, text: String) -> AnyView {
    view! { <Notice tone>{text}</Notice> }
}

/// `phrases` in one [`Notice`], or nothing if there are none.
pub fn notice(tone: Tone, phrases: &[Phrase]) -> AnyView {
    let text = (!phrases.is_empty()).then(|| paragraphs(phrases));
    text.map(|text| view! { <Notice tone>{text}</Notice> })
        .into_any()
}

/// A [`Busy`].
pub fn busy(label: String) -> AnyView {
    view! { <Busy label /> }
}

/// A short state with its icon.
pub fn badge(tone: Tone, text: String) -> AnyView {
    let (class, glyph) = tone.look();
    view! { <span class=format!("badge {class}")><Icon glyph /> {text}</span> }
}

/// A ruled table. The first cell of each row is its heading.
pub fn table(head: Vec<String>, rows: Vec<Vec<AnyView>>) -> AnyView {
    let row = |cells: Vec<AnyView>| {
        let mut cells = cells.into_iter();
        let first = cells.next();
        view! { <tr><th scope="row">{first}</th> {cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> }
    };
    view! {
        <div class="scroll" tabindex="0">
            <table class="ruled listing">
                <thead><tr>{head.into_iter().map(|text| view! { <th scope="col">{text}</th> }).collect_view()}</tr></thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}

/// A cell of plain text.
pub fn cell(text: &dyn Say) -> AnyView {
    tr(text).into_any()
}

/// A part that is drawn again when a signal that it reads changes.
pub fn live<V: IntoAny>(draw: impl Fn() -> V + Send + 'static) -> AnyView {
    draw.into_any()
}
