//! One connection: commands go out from the worker, and a thread of its own reads what comes back.

use std::{
    io::{ErrorKind, Read, Write},
    sync::{
        Arc, Mutex,
        mpsc::{self, Receiver, RecvTimeoutError, SyncSender, TryRecvError},
    },
    time::Duration,
};

use super::{
    address::Socket,
    replies::{Event, Reply, ReplyReader},
};
use crate::{
    Error,
    speech::engines::{SpeechProgress, worker::lock},
};

/// More answers than this are never outstanding, so a service that floods us is held up here.
const MAX_UNREAD_REPLIES: usize = 16;

/// The passage under way. Its events can overtake the reply that gives its id, so they are known
/// by having an id above that of the message before.
struct Listener {
    after: u64,
    progress: SpeechProgress,
}

pub(super) struct Connection {
    socket: Socket,
    replies: Receiver<Result<Reply, Error>>,
    listener: Arc<Mutex<Option<Listener>>>,
    last_message: u64,
}

impl Connection {
    pub(super) fn new(socket: Socket) -> Result<Self, Error> {
        let (sender, replies) = mpsc::sync_channel(MAX_UNREAD_REPLIES);
        let listener = Arc::default();
        let (input, shared) = (socket.try_clone().map_err(broken)?, Arc::clone(&listener));
        let reader = std::thread::Builder::new().name("aloud-speechd".into());
        reader
            .spawn(move || read(input, &sender, &shared))
            .map_err(broken)?;
        Ok(Self {
            socket,
            replies,
            listener,
            last_message: 0,
        })
    }

    /// Sends all of `commands` in one write, and returns an answer to each.
    pub(super) fn ask(
        &mut self,
        commands: &[impl AsRef<str>],
        timeout: Duration,
    ) -> Result<Vec<Reply>, Error> {
        let lines: String = commands
            .iter()
            .flat_map(|command| [command.as_ref(), "\r\n"])
            .collect();
        self.socket.write_all(lines.as_bytes()).map_err(broken)?;
        let answer = |_| match self.replies.recv_timeout(timeout) {
            Ok(reply) => reply,
            Err(RecvTimeoutError::Disconnected) => Err(closed()),
            Err(RecvTimeoutError::Timeout) => Err(Error::new(format!(
                "Speech Dispatcher did not answer within {} s",
                timeout.as_secs()
            ))),
        };
        commands.iter().map(answer).collect()
    }

    /// Sends `commands` and then a message. `ssml` is one line that starts with `<`, so it can be
    /// neither the closing dot nor a command, and need not wait for the go-ahead.
    pub(super) fn speak(
        &mut self,
        mut commands: Vec<String>,
        ssml: &str,
        progress: SpeechProgress,
        timeout: Duration,
    ) -> Result<(), Error> {
        *lock(&self.listener) = Some(Listener {
            after: self.last_message,
            progress,
        });
        let settings = commands.len();
        commands.extend(["SPEAK".to_owned(), format!("{ssml}\r\n.")]);
        for reply in self.ask(&commands, timeout)?.into_iter().skip(settings) {
            self.last_message = reply.accepted()?.message_id().unwrap_or(self.last_message);
        }
        Ok(())
    }

    /// Stops this connection's speech only.
    pub(super) fn cancel(&mut self, timeout: Duration) -> Result<(), Error> {
        *lock(&self.listener) = None;
        self.ask(&["CANCEL SELF"], timeout).map(drop)
    }

    /// Notices a closed socket, and while a passage is under way a hung service too.
    pub(super) fn check(&mut self, timeout: Duration) -> Result<(), Error> {
        if lock(&self.listener).is_some() {
            return self.ask(&["GET RATE"], timeout).map(drop);
        }
        match self.replies.try_recv() {
            Err(TryRecvError::Empty) => Ok(()),
            Err(TryRecvError::Disconnected) => Err(closed()),
            Ok(reply) => reply.and(Err(Error::new(
                "Speech Dispatcher sent a reply to no command",
            ))),
        }
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        // A hung service finds this when it wakes, and drops the words that have gone stale.
        if lock(&self.listener).take().is_some() {
            let _ = self.socket.write_all(b"CANCEL SELF\r\n");
        }
        self.socket.shut_down();
    }
}

fn read(
    mut socket: Socket,
    replies: &SyncSender<Result<Reply, Error>>,
    listener: &Mutex<Option<Listener>>,
) {
    let mut reader = ReplyReader::default();
    let mut buffer = [0; 16 << 10];
    let mut is_wanted = true;
    while is_wanted {
        let length = match socket.read(&mut buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => return,
            Ok(length) => length,
        };
        let fed = reader.feed(&buffer[..length], |reply| {
            if reply.is_event() {
                pass_on(&reply, listener);
            } else {
                is_wanted &= replies.send(Ok(reply)).is_ok();
            }
        });
        if let Err(error) = fed {
            let _ = replies.send(Err(error));
            return;
        }
    }
}

fn pass_on(reply: &Reply, listener: &Mutex<Option<Listener>>) {
    let (Some(id), Some(event)) = (reply.message_id(), reply.event()) else {
        return;
    };
    let mut listener = lock(listener);
    let Some(progress) = listener
        .as_ref()
        .filter(|listener| id > listener.after)
        .map(|listener| listener.progress.clone())
    else {
        return;
    };
    listener.take_if(|_| matches!(event, Event::End | Event::Cancel));
    drop(listener);
    match event {
        Event::Begin => progress.started(),
        Event::Mark(offset) => progress.word(offset),
        Event::End => progress.ended(),
        Event::Cancel => progress.interrupted(),
    }
}

fn closed() -> Error {
    Error::new("Speech Dispatcher closed the connection")
}

fn broken(error: std::io::Error) -> Error {
    match error.kind() {
        ErrorKind::BrokenPipe | ErrorKind::ConnectionReset => closed(),
        _ => Error::new(format!(
            "the connection to Speech Dispatcher failed: {error}"
        )),
    }
}
