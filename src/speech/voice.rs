//! The announcer that speaks through an engine.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use super::{Announcement, Announcer, EngineNotice, LogEvent, LogReason, Speaker, SpeechRequest};

/// An engine's notice, in terms of the announcement being spoken.
pub(super) enum Progress {
    Started,
    /// Bytes of the whole spoken form.
    Word(Range<usize>),
    Over(LogEvent, Option<LogReason>),
    /// News of the engine itself.
    News {
        engine: String,
        reason: LogReason,
    },
}

/// One request to the engine: the part of an announcement that is in one language.
struct Leg {
    id: u64,
    offset: usize,
}

/// Turns each announcement into one request per language, and follows them.
pub(super) struct VoiceAnnouncer {
    pub speaker: Speaker,
    pub now: Duration,
    /// What the engine has said about the latest announcement.
    pub engine: Option<Arc<str>>,
    pub stand_in_voice: Option<Arc<str>>,
    current: Option<Leg>,
    rest: VecDeque<(Leg, SpeechRequest)>,
    has_started: bool,
    requests: u64,
}

impl VoiceAnnouncer {
    pub fn new(speaker: Speaker) -> Self {
        Self {
            speaker,
            now: Duration::ZERO,
            engine: None,
            stand_in_voice: None,
            current: None,
            rest: VecDeque::new(),
            has_started: false,
            requests: 0,
        }
    }

    /// What `notice` means. Notices of requests that were cancelled mean nothing any more.
    pub fn follow(&mut self, notice: EngineNotice) -> Option<Progress> {
        let current = self.current.as_ref().map(|leg| leg.id);
        match notice {
            EngineNotice::Started { id, engine, .. } if Some(id) == current => {
                self.engine = Some(engine.into());
                (!std::mem::replace(&mut self.has_started, true)).then_some(Progress::Started)
            }
            EngineNotice::Word { id, range, .. } if Some(id) == current => {
                let offset = self.current.as_ref()?.offset;
                Some(Progress::Word(range.start + offset..range.end + offset))
            }
            EngineNotice::Ended { id, engine, .. } if Some(id) == current => {
                self.engine = Some(engine.into());
                self.speak_next_leg();
                (!self.is_speaking()).then_some(Progress::Over(LogEvent::Ended, None))
            }
            EngineNotice::Interrupted { id, .. } if Some(id) == current => {
                self.forget();
                Some(Progress::Over(
                    LogEvent::Interrupted,
                    Some(LogReason::Yielded),
                ))
            }
            EngineNotice::Failed { id, reason, .. } if Some(id) == current => {
                self.forget();
                let reason = LogReason::Engine { message: reason };
                Some(Progress::Over(LogEvent::Failed, Some(reason)))
            }
            EngineNotice::VoiceMismatch { id, used, .. } if Some(id) == current => {
                self.stand_in_voice = Some(used.into());
                None
            }
            EngineNotice::Unavailable { engine, reason, .. } => Some(Progress::News {
                engine,
                reason: LogReason::Engine { message: reason },
            }),
            EngineNotice::Restored { engine, .. } => Some(Progress::News {
                reason: LogReason::Restored,
                engine,
            }),
            _ => None,
        }
    }

    fn speak_next_leg(&mut self) {
        self.current = self.rest.pop_front().map(|(leg, request)| {
            self.speaker.speak(request, self.now);
            leg
        });
    }

    fn forget(&mut self) {
        self.current = None;
        self.rest.clear();
    }
}

impl Announcer for VoiceAnnouncer {
    fn say(&mut self, announcement: &Announcement) {
        self.has_started = false;
        self.engine = None;
        self.stand_in_voice = None;
        let mut offset = 0;
        for run in announcement.runs() {
            self.requests += 1;
            let id = self.requests;
            let request = match &announcement.markup {
                Some(markup) => SpeechRequest::markup(id, markup),
                None => SpeechRequest::new(id, &run.spoken),
            };
            let request = tuned(request.with_language(&run.language), announcement);
            self.rest.push_back((Leg { id, offset }, request));
            offset += run.spoken.len();
        }
        self.speak_next_leg();
    }

    fn stop(&mut self, _: &Announcement) {
        self.forget();
        self.speaker.cancel();
    }

    fn is_speaking(&self) -> bool {
        self.current.is_some()
    }
}

fn tuned(mut request: SpeechRequest, announcement: &Announcement) -> SpeechRequest {
    if let Some(volume) = announcement.volume() {
        request = request.with_volume(volume);
    }
    if let Some(rate) = announcement.rate() {
        request = request.with_rate(rate);
    }
    if let Some(pitch) = announcement.pitch() {
        request = request.with_pitch(pitch);
    }
    request
}
