//! Takes one request through an engine or captions, passage by passage, under a watchdog.

use std::{ops::Range, time::Duration};

use super::Speaker;
use crate::speech::engines::{
    EngineNotice, EngineState, Passage, SpeechRequest,
    captions::{Caption, estimate},
    link::Link,
    notice::Transition,
    text::passage_at,
    voices::Choice,
    worker::{Command, Step},
};

/// How long a passage may wait for its sound. It is long because a screen reader goes first.
const BEGIN_TIMEOUT: Duration = Duration::from_secs(15);
/// A passage that has begun may take twice its estimate, and this, between signs of life.
const END_GRACE: Duration = Duration::from_secs(3);
/// How often the watchdog looks at an engine that is at work.
const WATCH: Duration = Duration::from_millis(500);

/// The request that is being said.
pub(super) struct Active {
    request: SpeechRequest,
    /// The byte to go on from: the next passage's start, or the last word that was reached.
    position: usize,
    /// The engine that is saying it, once `Started` has been sent.
    engine: Option<String>,
    is_mismatch_noted: bool,
    /// `None` between passages, while paused, and while the engine starts.
    playing: Option<Playing>,
}

enum Playing {
    Caption(Caption),
    Passage(Sent),
}

/// A passage that the engine has been given.
struct Sent {
    ticket: u64,
    /// Its bytes in the request's text.
    range: Range<usize>,
    /// The words not yet reached, last first. An engine that cannot tell words has one: the whole.
    words: Vec<Range<usize>>,
    patience: Duration,
    deadline: Duration,
    has_begun: bool,
}

impl Speaker {
    /// Takes the next request if there is none, and starts its next passage if none is playing.
    pub(super) fn advance(&mut self, now: Duration) {
        if self.state == EngineState::Paused {
            return;
        }
        if self.active.is_none() {
            let Some(request) = self.waiting.pop_front() else {
                return;
            };
            self.shift(Transition::Take);
            self.active = Some(Active {
                request,
                position: 0,
                engine: None,
                is_mismatch_noted: false,
                playing: None,
            });
        }
        let has_engine = self.working_link().is_some();
        let Some(active) = self
            .active
            .as_mut()
            .filter(|active| active.playing.is_none())
        else {
            return;
        };
        if has_engine {
            self.send_passage(now);
        } else {
            let rate = active.request.rate.unwrap_or(self.settings.rate);
            let caption = Caption::new(&active.request.content, active.position, rate, now);
            active.playing = Some(Playing::Caption(caption));
        }
    }

    fn send_passage(&mut self, now: Duration) {
        let (Some(active), Some(link)) = (&mut self.active, &self.link) else {
            return;
        };
        if !link.is_ready() {
            return;
        }
        let (request, features) = (&active.request, link.features());
        let choice = match (request.language.as_deref(), link.catalog()) {
            (Some(tag), Some(catalog)) => catalog.choose(
                tag,
                self.settings.voice_for(tag),
                features.voice_by_language && !self.has_named_voice,
            ),
            (tag, _) => Choice {
                language: request.language.clone(),
                voice: None,
                mismatch: tag
                    .filter(|_| !features.voice_by_language)
                    .map(|tag| (tag.to_owned(), "default".to_owned())),
            },
        };
        self.has_named_voice |= choice.voice.is_some();
        if let Some((wanted, used)) = choice.mismatch
            && !std::mem::replace(&mut active.is_mismatch_noted, true)
        {
            self.notices.push(EngineNotice::VoiceMismatch {
                id: request.id,
                wanted,
                used,
            });
        }
        let range = passage_at(request.text(), active.position);
        let passage = Passage {
            content: request.content.slice(range.clone()),
            language: choice.language,
            voice: choice.voice,
            volume: request.volume.unwrap_or(self.settings.volume),
            rate: request.rate.unwrap_or(self.settings.rate),
            pitch: request.pitch.unwrap_or(self.settings.pitch),
        };
        let mut words: Vec<_> = passage
            .words()
            .map(|word| range.start + word.start..range.start + word.end)
            .collect();
        if !features.word_boundaries {
            let whole = words
                .first()
                .zip(words.last())
                .map(|(first, last)| first.start..last.end);
            words = Vec::from_iter(whole);
        }
        words.reverse();
        // An engine may not go as fast as it is asked to, so only a slower rate counts.
        let patience = estimate(&passage.content, passage.rate.min(1.0)) * 2 + END_GRACE;
        self.last_ticket += 1;
        let ticket = self.last_ticket;
        let deadline = now.saturating_add(BEGIN_TIMEOUT + link.slack());
        active.playing = Some(Playing::Passage(Sent {
            ticket,
            range,
            words,
            patience,
            deadline,
            has_begun: false,
        }));
        link.send(Command::Speak {
            ticket,
            passage: Box::new(passage),
        });
    }

