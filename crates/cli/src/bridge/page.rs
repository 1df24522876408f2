//! One page's WebSocket: letting it in, its limits, and passing its messages on.

use std::sync::{Arc, mpsc::SyncSender};
use std::time::Duration;

use axum::body::Bytes;
use axum::extract::ws::{CloseFrame, Message, WebSocket, WebSocketUpgrade};
use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use futures::stream::{SplitSink, SplitStream};
use futures::{SinkExt, StreamExt};
use mx110_bridge::{Hello, MAX_MESSAGE, Notice, Order, Refusal, VERSION};
use mx110_master::Reach;
use tokio::sync::mpsc::Receiver;
use tokio::time::{Instant, interval, sleep, timeout};

use super::worker::{self, Task};
use super::{Bridge, guard};
use crate::serve::Allowance;

/// Messages a second, and at once. A master waits for each answer, and stays far below this.
const RATE: f64 = 2000.0;
/// How long a page waits for the one before it to leave, as on a reload.
const HANDOVER: Duration = Duration::from_secs(2);
/// How long a refused page has to take its refusal.
const PARTING: Duration = Duration::from_secs(2);

type Sink = SplitSink<WebSocket, Message>;
type Stream = SplitStream<WebSocket>;

pub async fn connect(
    State(bridge): State<Arc<Bridge>>,
    Path(secret): Path<String>,
    headers: HeaderMap,
    upgrade: WebSocketUpgrade,
) -> Response {
    if !guard::is_same_origin(&headers) {
        return (StatusCode::FORBIDDEN, "only the bridge's own page\n").into_response();
    }
    upgrade
        .max_message_size(MAX_MESSAGE)
        .max_frame_size(MAX_MESSAGE)
        .read_buffer_size(4 * MAX_MESSAGE)
        .write_buffer_size(0)
        .on_upgrade(async move |socket| {
            let (mut sink, mut stream) = socket.split();
            let refusal = match bridge.secret.is(&secret) {
                true => attend(&bridge, &mut sink, &mut stream).await,
                false => Some(Refusal::WrongSecret),
            };
            timeout(PARTING, part(sink, stream, refusal)).await.ok();
        })
}

/// Lends the port until the page leaves or is refused.
async fn attend(bridge: &Arc<Bridge>, sink: &mut Sink, stream: &mut Stream) -> Option<Refusal> {
    let Ok(Ok(seat)) = timeout(HANDOVER, bridge.seat.clone().acquire_owned()).await else {
        return Some(Refusal::Taken);
    };
    // A browser answers a ping by itself, which shows how far away it is.
    let start = Instant::now();
    sink.send(Message::Ping(Bytes::new())).await.ok()?;
    match timeout(bridge.idle, stream.next()).await {
        Ok(Some(Ok(Message::Pong(_)))) => {}
        Ok(_) => return Some(Refusal::BadMessage),
        Err(_) => return Some(Refusal::Idle),
    }
    let round_trip = Some(start.elapsed() + bridge.reach.round_trip.unwrap_or_default());
    let hello = Hello {
        version: VERSION,
        port: bridge.port.clone(),
        bus: bridge.bus,
        reach: Reach {
            round_trip,
            ..bridge.reach
        },
    };
    sink.send(worker::text(&Notice::Hello(hello))).await.ok()?;

    let (tasks, news) = worker::start(bridge.clone(), seat);
    tokio::select! {
        refusal = listen(stream, &tasks, bridge.idle) => refusal,
        refusal = speak(sink, news, bridge.idle) => refusal,
    }
}

async fn listen(stream: &mut Stream, tasks: &SyncSender<Task>, idle: Duration) -> Option<Refusal> {
    let mut allowance = Allowance::new(RATE, RATE);
    loop {
        let Ok(message) = timeout(idle, stream.next()).await else {
            return Some(Refusal::Idle);
        };
        let task = match message? {
            Ok(Message::Close(_)) => return None,
            Ok(_) if !allowance.take() => return Some(Refusal::TooFast),
            Ok(Message::Ping(_) | Message::Pong(_)) => continue,
            Ok(Message::Binary(bytes)) => Task::Write(bytes),
            Ok(Message::Text(text)) => match serde_json::from_str(&text) {
                Ok(Order::Line(line)) => Task::Line(line),
                Err(_) => return Some(Refusal::BadMessage),
            },
            Err(_) => return Some(Refusal::BadMessage),
        };
        if tasks.try_send(task).is_err() {
            return Some(Refusal::TooFast);
        }
    }
}

/// Pings show a page that has gone without a word, as behind a broken tunnel.
async fn speak(sink: &mut Sink, mut news: Receiver<Message>, idle: Duration) -> Option<Refusal> {
    let mut pings = interval(idle / 4);
    loop {
        let message = tokio::select! {
            news = news.recv() => news,
            _ = pings.tick() => Some(Message::Ping(Bytes::new())),
        };
        let Some(message) = message else {
            return Some(Refusal::Idle);
        };
        match timeout(idle, sink.send(message)).await {
            Ok(sent) => sent.ok()?,
            Err(_) => return Some(Refusal::Idle),
        }
    }
}

/// Closing with bytes unread would reset the connection, and the refusal could be lost.
async fn part(mut sink: Sink, mut stream: Stream, refusal: Option<Refusal>) {
    let frame = refusal.map(|refusal| CloseFrame {
        code: refusal as u16,
        reason: format!("{refusal:?}").into(),
    });
    sink.send(Message::Close(frame)).await.ok();
    while let Some(Ok(_)) = stream.next().await {}
    if refusal == Some(Refusal::BadMessage) {
        sleep(PARTING).await;
    }
}
