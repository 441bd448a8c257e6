//! The thread that owns an engine: it connects, relays commands, and connects again.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Receiver, RecvTimeoutError, Sender},
    },
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use super::{Engine, EngineFeatures, Passage, SpeechProgress, voices::Catalog};
use crate::Error;

/// The wait between attempts to reach an engine.
const RETRY: Duration = Duration::from_secs(1);
/// How long speech waits for the list of voices before it goes on without.
const VOICES_WAIT: Duration = Duration::from_secs(3);
const CHECK_WHILE_SPEAKING: Duration = Duration::from_millis(250);
const CHECK_WHILE_IDLE: Duration = Duration::from_secs(1);

pub(super) type Connect = Arc<dyn Fn() -> Result<Box<dyn Engine>, Error> + Send + Sync>;
pub(super) type Waker = Arc<dyn Fn() + Send + Sync>;

/// An engine's name, and the way to make one.
#[derive(Clone)]
pub(super) struct Source {
    pub(super) name: String,
    /// Added to the time-outs, for an engine that is slow by nature.
    pub(super) slack: Duration,
    connect: Connect,
}

impl Source {
    pub(super) fn new(name: &str, connect: Connect) -> Self {
        Self {
            name: name.to_owned(),
            slack: Duration::ZERO,
            connect,
        }
    }
}

pub(super) enum Command {
    Speak {
        ticket: u64,
        passage: Box<Passage>,
    },
    Stop,
    /// The passage is over, so the engine needs fewer checks.
    Rest,
}

pub(super) enum Report {
    Ready(EngineFeatures),
    Voices(Catalog),
    Lost(String),
    Progress { ticket: u64, step: Step },
}

pub(super) enum Step {
    Started,
    Word(usize),
    Ended,
    Interrupted,
    Failed(String),
}

/// A lock whose data stays sound if a holder panics.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// What one worker shares with the UI thread.
#[derive(Default)]
pub(super) struct Mailbox {
    reports: Mutex<Vec<Report>>,
    waker: Mutex<Option<Waker>>,
    /// When the engine call that is now running began.
    call_began: Mutex<Option<Instant>>,
    has_voices: AtomicBool,
}

impl Mailbox {
    pub(super) fn post(&self, report: Report) {
        lock(&self.reports).push(report);
        let waker = lock(&self.waker).clone();
        if let Some(wake) = waker {
            wake();
        }
    }

    pub(super) fn take(&self) -> Vec<Report> {
        std::mem::take(&mut lock(&self.reports))
    }

    pub(super) fn has_reports(&self) -> bool {
        !lock(&self.reports).is_empty()
    }

    pub(super) fn set_waker(&self, waker: Option<Waker>) {
        *lock(&self.waker) = waker;
    }

    /// How long the engine has been inside its current call.
    pub(super) fn call_time(&self) -> Duration {
        lock(&self.call_began).map_or(Duration::ZERO, |began| began.elapsed())
    }

    fn timed<T>(&self, call: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        *lock(&self.call_began) = Some(Instant::now());
        let result = guarded(call);
        *lock(&self.call_began) = None;
        result
    }
}

fn guarded<T>(call: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(call)).unwrap_or_else(|_| Err(Error::new("the engine panicked")))
}

/// A running worker. Dropping `commands` tells it to stop its speech and end.
pub(super) struct Worker {
    pub(super) commands: Sender<Command>,
    pub(super) mailbox: Arc<Mailbox>,
    pub(super) thread: JoinHandle<()>,
}

impl Worker {
    pub(super) fn spawn(source: &Source, waker: Option<Waker>) -> std::io::Result<Self> {
        let (commands, inbox) = mpsc::channel();
        let mailbox = Arc::new(Mailbox::default());
        mailbox.set_waker(waker);
        let (connect, shared) = (source.connect.clone(), mailbox.clone());
        let thread = thread::Builder::new()
            .name("aloud-speech".into())
            .spawn(move || run(&connect, &inbox, &shared))?;
        Ok(Self {
            commands,
            mailbox,
            thread,
        })
    }
}

fn run(connect: &Connect, inbox: &Receiver<Command>, mailbox: &Arc<Mailbox>) {
    let (mut is_reported, mut voices_wait) = (false, VOICES_WAIT);
    loop {
        let error = match guarded(|| connect()) {
            Ok(mut engine) => {
                // After an outage speech does not wait, and the old list serves if there is one.
                if !mailbox.has_voices.load(Ordering::Relaxed) {
                    list_voices(connect, mailbox, std::mem::take(&mut voices_wait));
                }
                is_reported = false;
                match guarded(|| serve(engine.as_mut(), inbox, mailbox)) {
                    Ok(()) => return,
                    Err(error) => error,
                }
            }
            Err(error) => error,
        };
        // Only the first failure of an outage is posted, so that an idle window is left asleep.
        if !std::mem::replace(&mut is_reported, true) {
            mailbox.post(Report::Lost(error.message().to_owned()));
        }
        let retry_at = Instant::now() + RETRY;
        loop {
            match inbox.recv_timeout(retry_at.saturating_duration_since(Instant::now())) {
                Ok(_stale) => {}
                Err(RecvTimeoutError::Timeout) => break,
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }
}

/// Lists voices on a thread and an engine of their own, so that a listing which hangs costs
/// nothing but the list. Returns when that is done, or after `wait`.
fn list_voices(connect: &Connect, mailbox: &Arc<Mailbox>, wait: Duration) {
    let (done, finished) = mpsc::channel::<()>();
    let (connect, mailbox) = (connect.clone(), mailbox.clone());
    let lister = thread::Builder::new()
        .name("aloud-voices".into())
        .spawn(move || {
            let voices = guarded(|| connect()?.voices()).unwrap_or_default();
            mailbox
                .has_voices
                .store(!voices.is_empty(), Ordering::Relaxed);
            mailbox.post(Report::Voices(Catalog::new(voices)));
            drop(done);
        });
    if lister.is_ok() {
        let _ = finished.recv_timeout(wait);
    }
}

/// Relays commands until the speaker goes away, which is `Ok`, or the engine fails.
fn serve(
    engine: &mut dyn Engine,
    inbox: &Receiver<Command>,
    mailbox: &Arc<Mailbox>,
) -> Result<(), Error> {
    mailbox.post(Report::Ready(engine.features()));
    let mut is_speaking = false;
    loop {
        let patience = if is_speaking {
            CHECK_WHILE_SPEAKING
        } else {
            CHECK_WHILE_IDLE
        };
        let first = match inbox.recv_timeout(patience) {
            Ok(command) => command,
            Err(RecvTimeoutError::Timeout) => {
                mailbox.timed(|| engine.check())?;
                continue;
            }
            Err(RecvTimeoutError::Disconnected) => {
                if is_speaking {
                    let _ = engine.stop();
                }
                return Ok(());
            }
        };
        // A passage that was stopped before the engine got to it is never sent.
        let mut next = None;
        for command in std::iter::once(first).chain(inbox.try_iter()) {
            match command {
                Command::Speak { ticket, passage } => next = Some((ticket, passage)),
                Command::Rest => is_speaking = false,
                Command::Stop => {
                    next = None;
                    if std::mem::take(&mut is_speaking) {
                        mailbox.timed(|| engine.stop())?;
                    }
                }
            }
        }
        if let Some((ticket, passage)) = next {
            is_speaking = true;
            let progress = SpeechProgress {
                mailbox: mailbox.clone(),
                ticket,
            };
            mailbox.timed(|| engine.speak(&passage, progress))?;
        }
    }
}
