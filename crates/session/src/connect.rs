//! Connecting to an adapter, the bridge or the demo, as the location asks, and letting go again.

use mx110_wire::Line;
use mx110_words::{Phrase, Tone, say};

use crate::{
    bench::Demo,
    bridge::Bridge,
    leaving::{Leaving, Step},
    link::Link,
    location::{Location, Screen, Source},
    signals::*,
    storage::Shelf,
    world::{Adapters, Pick},
};

/// Keeps the connection as the location says.
pub struct Connector {
    link: &'static Link,
    demo: &'static Demo,
    leaving: &'static Leaving,
    bridge: &'static Bridge,
    /// The way to hardware.
    pub adapters: &'static dyn Adapters,
    /// When the location has changed, just before the connection follows it.
    pub(crate) switching: Hooks,
}

impl Connector {
    pub(crate) fn new(
        link: &'static Link,
        demo: &'static Demo,
        leaving: &'static Leaving,
        bridge: &'static Bridge,
        adapters: &'static dyn Adapters,
    ) -> &'static Self {
        let this = lasting(Self {
            link,
            demo,
            leaving,
            bridge,
            adapters,
            switching: Hooks::default(),
        });
        let last = StoredValue::new(None::<Location>);
        on_change(
            || link.navigation.location.get(),
            move |now| {
                let before = last.write_value().replace(now.clone());
                if before
                    .as_ref()
                    .is_none_or(|before| before.source != now.source)
                {
                    this.switch_to(now, before.unwrap_or_default().screen);
                }
                last.set_value(Some(link.navigation.location.get()));
            },
        );
        this
    }

    /// Connects an adapter. Unless it is the [known](Pick::Known) one, this must follow a click.
    pub async fn connect_adapter(&self, pick: Pick) -> Result<(), Phrase> {
        let (link, navigation) = (self.link, self.link.navigation);
        let on_plug = move |plugged_in| {
            (link.connection.write().iter_mut()).for_each(|it| it.plugged_in = plugged_in);
        };
        let asked_from = navigation.source();
        match self.adapters.open(pick, Box::new(on_plug)).await? {
            None if pick != Pick::Known => return Err(say!("serial-none-chosen")),
            // The user may have gone elsewhere while the port was opening.
            Some((master, info))
                if navigation.source() == asked_from
                    && link.master().is_none()
                    && !link.mirror.helping.get() =>
            {
                if asked_from.is_none() {
                    navigation.go(Location::new(Some(Source::Adapter), navigation.screen()));
                }
                link.open(Shelf::Adapter, info, master);
            }
            _ => {}
        }
        Ok(())
    }

    /// Connects through the bridge whose link this tab was given.
    pub fn connect_bridge(&self) {
        let navigation = self.link.navigation;
        match navigation.source() {
            Some(Source::Adapter) => self.bridge.connect(),
            _ => navigation.go(Location::new(Some(Source::Adapter), navigation.screen())),
        }
    }

    /// The user has opened a bridge's link, whose place in the history this takes at once.
    pub fn follow_link(&'static self, secret: String) {
        let (link, navigation) = (self.link, self.link.navigation);
        navigation.history.replace(&navigation.location.get());
        if link.mirror.helping.get() {
            return;
        }
        let start = Location::new(Some(Source::Adapter), Screen::Home);
        if navigation.source() == start.source {
            self.reconnect(move || {
                self.bridge.take(&secret);
                navigation.redirect(start);
            });
        } else {
            self.bridge.take(&secret);
            navigation.redirect(start);
        }
    }

    /// Takes the user's word on the gateway's line. Every module's place changes with it, so the
    /// connection begins afresh.
    pub fn set_gateway_line(&'static self, line: Line) {
        self.reconnect(move || self.bridge.note_line(line));
    }

    /// Ends any connection, with the usual questions, and connects to the bridge after `between`.
    fn reconnect(&'static self, between: impl FnOnce() + 'static) {
        let go_on = move || {
            if self.link.may_end() {
                self.link.close();
                between();
                self.bridge.connect();
            }
        };
        if !self.leaving.must_ask(Step::Switch) {
            go_on();
        } else if self.link.may_end() {
            self.leaving.ask_before(Step::Switch, go_on);
        }
    }

    fn switch_to(&'static self, wanted: Location, from: Screen) {
        let (link, navigation) = (self.link, self.link.navigation);
        // A helper's page keeps no snapshots, so it must not reach hardware.
        let barred = wanted.source == Some(Source::Adapter) && link.mirror.helping.get();
        if barred {
            navigation.redirect(Location::default());
            return link.close();
        }
        self.switching.call();
        let present = link.source();
        if wanted.source == present {
            return;
        }
        if present.is_some() && wanted.exercise().is_some() {
            // A link to a lesson keeps the connection. The lessons ask before they leave hardware.
            navigation.redirect(Location::new(present, wanted.screen));
        } else if !link.may_end() {
            navigation.go(Location::new(present, from));
        } else if self.leaving.must_ask(Step::Switch) {
            navigation.go(Location::new(present, from));
            self.leaving.ask_before(Step::Switch, move || {
                if link.may_end() {
                    link.close();
                    navigation.go(wanted);
                }
            });
        } else {
            link.close();
            match wanted.source {
                Some(Source::Demo) => self.demo.connect(),
                Some(Source::Adapter) if self.bridge.is_linked() => self.bridge.connect(),
                // After a reload. Without a port, the first screen stays until the user picks one.
                Some(Source::Adapter) => link.time.run(async move {
                    if let Err(cause) = self.connect_adapter(Pick::Known).await {
                        link.alerts.show(Tone::Error, cause);
                    }
                }),
                None => {}
            }
        }
    }
}
