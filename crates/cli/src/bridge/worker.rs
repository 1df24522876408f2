//! The thread that works the port for one page.
//!
//! It keeps the silence between frames. So the page may ask as soon as it has an answer, and the
//! time that it and the WebSocket take passes within that silence.

use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::thread;
use std::time::{Duration, Instant};

use axum::body::Bytes;
use axum::extract::ws::Message;
use mx110_bridge::Notice;
use mx110_master::PortError;
use mx110_wire::Line;
use tokio::sync::{OwnedSemaphorePermit, mpsc};

use super::Bridge;
use crate::port::{self, Device};

/// How many tasks may wait for the port, and how many messages for the page.
const MOST_TASKS: usize = 32;
const MOST_NEWS: usize = 4096;
/// No system waits for a port and a channel at once. While the line is in use the thread waits
/// for the port, this long at a time.
const TICK: Duration = Duration::from_millis(1);
/// Once the line has been silent this long it waits for the page instead, and wakes less often.
const LULL: Duration = Duration::from_secs(2);
const IDLE_TICK: Duration = Duration::from_millis(10);
/// The longest that bytes from others hold a request back. It must not go out long after its time.
const MOST_HELD: Duration = Duration::from_millis(50);

pub enum Task {
    Line(Line),
    Write(Bytes),
}

pub fn text(notice: &Notice) -> Message {
    Message::text(serde_json::to_string(notice).unwrap_or_default())
}

/// Starts the thread. It closes the port, and then gives up `seat`, once either channel is dropped.
pub fn start(
    bridge: Arc<Bridge>,
    seat: OwnedSemaphorePermit,
) -> (SyncSender<Task>, mpsc::Receiver<Message>) {
    let ((tasks, inbox), (news, outbox)) = (sync_channel(MOST_TASKS), mpsc::channel(MOST_NEWS));
    thread::spawn(move || {
        let worker = Worker {
            bridge,
            news,
            device: None,
            line: Line::FACTORY,
            sent_by: Instant::now(),
            heard_at: Instant::now(),
        };
        worker.run(&inbox);
        drop(seat);
    });
    (tasks, outbox)
}

struct Worker {
    bridge: Arc<Bridge>,
    news: mpsc::Sender<Message>,
    device: Option<Box<dyn Device>>,
    line: Line,
    /// When the latest request will have left the wire.
    sent_by: Instant,
    heard_at: Instant,
}

/// Each step gives `None` once the page has gone.
impl Worker {
    fn run(mut self, tasks: &Receiver<Task>) -> Option<()> {
        while !self.news.is_closed() {
            let is_idle = self.device.is_none() || self.sent_by.max(self.heard_at).elapsed() > LULL;
            match tasks.recv_timeout(if is_idle { IDLE_TICK } else { Duration::ZERO }) {
                Ok(Task::Line(line)) => {
                    let result = self.set_line(line);
                    self.tell(text(&Notice::Done(result)))?;
                }
                Ok(Task::Write(bytes)) => self.write(&bytes)?,
                Err(RecvTimeoutError::Timeout) if is_idle => self.hear(None)?,
                Err(RecvTimeoutError::Timeout) => {
                    self.hear(Some(self.free_in(None).unwrap_or(TICK).min(TICK)))?
                }
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        None
    }

    fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        let Bridge { port, reach, .. } = &*self.bridge;
        let mut device = match self.device.take() {
            Some(device) => device,
            None => port::open(port).map_err(|_| match reach.gateway {
                Some(_) => PortError::Offline,
                None if Path::new(port).exists() => PortError::Unavailable,
                None => PortError::Lost,
            })?,
        };
        device.set_line(line)?;
        (self.device, self.line) = (Some(device), line);
        Ok(())
    }

    /// How long until a request may go out, if that is not now. Bytes heard after `limit` do not count.
    fn free_in(&self, limit: Option<Instant>) -> Option<Duration> {
        let heard_at = limit.map_or(self.heard_at, |limit| limit.min(self.heard_at));
        let free_at = self.sent_by.max(heard_at) + self.line.frame_gap();
        let left = free_at.saturating_duration_since(Instant::now());
        (!left.is_zero() && !self.bridge.reach.is_modbus_only()).then_some(left)
    }

    fn write(&mut self, bytes: &[u8]) -> Option<()> {
        let limit = Some(Instant::now() + MOST_HELD);
        while let Some(left) = self.free_in(limit).filter(|_| self.device.is_some()) {
            self.hear(Some(left))?;
        }
        let device = self.device.as_mut().filter(|_| !self.news.is_closed());
        let written = device.map_or(Ok(()), |device| device.write(bytes));
        self.sent_by = Instant::now() + self.line.wire_time(bytes.len());
        self.unless_failed(written)
    }

    fn hear(&mut self, time: Option<Duration>) -> Option<()> {
        let mut bytes = Vec::new();
        let read = (self.device.as_mut()).map_or(Ok(()), |device| device.read(&mut bytes, time));
        if !bytes.is_empty() {
            self.heard_at = Instant::now();
            self.tell(Message::binary(bytes))?;
        }
        self.unless_failed(read)
    }

    fn unless_failed(&mut self, result: Result<(), PortError>) -> Option<()> {
        let Err(error) = result else { return Some(()) };
        self.device = None;
        self.tell(text(&Notice::Fault(error)))
    }

    fn tell(&self, message: Message) -> Option<()> {
        self.news.try_send(message).ok()
    }
}
