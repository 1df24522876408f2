//! Taking a load cell's tare, which is a write of settings like any other.

use mx110_catalog::Settings;
use mx110_master::{Master, checks};
use mx110_words::{Phrase, Say, Tone, say};

use super::Writer;
use crate::place::Place;

impl Writer {
    /// Starts the review of the settings that make the present weight on `channel` its tare.
    pub fn review_tare(&'static self, place: Place, channel: u8) {
        self.link.spawn(
            async move |master| match self.tare(&master, place, channel).await {
                Ok(wanted) => {
                    let brief = say!("tile-tare-origin").into();
                    self.review_and_write(&master, place, &wanted, brief).await;
                }
                Err(cause) => {
                    let cell = say!("channel-cell", number = u16::from(channel) + 1);
                    let failure = say!("tile-tare-failed", cause = cause);
                    let message = say!("slot-of-channel", channel = cell, param = failure);
                    self.project.alert(Tone::Error, place, message);
                }
            },
        );
    }

    /// Both the settings and the weight are asked for afresh: polling may have been paused.
    async fn tare(&self, master: &Master, place: Place, channel: u8) -> Result<Settings, Phrase> {
        let state = self.bus.read(master, place).await;
        let state = state.map_err(|error| error.say())?;
        let live = master.watch(&state.module).poll().await;
        let live = live.map_err(|error| error.say())?;
        (state.readout)
            .and_then(|readout| checks::tare(&readout.settings, &live, channel))
            .ok_or(say!("tile-tare-no-weight"))
    }
}
