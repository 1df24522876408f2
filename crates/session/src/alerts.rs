//! Messages that belong to no one screen.

use std::time::Duration;

use mx110_words::{Phrase, Say, Tone};

use crate::{mirror::Mirror, signals::*, world::Time};

/// How long good news stays.
const A_WHILE: Duration = Duration::from_secs(12);

/// The latest few, newest first.
pub struct Alerts(pub RwSignal<Vec<(Tone, Phrase)>>);

impl Alerts {
    pub(crate) fn new(mirror: &Mirror) -> &'static Self {
        lasting(Self(mirror.signal("alerts")))
    }

    /// Shows good news, which goes by itself.
    pub(crate) fn mention(&'static self, time: Time, news: Phrase) {
        self.show(Tone::Good, news.clone());
        time.run(async move {
            time.sleep(A_WHILE).await;
            self.0.write().retain(|alert| alert.1 != news);
        });
    }

    /// Shows a message until the user dismisses it.
    pub fn show(&self, tone: Tone, message: impl Say) {
        let alert = (tone, message.say());
        self.0.update(|alerts| {
            alerts.retain(|other| *other != alert);
            alerts.insert(0, alert);
            alerts.truncate(3);
        });
    }
}
