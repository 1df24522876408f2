//! The frame around every screen.

use leptos::{html, prelude::*};
use mx110_session::{
    help::Help,
    link::Link,
    location::{Navigation, Screen, Source, Tool},
    mirror::Mirror,
    place::Place,
};

use super::{
    side::Side,
    start::Start,
    strip::{AlertList, Strip},
    top::Top,
    traffic::TrafficPane,
};
use crate::{
    demo::BenchPanel,
    i18n::t,
    module::ModuleScreen,
    parts::{ReviewDialog, SaveDialog, part},
    tools::{
        commission::CommissionScreen,
        diagnose::{DiagnoseScreen, ListenBanner},
        find::{FindBanner, FindScreen},
        help::{HelpBanner, HelpPanel, HelpScreen},
        lessons::{LessonPanel, LessonsScreen},
        moving::{MoveBanner, MoveScreen},
        procedures::ProceduresScreen,
        project::ProjectScreen,
        registers::RegistersScreen,
        watch::{ControlBanner, WatchScreen},
    },
    ui::keyed,
};

/// Which component fills the centre. Tabs and sub-paths are its own business, and do not redraw it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Centre {
    Start,
    Module(Place),
    Tool(Tool),
}

/// Top bar, strip, bus list, centre and traffic.
#[component]
pub fn Shell() -> impl IntoView {
    let link = part::<Link>();
    let mirror = part::<Mirror>();
    let navigation = part::<Navigation>();
    let help = part::<Help>();
    let connected = Memo::new(move |_| link.source().is_some());
    let on_bench = Memo::new(move |_| link.source() == Some(Source::Demo) && !mirror.is_watching());
    let centre = Memo::new(move |_| match navigation.screen() {
        Screen::Tool(tool, _) if tool.works_alone() => Centre::Tool(tool),
        _ if !connected.get() => Centre::Start,
        Screen::Home => Centre::Tool(Tool::Find),
        Screen::Module(place, _) => Centre::Module(place),
        Screen::Tool(tool, _) => Centre::Tool(tool),
    });
    let main = NodeRef::<html::Main>::new();
    let drawn = StoredValue::new(false);
    let screen = move |centre| {
        // The first screen may have been scrolled while the program was on its way.
        let follows_another = std::mem::replace(&mut *drawn.write_value(), true);
        // Done at once, it would make the browser lay out the old screen for nothing.
        if let Some(main) = main.get_untracked().filter(|_| follows_another) {
            request_animation_frame(move || {
                main.set_scroll_top(0);
                // On a narrow screen it is the whole page that scrolls.
                window().scroll_to_with_x_and_y(0.0, 0.0);
            });
        }
        match centre {
            Centre::Start => view! { <Start /> }.into_any(),
            Centre::Module(place) => view! { <ModuleScreen place /> }.into_any(),
            Centre::Tool(Tool::Find) => view! { <FindScreen /> }.into_any(),
            Centre::Tool(Tool::Commission) => view! { <CommissionScreen /> }.into_any(),
            Centre::Tool(Tool::Registers) => view! { <RegistersScreen /> }.into_any(),
            Centre::Tool(Tool::Move) => view! { <MoveScreen /> }.into_any(),
            Centre::Tool(Tool::Watch) => view! { <WatchScreen /> }.into_any(),
            Centre::Tool(Tool::Project) => view! { <ProjectScreen /> }.into_any(),
            Centre::Tool(Tool::Diagnose) => view! { <DiagnoseScreen /> }.into_any(),
            Centre::Tool(Tool::Procedures) => view! { <ProceduresScreen /> }.into_any(),
            Centre::Tool(Tool::Lessons) => view! { <LessonsScreen /> }.into_any(),
            Centre::Tool(Tool::Help) => view! { <HelpScreen /> }.into_any(),
        }
    };
    view! {
        <div class="shell" class:pointing=move || help.pointing.get()>
            <button class="skip" on:click=move |_| drop(main.get().map(|main| main.focus()))>
                {t!("skip")}
            </button>
            <header>
                <Top />
                <HelpBanner />
                <fieldset class="mirrored" role="none" disabled=move || mirror.is_watching()>
                    <Strip />
                    <ListenBanner />
                    <ControlBanner />
                    <FindBanner />
                    <MoveBanner />
                    <AlertList />
                </fieldset>
            </header>
            <div class="workspace">
                <LessonPanel />
                {move || connected.get().then(|| view! { <Side /> })}
                <div class="centre">
                    <main node_ref=main tabindex="-1">
                        <fieldset class="mirrored" role="none" disabled=move || help.is_screen_locked()>
                            {keyed(move || centre.get(), screen)}
                        </fieldset>
                    </main>
                    {move || connected.get().then(|| view! { <TrafficPane /> })}
                </div>
                {move || on_bench.get().then(|| view! { <BenchPanel /> })}
                <HelpPanel />
            </div>
            <ReviewDialog />
            <SaveDialog />
        </div>
    }
}
