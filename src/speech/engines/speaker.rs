//! The handle that the UI thread holds.

mod playback;

use std::{collections::VecDeque, fmt, sync::Arc, time::Duration};

use self::playback::Active;
use super::{
    Engine, EngineFeatures, EngineKind, EngineNotice, EngineState, SpeechRequest, Voice,
    VoiceSettings, VoicesStatus,
    link::{Change, Link},
    notice::Transition,
    worker::{Source, Waker},
};
use crate::Error;

/// How many requests may wait behind the one being said.
const MAX_WAITING: usize = 1024;

/// Says requests one after another, through an engine on another thread. No call blocks.
///
/// While its engine is missing, hung or dead, a speaker times silent captions instead and keeps
/// trying to reach it. Dropping a speaker stops its own speech, and nobody else's.
///
/// ```
/// use aloud::{EngineKind, EngineNotice, EngineState, Speaker, SpeechRequest};
/// use std::time::Duration;
///
/// let mut speaker = Speaker::new(EngineKind::Captions);
/// speaker.speak(SpeechRequest::new(1, "Hola").with_language("es"), Duration::ZERO);
/// assert!(matches!(speaker.poll(Duration::ZERO)[0], EngineNotice::Started { id: 1, .. }));
/// speaker.poll(Duration::from_secs(1));
/// assert_eq!(speaker.state(), EngineState::Idle);
/// ```
pub struct Speaker {
    kind: Option<EngineKind>,
    /// `None` when captions were asked for.
    link: Option<Link>,
    waker: Option<Waker>,
    settings: VoiceSettings,
    state: EngineState,
    active: Option<Active>,
    waiting: VecDeque<SpeechRequest>,
    notices: Vec<EngineNotice>,
    /// Numbers the passages, so that news of one that is over is never taken for the next.
    last_ticket: u64,
    /// Speech Dispatcher keeps a named voice until another is named, so after one all must be.
    has_named_voice: bool,
}

impl Speaker {
    /// A speaker on a built-in engine. The engine starts in the background once the time that
    /// [`Self::poll`] is given has moved on, which keeps it out of the way of an app's first frame.
    pub fn new(kind: EngineKind) -> Self {
        Self {
            kind: Some(kind),
            link: kind.source().map(|source| Link::new(source, None)),
            waker: None,
            settings: VoiceSettings::default(),
            state: EngineState::Idle,
            active: None,
            waiting: VecDeque::new(),
            notices: Vec::new(),
            last_ticket: 0,
            has_named_voice: false,
        }
    }

    /// Says `request` in place of whatever is being said or waiting. While paused, it waits.
    pub fn speak(&mut self, request: SpeechRequest, now: Duration) {
        if !request.is_too_long() {
            self.cancel();
        }
        self.speak_next(request, now);
    }

    /// Says `request` after whatever is being said or waiting.
    pub fn speak_next(&mut self, request: SpeechRequest, now: Duration) {
        let reason = if request.is_too_long() {
            format!(
                "the text is longer than {} characters",
                SpeechRequest::MAX_CHARS
            )
        } else if self.waiting.len() >= MAX_WAITING {
            format!("{MAX_WAITING} requests are already waiting")
        } else {
            self.waiting.push_back(request);
            return self.advance(now);
        };
        self.notices.push(EngineNotice::Failed {
            id: request.id,
            reason,
        });
    }

    /// Stops what is being said and drops what is waiting. A paused speaker stays paused.
    pub fn cancel(&mut self) {
        self.silence();
        self.finish(|id| EngineNotice::Interrupted { id });
        let dropped = self.waiting.drain(..);
        self.notices
            .extend(dropped.map(|request| EngineNotice::Interrupted { id: request.id }));
    }

    /// Falls silent at once, and holds everything until [`Self::resume`].
    pub fn pause(&mut self) {
        if self.shift(Transition::Pause) {
            self.silence();
        }
    }

    /// Goes on from the word at which it paused, or from the start of that sentence if the engine
    /// cannot tell words.
    pub fn resume(&mut self) {
        if self.shift(Transition::Resume) && (self.active.is_some() || !self.waiting.is_empty()) {
            self.shift(Transition::Take);
        }
    }

    /// What the speaker is doing.
    pub fn state(&self) -> EngineState {
        self.state
    }

    /// Moves speech on to `now`, and returns what has happened since the last poll.
    pub fn poll(&mut self, now: Duration) -> Vec<EngineNotice> {
        for change in self
            .link
            .as_mut()
            .map(|link| link.poll(now))
            .unwrap_or_default()
        {
            let engine = || self.link.as_ref().map_or("", Link::name).to_owned();
            match change {
                Change::Progress { ticket, step } => self.follow(ticket, step, now),
                Change::Restored => self
                    .notices
                    .push(EngineNotice::Restored { engine: engine() }),
                Change::Lost(reason) => {
                    let engine = engine();
                    self.give_up_passage(&reason);
                    self.notices
                        .push(EngineNotice::Unavailable { engine, reason });
                }
            }
        }
        self.advance(now);
        while self.keep_time(now) {
            self.advance(now);
        }
        std::mem::take(&mut self.notices)
    }