    /// Acts on the engine's news of the passage with this `ticket`.
    pub(super) fn follow(&mut self, ticket: u64, step: Step, now: Duration) {
        let Some(sent) = self.sent().filter(|sent| sent.ticket == ticket) else {
            return;
        };
        sent.deadline = now.saturating_add(sent.patience);
        let range = sent.range.clone();
        match step {
            Step::Started => self.reach(range.start),
            Step::Word(offset) => self.reach(range.start.saturating_add(offset)),
            Step::Ended => {
                self.reach(range.start);
                self.tell(Command::Rest);
                let Some(active) = &mut self.active else {
                    return;
                };
                (active.position, active.playing) = (range.end, None);
                if active.request.text()[range.end..].trim().is_empty() {
                    self.end();
                }
            }
            Step::Interrupted => {
                self.tell(Command::Rest);
                self.finish(|id| EngineNotice::Interrupted { id });
            }
            Step::Failed(reason) => {
                self.tell(Command::Rest);
                self.finish(|id| EngineNotice::Failed { id, reason });
            }
        }
    }

    /// Notes that the engine's sound has got as far as the byte `at`.
    fn reach(&mut self, at: usize) {
        self.begin(self.link.as_ref().map_or("", Link::name).to_owned());
        let Some(sent) = self.sent() else { return };
        let is_first = !std::mem::replace(&mut sent.has_begun, true);
        let at = sent
            .words
            .last()
            .filter(|_| is_first)
            .map_or(at, |first| at.max(first.start));
        let reached = std::iter::from_fn(|| sent.words.pop_if(|word| word.start <= at)).last();
        if let (Some(range), Some(active)) = (reached, &mut self.active) {
            active.position = range.start;
            self.notices.push(EngineNotice::Word {
                id: active.request.id,
                range,
            });
        }
    }

    /// Plays captions up to `now`, and times out a passage. Returns whether a request ended.
    pub(super) fn keep_time(&mut self, now: Duration) -> bool {
        if let Some(sent) = self.sent().filter(|sent| now >= sent.deadline) {
            let missing = if sent.has_begun { "end" } else { "start" };
            let reason = format!(
                "timed out: the engine never reported the {missing}; it may have no sound device"
            );
            self.silence();
            self.finish(|id| EngineNotice::Failed { id, reason });
            return true;
        }
        if !matches!(
            self.active,
            Some(Active {
                playing: Some(Playing::Caption(_)),
                ..
            })
        ) {
            return false;
        }
        if self.state == EngineState::Processing {
            self.begin(crate::EngineKind::Captions.to_string());
        }
        let Some(Active {
            request,
            position,
            playing: Some(Playing::Caption(caption)),
            ..
        }) = &mut self.active
        else {
            return false;
        };
        while let Some(range) = caption.due_word(now) {
            *position = range.start;
            self.notices.push(EngineNotice::Word {
                id: request.id,
                range,
            });
        }
        let is_over = caption.is_over(now);
        if is_over {
            self.end();
        }
        is_over
    }

    pub(super) fn time_to_next_step(&self, now: Duration) -> Duration {
        match self
            .active
            .as_ref()
            .and_then(|active| active.playing.as_ref())
        {
            Some(Playing::Caption(caption)) if self.state == EngineState::Playing => {
                caption.next_change().saturating_sub(now)
            }
            Some(Playing::Passage(sent)) => sent.deadline.saturating_sub(now).min(WATCH),
            None if self.working_link().is_some_and(|link| !link.is_ready()) => WATCH,
            _ => Duration::ZERO,
        }
    }

    /// The engine is lost. A request that was being heard fails; any other is left for captions.
    pub(super) fn give_up_passage(&mut self, reason: &str) {
        let Some(active) = &mut self.active else {
            return;
        };
        if matches!(active.playing, Some(Playing::Caption(_))) {
            return;
        }
        active.playing = None;
        if self.state == EngineState::Playing {
            self.finish(|id| EngineNotice::Failed {
                id,
                reason: reason.to_owned(),
            });
        }
    }

    /// Stops the sound, and keeps the request and its place.
    pub(super) fn silence(&mut self) {
        if let Some(Playing::Passage(_)) = self
            .active
            .as_mut()
            .and_then(|active| active.playing.take())
        {
            self.tell(Command::Stop);
        }
    }

    /// Ends the active request, if there is one, with its one fate.
    pub(super) fn finish(&mut self, fate: impl FnOnce(u64) -> EngineNotice) {
        self.notices
            .extend(self.active.take().map(|active| fate(active.request.id)));
        self.shift(Transition::Finish);
    }

    fn begin(&mut self, engine: String) {
        self.shift(Transition::Sound);
        if let Some(active) = &mut self.active
            && active.engine.replace(engine.clone()).is_none()
        {
            self.notices.push(EngineNotice::Started {
                id: active.request.id,
                engine,
            });
        }
    }

    fn end(&mut self) {
        let engine = self
            .active
            .as_mut()
            .and_then(|active| active.engine.take())
            .unwrap_or_default();
        self.finish(|id| EngineNotice::Ended { id, engine });
    }

    fn sent(&mut self) -> Option<&mut Sent> {
        match self.active.as_mut()?.playing.as_mut()? {
            Playing::Passage(sent) => Some(sent),
            Playing::Caption(_) => None,
        }
    }

    fn tell(&self, command: Command) {
        if let Some(link) = &self.link {
            link.send(command);
        }
    }
}
