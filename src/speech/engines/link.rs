//! The UI thread's view of a worker: whether its engine is there, and what it offers.

use std::{
    thread::JoinHandle,
    time::{Duration, Instant},
};

use super::{
    EngineFeatures, VoicesStatus,
    voices::Catalog,
    worker::{Command, Report, Source, Step, Waker, Worker},
};

/// How long requests wait for an engine to start before captions take them.
const START_TIMEOUT: Duration = Duration::from_secs(10);
/// How long a working engine may take to list its voices.
const VOICES_TIMEOUT: Duration = Duration::from_secs(15);
/// The longest that one call into an engine may take.
const CALL_TIMEOUT: Duration = Duration::from_secs(5);
/// How long quitting waits for the engine to fall silent.
const QUIT_TIMEOUT: Duration = Duration::from_millis(300);
/// A thread that is stuck in an engine cannot be ended, only left. No more than this many are.
const MAX_STUCK_THREADS: usize = 4;

enum Health {
    Unstarted { first_poll: Option<Duration> },
    Starting { since: Instant },
    Ready { since: Duration },
    Lost { reason: String },
}

/// What the speaker must act on.
pub(super) enum Change {
    Lost(String),
    Restored,
    Progress { ticket: u64, step: Step },
}

pub(super) struct Link {
    source: Source,
    health: Health,
    worker: Option<Worker>,
    stuck: Vec<JoinHandle<()>>,
    waker: Option<Waker>,
    features: EngineFeatures,
    catalog: Option<Catalog>,
    /// The time of the last poll.
    now: Duration,
}

impl Link {
    /// Starts nothing: the thread is made by [`Self::poll`].
    pub(super) fn new(source: Source, waker: Option<Waker>) -> Self {
        Self {
            source,
            health: Health::Unstarted { first_poll: None },
            worker: None,
            stuck: Vec::new(),
            waker,
            features: EngineFeatures::default(),
            catalog: None,
            now: Duration::ZERO,
        }
    }

    pub(super) fn name(&self) -> &str {
        &self.source.name
    }

    pub(super) fn slack(&self) -> Duration {
        self.source.slack
    }

    pub(super) fn is_ready(&self) -> bool {
        matches!(self.health, Health::Ready { .. })
    }

    pub(super) fn problem(&self) -> Option<&str> {
        match &self.health {
            Health::Lost { reason } => Some(reason),
            _ => None,
        }
    }

    pub(super) fn features(&self) -> &EngineFeatures {
        &self.features
    }

    pub(super) fn catalog(&self) -> Option<&Catalog> {
        self.catalog.as_ref().filter(|_| self.is_ready())
    }

    pub(super) fn voices_status(&self) -> VoicesStatus {
        match self.health {
            Health::Unstarted { .. } | Health::Starting { .. } => VoicesStatus::Loading,
            Health::Ready { since } if self.catalog.is_none() => {
                if self.now.saturating_sub(since) < VOICES_TIMEOUT + self.slack() {
                    VoicesStatus::Loading
                } else {
                    VoicesStatus::TimedOut
                }
            }
            Health::Ready { .. } | Health::Lost { .. } => VoicesStatus::Loaded,
        }
    }

    pub(super) fn set_waker(&mut self, waker: Waker) {
        if let Some(worker) = &self.worker {
            worker.mailbox.set_waker(Some(waker.clone()));
        }
        self.waker = Some(waker);
    }

    pub(super) fn send(&self, command: Command) {
        if let Some(worker) = &self.worker {
            let _ = worker.commands.send(command);
        }
    }

    /// Whether a poll would find something to do at once.
    pub(super) fn has_news(&self) -> bool {
        matches!(self.health, Health::Unstarted { .. })
            || self
                .worker
                .as_ref()
                .is_some_and(|worker| worker.mailbox.has_reports())
    }

    pub(super) fn poll(&mut self, now: Duration) -> Vec<Change> {
        self.now = now;
        let mut changes = Vec::new();
        // A starting engine takes a core for half a second, so the first frame is let through.
        if let Health::Unstarted { first_poll } = &mut self.health
            && *first_poll.get_or_insert(now) == now
        {
            return changes;
        }
        let reports = self.worker.as_ref().map(|worker| worker.mailbox.take());
        for report in reports.unwrap_or_default() {
            match report {
                Report::Ready(features) => {
                    changes.extend(self.problem().map(|_| Change::Restored));
                    (self.health, self.features) = (Health::Ready { since: now }, features);
                }
                Report::Voices(catalog) => self.catalog = Some(catalog),
                Report::Lost(reason) => changes.extend(self.lose(reason)),
                Report::Progress { ticket, step } => {
                    changes.push(Change::Progress { ticket, step })
                }
            }
        }
        if matches!(self.health, Health::Starting { since } if since.elapsed() > START_TIMEOUT) {
            changes.extend(self.lose(format!(
                "it did not start within {} s",
                START_TIMEOUT.as_secs()
            )));
        }
        let limit = CALL_TIMEOUT + self.slack();
        if let Some(worker) = self
            .worker
            .take_if(|worker| worker.mailbox.call_time() > limit)
        {
            worker.mailbox.set_waker(None);
            self.stuck.push(worker.thread);
            changes.extend(self.lose(format!("it did not answer within {} s", limit.as_secs())));
        }
        if self.worker.is_none() {
            changes.extend(self.start());
        }
        changes
    }

    fn start(&mut self) -> Option<Change> {
        self.stuck.retain(|thread| !thread.is_finished());
        if self.stuck.len() >= MAX_STUCK_THREADS {
            return None;
        }
        if matches!(self.health, Health::Unstarted { .. }) {
            self.health = Health::Starting {
                since: Instant::now(),
            };
        }
        match Worker::spawn(&self.source, self.waker.clone()) {
            Ok(worker) => {
                self.worker = Some(worker);
                None
            }
            Err(error) => self.lose(format!("cannot start its thread: {error}")),
        }
    }

    fn lose(&mut self, reason: String) -> Option<Change> {
        let is_new = self.problem().is_none();
        self.health = Health::Lost {
            reason: reason.clone(),
        };
        is_new.then_some(Change::Lost(reason))
    }

    /// Ends the worker, and gives it a moment to stop its speech before the process may exit.
    pub(super) fn quit(mut self) {
        let Some(Worker {
            commands, thread, ..
        }) = self.worker.take()
        else {
            return;
        };
        drop(commands);
        let began = Instant::now();
        while self.is_ready() && !thread.is_finished() && began.elapsed() < QUIT_TIMEOUT {
            std::thread::sleep(Duration::from_millis(1));
        }
    }
}
