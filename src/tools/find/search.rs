//! Looking for modules on connecting. It only reads.

use leptos::prelude::*;
use mx110_master::{Error, Finding, Master, Scan, ScanEvent};
use mx110_wire::Line;

use crate::{
    state::{App, Screen},
    ui::Tone,
};

impl App {
    /// Asks where the route points, then scans the factory line, which begins at the factory address.
    pub fn look_around(self) {
        self.bus.searching.set(true);
        self.session.spawn(async move |master| {
            if let Err(error) = self.search(&master).await {
                self.alert(Tone::Error, &error);
            }
            self.bus.searching.set(false);
        });
    }

    async fn search(self, master: &Master) -> Result<(), Error> {
        if let Screen::Module(place, _) = untrack(|| self.screen()) {
            self.identify(master, place.target()).await.ok();
        }
        let report = |event| match event {
            ScanEvent::Found(Finding::Device(identity)) => self.list(identity),
            ScanEvent::Found(Finding::Trouble(_, error)) => self.alert(Tone::Warning, &error),
            ScanEvent::Progress(_) => {}
        };
        master
            .scan(&Scan::quick([Line::FACTORY]), report)
            .await
            .map(drop)
    }
}
