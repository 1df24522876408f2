//! The relay for remote help: it passes ciphertext between the two sides of a room and keeps nothing.

mod rooms;

use std::convert::Infallible;
use std::error::Error;
use std::time::Duration;

use axum::Router;
use axum::extract::ws::{CloseFrame, Message, WebSocket, WebSocketUpgrade};
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use futures::stream::{SplitSink, SplitStream};
use futures::{SinkExt, StreamExt};
use mx110_support::relay::{ALONE, JOINED, MAX_MESSAGE, PING, Refusal, TURN_AWAY};
use tokio::sync::Notify;
use tokio::time::{Instant, sleep, timeout};

use super::Allowance;
use crate::usage::help;
use rooms::{Inbox, Notice, Place, Rooms, SIDES, Sitting};

/// Each connection's read buffer. The usual 128 KiB would be most of the relay's memory.
const READ_BUFFER: usize = 4096;

/// A client may send this many seconds' worth of messages at once.
const BURST: f64 = 5.0;

/// How long a refused client has to take its refusal.
const PARTING: Duration = Duration::from_secs(2);

/// The relay's limits.
#[derive(Clone, Copy, clap::Args)]
#[command(next_help_heading = help!("cli-help-relay"))]
pub struct Limits {
    #[arg(help = help!("cli-help-relay-rooms"))]
    #[arg(long, value_name = "N", default_value_t = 2000)]
    rooms: usize,
    #[arg(help = help!("cli-help-relay-rate"))]
    #[arg(long, value_name = "N", default_value_t = 40, value_parser = clap::value_parser!(u32).range(1..))]
    rate: u32,
    #[arg(help = help!("cli-help-relay-idle"), value_name = help!("cli-value-seconds"))]
    #[arg(long, default_value_t = 60, value_parser = clap::value_parser!(u16).range(1..))]
    idle: u16,
}

/// The relay's route.
pub fn routes(limits: Limits) -> Router {
    Router::new()
        .route("/relay/{room}/{side}/{ticket}", get(connect))
        .with_state((Rooms::default(), limits))
}

async fn connect(
    State((rooms, limits)): State<(Rooms, Limits)>,
    Path((room, side, ticket)): Path<(String, String, String)>,
    upgrade: WebSocketUpgrade,
) -> Response {
    let side = SIDES.iter().position(|word| *word == side);
    let (Some(room), Some(side), Some(ticket)) = (id(&room), side, id(&ticket)) else {
        let usage = "use /relay/ROOM/user|helper/TICKET, with 32 hex digits in ROOM and TICKET\n";
        return (StatusCode::BAD_REQUEST, usage).into_response();
    };
    upgrade
        .max_message_size(MAX_MESSAGE)
        .max_frame_size(MAX_MESSAGE)
        .read_buffer_size(READ_BUFFER)
        .write_buffer_size(0)
        .max_write_buffer_size(2 * MAX_MESSAGE)
        .on_upgrade(move |socket| attend(socket, rooms, Place { room, side, ticket }, limits))
}

fn id(text: &str) -> Option<u128> {
    let hex = text.len() == 32 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    u128::from_str_radix(text, 16).ok().filter(|_| hex)
}

/// A refusal is a close code, since a browser shows its page nothing of an HTTP status.
async fn attend(socket: WebSocket, rooms: Rooms, place: Place, limits: Limits) {
    let (mut sink, mut stream) = socket.split();
    let refusal = match rooms.sit(place, limits.rooms, Instant::now().into_std()) {
        Ok((sitting, inbox)) => {
            let (mut notices, pinged) = (inbox.notices.clone(), Notify::new());
            tokio::select! {
                refusal = listen(&mut stream, &sitting, &pinged, limits) => refusal,
                _ = speak(&mut sink, inbox, &pinged) => None,
                Ok(Notice::Refused(refusal)) = async {
                    let refused = notices.wait_for(|notice| matches!(notice, Notice::Refused(_)));
                    refused.await.map(|notice| *notice)
                } => Some(refusal),
            }
        }
        Err(refusal) => Some(refusal),
    };
    let frame = refusal.map(|refusal| CloseFrame {
        code: refusal as u16,
        reason: refusal.to_string().into(),
    });
    // Closing with bytes unread would reset the connection, and the refusal could be lost.
    let part = async {
        sink.send(Message::Close(frame)).await.ok();
        while let Some(Ok(_)) = stream.next().await {}
        if refusal == Some(Refusal::TooLarge) {
            sleep(PARTING).await;
        }
    };
    timeout(PARTING, part).await.ok();
}

/// Passes the client's messages on, until it leaves or passes a limit.
async fn listen(
    stream: &mut SplitStream<WebSocket>,
    sitting: &Sitting,
    pinged: &Notify,
    limits: Limits,
) -> Option<Refusal> {
    let (idle, rate) = (
        Duration::from_secs(limits.idle.into()),
        f64::from(limits.rate),
    );
    let mut allowance = Allowance::new(rate, rate * BURST);
    loop {
        let Ok(message) = timeout(idle, stream.next()).await else {
            return Some(Refusal::Idle);
        };
        match message? {
            Err(error) => return is_too_large(&error).then_some(Refusal::TooLarge),
            Ok(Message::Close(_)) => return None,
            Ok(_) if !allowance.take() => return Some(Refusal::TooFast),
            Ok(Message::Binary(bytes)) => {
                if let Some(other) = sitting.other()
                    && timeout(idle / 2, other.messages.send(bytes)).await.is_err()
                {
                    other.tell(Notice::Refused(Refusal::TooSlow));
                }
            }
            Ok(Message::Text(text)) if text == PING => pinged.notify_one(),
            Ok(Message::Text(text)) if text == TURN_AWAY => {
                sitting.turn_away(Instant::now().into_std())
            }
            Ok(_) => {}
        }
    }
}

fn is_too_large(error: &axum::Error) -> bool {
    let cause = error.source().and_then(|cause| cause.downcast_ref());
    matches!(cause, Some(tungstenite::Error::Capacity(_)))
}

/// Sends the client what comes for it, until that fails.
async fn speak(
    sink: &mut SplitSink<WebSocket, Message>,
    mut inbox: Inbox,
    pinged: &Notify,
) -> Result<Infallible, axum::Error> {
    loop {
        let message = tokio::select! {
            biased;
            Ok(()) = inbox.notices.changed() => {
                let notice = *inbox.notices.borrow_and_update();
                if notice == Notice::Joined {
                    Message::text(JOINED)
                } else if notice != Notice::Alone {
                    continue;
                } else {
                    // The last words of whoever has left come before the news of it.
                    for _ in 0..inbox.messages.len() {
                        if let Ok(bytes) = inbox.messages.try_recv() {
                            sink.send(Message::Binary(bytes)).await?;
                        }
                    }
                    Message::text(ALONE)
                }
            }
            () = pinged.notified() => Message::text(PING),
            Some(bytes) = inbox.messages.recv() => Message::Binary(bytes),
        };
        sink.send(message).await?;
    }
}
