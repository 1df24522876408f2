//! The bus and its modules, and the tools that work on all of them.

use leptos::prelude::*;
use mx110_catalog::ModelId;
use mx110_master::Stranger;
use mx110_session::{
    bus::Bus,
    location::{Navigation, Screen, Tool},
    place::Place,
    project::OpenProject,
};

use crate::{
    browser::address,
    i18n::{t, tr},
    parts::{href, part},
    ui::{Glyph, Icon, busy},
};

/// More modules than this are listed a line each.
const FEW: usize = 6;

/// The tools in the order of the job, each stage with its heading.
fn stages() -> [(String, &'static [Tool]); 4] {
    use Tool::*;
    [
        (t!("side-set-up"), &[Find, Commission, Move]),
        (t!("side-check"), &[Watch, Procedures, Diagnose]),
        (t!("side-hand-over"), &[Project, Registers]),
        (t!("side-learn"), &[Lessons, Help]),
    ]
}

/// The left column.
#[component]
pub fn Side() -> impl IntoView {
    let bus = part::<Bus>();
    let modules = Memo::new(move |_| bus.listed());
    let note = move || match bus.searching.get() {
        true => busy(t!("side-searching")).into_any(),
        false => (modules.read().is_empty())
            .then(|| view! { <p class="muted">{t!("side-empty")}</p> })
            .into_any(),
    };
    let one_line = move || {
        modules
            .read()
            .windows(2)
            .all(|two| two[0].0.line == two[1].0.line)
    };
    let stage = |(title, tools): (String, &[Tool])| {
        let worded = |wanted: &Tool| address::TOOLS.into_iter().find(|it| it.0 == *wanted);
        view! {
            <li class="stage" aria-hidden="true">
                {title}
            </li>
            {tools.iter().filter_map(worded).map(tool).collect_view()}
        }
    };
    let navigation = part::<Navigation>();
    let shown = Memo::new(move |_| (navigation.screen(), modules.read().len()));
    Effect::new(move |_| {
        shown.with(|_| ());
        request_animation_frame(|| _ = reveal_current());
    });
    view! {
        <nav class="side" aria-label=t!("side-label")>
            <h2>{t!("side-modules")}</h2>
            <ul class="modules" class:many=move || { modules.read().len() > FEW } class:one-line=one_line>
                <For
                    each=move || modules.get()
                    key=|module| *module
                    children=move |(place, model)| module(place, model)
                />
                {move || bus.strangers.get().into_iter().map(stranger).collect_view()}
            </ul>
            {note}
            <h2 class="unseen">{t!("side-tools")}</h2>
            <ul class="tools">{stages().map(stage)}</ul>
        </nav>
    }
}

/// Scrolls the list that has the present screen's link, and nothing else, until that shows.
fn reveal_current() -> Option<()> {
    let link = document().query_selector(".side [aria-current]").ok()??;
    let list = link.closest("ul").ok()??;
    let (inner, outer) = (
        link.get_bounding_client_rect(),
        list.get_bounding_client_rect(),
    );
    let past = |before: f64, after: f64| before.min(0.0) + after.max(0.0);
    list.scroll_by_with_x_and_y(
        past(inner.left() - outer.left(), inner.right() - outer.right()),
        past(inner.top() - outer.top(), inner.bottom() - outer.bottom()),
    );
    Some(())
}

fn module(place: Place, model: ModelId) -> impl IntoView {
    let bus = part::<Bus>();
    let navigation = part::<Navigation>();
    let project = part::<OpenProject>();
    let label = Memo::new(move |_| project.label(place));
    let status = Memo::new(move |_| {
        let drafted = bus.with(place, |state| !state.edits.draft.is_empty());
        match (bus.live(place).failure, drafted) {
            (Some(mx110_master::Error::OtherMaster), _) => ("warning", t!("watch-not-polled")),
            (Some(_), _) => ("error", t!("side-silent")),
            (None, Some(true)) => ("warning", t!("side-draft")),
            _ => ("line", place.line.to_string()),
        }
    });
    let current = move || {
        matches!(navigation.screen(), Screen::Module(shown, _) if shown == place).then_some("page")
    };
    view! {
        <li>
            <a href=href(place) aria-current=current data-control=format!("module-{place}")>
                <span class="address">{place.address}</span>
                <span class="who">
                    <span class="given-label" title=label>
                        {label}
                    </span>
                    " "
                    <span class="model">{tr(&model)}</span>
                    <small class=move || status.read().0>{move || status.get().1}</small>
                </span>
            </a>
        </li>
    }
}

fn stranger(device: Stranger) -> impl IntoView {
    let network = device.target.network;
    view! {
        <li class="stranger">
            <span class="address">{network.address}</span>
            <span class="who muted">
                {t!("side-unknown")} <small>{device.name.unwrap_or(network.line.to_string())}</small>
            </span>
        </li>
    }
}

/// The link to a tool, with its icon.
pub fn tool((tool, word): (Tool, &str)) -> impl IntoView + use<> {
    let navigation = part::<Navigation>();
    let (name, outline) = match tool {
        Tool::Find => (
            t!("tool-find"),
            "M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l5 5",
        ),
        Tool::Commission => (
            t!("tool-commission"),
            "M3 8l9-5 9 5v9l-9 5-9-5zM3 8l9 5 9-5M12 13v9",
        ),
        Tool::Registers => (t!("tool-registers"), "M4 4h16v16H4zM4 9h16M4 14h16M10 4v16"),
        Tool::Move => (
            t!("tool-move"),
            "M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4",
        ),
        Tool::Watch => (t!("tool-watch"), "M3 12h4l3-7 4 14 3-7h4"),
        Tool::Project => (
            t!("tool-project"),
            "M6 3h8l5 5v13H6zM14 3v5h5M9 13h7M9 17h7",
        ),
        Tool::Diagnose => (t!("tool-diagnose"), "M3 5h18v14H3zM7 9l3 3-3 3M13 15h4"),
        Tool::Procedures => (
            t!("tool-procedures"),
            "M3 6l2 2 3-4M3 16l2 2 3-4M12 7h9M12 17h9",
        ),
        Tool::Lessons => (
            t!("tool-lessons"),
            "M2 9l10-5 10 5-10 5zM6 11v6c4 3 8 3 12 0v-6",
        ),
        Tool::Help => (t!("tool-help"), "M4 5h16v11H10l-5 4v-4H4z"),
    };
    let current = move || {
        matches!(navigation.screen(), Screen::Tool(shown, _) if shown == tool).then_some("page")
    };
    view! {
        <li>
            <a href=href(tool) aria-current=current data-control=format!("tool-{}", word)>
                <Icon glyph=Glyph(outline) />
                {name}
            </a>
        </li>
    }
}