    /// How long after `now` the next poll is due. `None` means not until the waker is called.
    pub fn next_poll(&self, now: Duration) -> Option<Duration> {
        if !self.notices.is_empty() || self.link.as_ref().is_some_and(Link::has_news) {
            return Some(Duration::ZERO);
        }
        match self.state {
            EngineState::Idle | EngineState::Paused => None,
            EngineState::Processing | EngineState::Playing => Some(self.time_to_next_step(now)),
        }
    }

    /// Sets what is called, from any thread, when the engine has news for [`Self::poll`].
    pub fn set_waker(&mut self, waker: Arc<dyn Fn() + Send + Sync>) {
        if let Some(link) = &mut self.link {
            link.set_waker(waker.clone());
        }
        self.waker = Some(waker);
    }

    /// The listener's volume, rate, pitch and voices.
    pub fn settings(&self) -> &VoiceSettings {
        &self.settings
    }

    /// Changes the settings, from the next passage on.
    pub fn set_settings(&mut self, settings: VoiceSettings) {
        self.settings = settings.clamped();
    }

    /// The built-in engine that was asked for, or `None` for a custom one.
    pub fn engine_kind(&self) -> Option<EngineKind> {
        self.kind
    }

    /// Changes to a built-in engine, and cancels speech unless it is the one in use.
    pub fn set_engine(&mut self, kind: EngineKind) {
        if self.kind.map(EngineKind::resolved) != Some(kind.resolved()) {
            self.set_source(kind.source());
        }
        self.kind = Some(kind);
    }

    /// Changes to the Speech Dispatcher at `address`, which is written like `SPEECHD_ADDRESS`, and
    /// cancels speech. That service is never started on demand.
    #[cfg(all(unix, feature = "speechd"))]
    pub fn set_speechd_address(&mut self, address: &str) {
        let connect = super::speechd::connector(Some(address.to_owned()));
        self.set_source(Some(Source::new(EngineKind::Speechd.id(), connect)));
        self.kind = Some(EngineKind::Speechd);
    }

    /// Changes to an engine of your own, and cancels speech. `connect` is called off the UI
    /// thread: once to speak, once to list voices, and every second while it fails.
    pub fn set_custom_engine<E: Engine + 'static>(
        &mut self,
        name: &str,
        connect: impl Fn() -> Result<E, Error> + Send + Sync + 'static,
    ) {
        self.set_source(Some(Source::new(
            name,
            Arc::new(move || Ok(Box::new(connect()?))),
        )));
        self.kind = None;
    }

    /// The name of the engine in use, which is `captions` during an outage.
    pub fn engine_name(&self) -> &str {
        self.working_link()
            .map_or(EngineKind::Captions.id(), Link::name)
    }

    /// Why the engine that was asked for is not in use: a diagnostic, in English.
    pub fn problem(&self) -> Option<&str> {
        self.link.as_ref()?.problem()
    }

    /// What the engine in use can do.
    pub fn features(&self) -> EngineFeatures {
        let captions = EngineFeatures {
            word_boundaries: true,
            rate: true,
            ..EngineFeatures::default()
        };
        self.working_link()
            .map_or(captions, |link| link.features().clone())
    }

    /// The voices of the engine in use, in its own order.
    pub fn voices(&self) -> &[Voice] {
        self.link
            .as_ref()
            .and_then(Link::catalog)
            .map_or(&[], |catalog| catalog.voices())
    }

    /// Whether [`Self::voices`] is complete.
    pub fn voices_status(&self) -> VoicesStatus {
        self.link
            .as_ref()
            .map_or(VoicesStatus::Loaded, Link::voices_status)
    }

    fn working_link(&self) -> Option<&Link> {
        self.link.as_ref().filter(|link| link.problem().is_none())
    }

    fn set_source(&mut self, source: Option<Source>) {
        self.cancel();
        self.link = source.map(|source| Link::new(source, self.waker.clone()));
    }

    /// Makes a transition if the state allows it.
    fn shift(&mut self, transition: Transition) -> bool {
        let next = self.state.after(transition);
        self.state = next.unwrap_or(self.state);
        next.is_some()
    }
}

impl Drop for Speaker {
    fn drop(&mut self) {
        if let Some(link) = self.link.take() {
            link.quit();
        }
    }
}

impl fmt::Debug for Speaker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Speaker")
            .field("engine", &self.engine_name())
            .field("state", &self.state)
            .finish_non_exhaustive()
    }
}
