//! Finding out, before sending, whether somebody else is using the line.

use std::time::Duration;

use mx110_wire::Line;

use super::SLICE;
use crate::link::{GAP, ms};
use crate::{Error, Master};

/// How long bytes must stay away unasked for a spoiled answer to be an answer at all.
pub(crate) const HUSH: Duration = ms(300);

impl Master {
    /// Listens briefly, as a job should before its first request. It fails with
    /// [`Error::OtherMaster`] or [`Error::Noise`] if the line is in use.
    pub async fn glance(&self, line: Line) -> Result<(), Error> {
        self.rule_out_noise(line, &[GAP, HUSH, HUSH])
            .await
            .map(drop)
    }

    /// Fails with [`Error::OtherMaster`] if one is using `line`. Unless the line is known to be
    /// free, that takes listening for a second and a half, during which polling goes on.
    ///
    /// No write goes out without this. Calling it sooner gives the user the news sooner.
    pub async fn ensure_alone(&self, line: Line) -> Result<(), Error> {
        // What has arrived while nobody was asking is taken in first.
        self.overhear_for(line, Duration::ZERO).await?;
        let vigil = &self.journal().vigil;
        if vigil.borrow().is_sure(self.now()) {
            return Err(Error::OtherMaster);
        }
        let due = vigil.borrow().proof_due(line, self.now());
        // A Modbus gateway passes on nothing unasked, and keeps its own clients apart.
        if let Some(time) = due.filter(|_| !self.reach().is_modbus_only()) {
            self.overhear(line, time).await?;
            vigil.borrow_mut().note_free(line, self.now());
        }
        self.note_vetted();
        Ok(())
    }

    /// Comes before each poll. It keeps polling off a line that has another master, and makes
    /// pauses in which one could be heard while frames are being spoiled.
    pub(crate) async fn give_way(&self, line: Line) -> Result<(), Error> {
        let vigil = &self.journal().vigil;
        if self.is_listen_only() {
            return Ok(());
        }
        let is_sure = || vigil.borrow().is_sure(self.now());
        let pauses = is_sure() || vigil.borrow_mut().take_gap(self.now());
        if pauses {
            self.overhear(line, GAP).await?;
        }
        match is_sure() {
            true => Err(Error::OtherMaster),
            false => Ok(()),
        }
    }

    /// Listens for each of `times` in turn until one passes without bytes, and fails with
    /// [`Error::Noise`] if none does. Returns whether there were any.
    pub(crate) async fn rule_out_noise(
        &self,
        line: Line,
        times: &[Duration],
    ) -> Result<bool, Error> {
        let (foreign, mut sample) = (self.total().foreign, None);
        for &time in times.iter().filter(|_| !self.reach().is_modbus_only()) {
            let heard = self.unasked(line, time).await?;
            if self.total().foreign > foreign {
                return Err(Error::OtherMaster);
            }
            if heard.is_none() {
                return Ok(sample.is_some());
            }
            sample = heard;
        }
        sample.map_or(Ok(false), |bytes| Err(Error::Noise(bytes)))
    }

    /// `result`, unless it blames an address for bytes that also come unasked.
    pub(crate) async fn unless_noise<T>(
        &self,
        line: Line,
        result: Result<T, Error>,
    ) -> Result<T, Error> {
        if matches!(result, Err(Error::Collision | Error::Damaged)) {
            self.rule_out_noise(line, &[HUSH, HUSH]).await?;
        }
        result
    }

    /// Sends nothing for `time`, and fails as soon as another master does.
    async fn overhear(&self, line: Line, time: Duration) -> Result<(), Error> {
        let (master, foreign, mut left) = (self.background(), self.total().foreign, time);
        while !left.is_zero() {
            // Other jobs' turns between the slices do not count.
            master.overhear_for(line, left.min(SLICE)).await?;
            left = left.saturating_sub(SLICE);
            if self.total().foreign > foreign {
                return Err(Error::OtherMaster);
            }
        }
        Ok(())
    }
}
