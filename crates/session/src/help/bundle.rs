//! Gathering the support bundle, and opening one.

use mx110_support::bundle::{Bundle, BundleError, MAX_ENTRIES};
use mx110_words::{Phrase, Say, names::labelled_address, say};

use super::{Help, twin::Twins};
use crate::{
    bridge::Bridge,
    checking::Checks,
    location::{Screen, Source, Tool},
    signals::*,
    world::Adapters,
};

/// Support bundles.
pub struct Bundles {
    help: &'static Help,
    twins: &'static Twins,
    checks: &'static Checks,
    bridge: &'static Bridge,
    adapters: &'static dyn Adapters,
    /// The one that was opened.
    pub opened: RwSignal<Option<Bundle>>,
}

impl Bundles {
    pub(crate) fn new(
        help: &'static Help,
        twins: &'static Twins,
        checks: &'static Checks,
        bridge: &'static Bridge,
        adapters: &'static dyn Adapters,
    ) -> &'static Self {
        lasting(Self {
            help,
            twins,
            checks,
            bridge,
            adapters,
            opened: RwSignal::default(),
        })
    }

    /// The bundle as things stand.
    pub fn gather(&self) -> Bundle {
        let Help {
            link,
            bus,
            search,
            traffic,
            page,
            ..
        } = *self.help;
        let words = link.reader.words();
        let connection = link.connection.get();
        let source = match connection.map(|connection| connection.source()) {
            Some(Source::Adapter) => say!("strip-hardware"),
            Some(Source::Demo) => say!("strip-demo"),
            None => say!("help-fact-nothing"),
        };
        let usb = connection.and_then(|it| it.adapter.usb_vendor_id.zip(it.adapter.usb_product_id));
        let usb = usb.map(|(maker, product)| Phrase::just(format!("{maker:04X}:{product:04X}")));
        let lent = (self.bridge.port.get()).map(|port| say!("bridge-leads", port = port));
        let time = link.time.utc();
        let browser = &page.browser;
        let facts = vec![
            (say!("help-fact-time"), Phrase::just(time)),
            (
                say!("help-fact-page"),
                Phrase::just(env!("CARGO_PKG_VERSION")),
            ),
            (say!("help-fact-source"), source),
            (
                say!("help-fact-adapter"),
                usb.or(lent).unwrap_or(say!("help-fact-nothing")),
            ),
            (say!("help-fact-browser"), Phrase::just(browser)),
            (say!("language"), Phrase::just(words.language().own_name())),
        ];

        let mut errors: Vec<Phrase> = (link.alerts.0.get().into_iter().map(|it| it.1)).collect();
        errors.extend(match self.bridge.is_linked() {
            true => self.bridge.fault.get().or(self.bridge.failure.get()),
            false => self.adapters.hindrance(),
        });
        for state in bus.modules.read().iter() {
            let label = self.twins.project.label(state.place());
            let polled = bus.live(state.place()).failure;
            let unread = state.readout.as_ref().and_then(|it| it.unread.first());
            let causes = [
                state.failure.as_ref(),
                polled.as_ref(),
                unread.map(|it| &it.error),
            ];
            errors.extend(causes.into_iter().flatten().map(|cause| {
                say!(
                    "help-error-at",
                    address = labelled_address(state.place().address, &label),
                    cause = cause.say()
                )
            }));
        }
        errors.extend(search.failure.get().map(|it| it.say()));
        errors.extend(search.heard.get().map(|it| it.say()));
        for (at, cause) in bus.troubles.get() {
            let cause = cause.say();
            errors.push(say!("help-error-at", address = at.address, cause = cause));
        }
        errors.dedup();
        errors.truncate(MAX_ENTRIES);
        let chat = self.help.chat.read();
        let chat = (chat.iter())
            .filter_map(|said| Some((words.text(said.who.as_ref()?), words.text(&said.what))));
        Bundle {
            facts,
            modules: self.twins.modules(),
            errors,
            chat: chat.collect(),
            traffic: traffic.rows(0, MAX_ENTRIES).0,
            check: self.checks.record.get(),
        }
    }

    /// Opens a bundle and builds its twin.
    pub fn open(&self, bytes: &[u8]) -> Result<(), Phrase> {
        let bundle = Bundle::open(bytes).map_err(|error| match error {
            BundleError::TooLarge => say!("help-bundle-large"),
            BundleError::Check(cause) => cause.say(),
            BundleError::NotABundle => say!("help-bundle-other"),
            BundleError::Newer(format) => say!("help-bundle-newer", format = format),
            BundleError::Text(cause) => cause.say(),
            BundleError::Damaged(line) => say!("help-bundle-damaged", line = line),
        })?;
        let screen = Screen::Tool(Tool::Help, "opened".into());
        match bundle.modules.is_empty() {
            true => self.help.link.navigation.show(screen),
            false => self.twins.build(&bundle.modules, &[], screen),
        }
        self.opened.set(Some(bundle));
        Ok(())
    }
}
