//! Something to say, and the rules for when to say it.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use super::{Announcement, Markup, SpokenResponse};
use crate::language::Phrase;

/// How much an utterance matters. A higher one removes lower ones that are waiting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Priority(u32);

impl Priority {
    /// 0: gives way to everything else.
    pub const LOW: Self = Self(0);
    /// 1: ordinary responses.
    pub const DEFAULT: Self = Self(1);
    /// 2: survives the ordinary response that follows it.
    pub const MEDIUM: Self = Self(2);
    /// 5: errors and warnings.
    pub const HIGH: Self = Self(5);
    /// 10: must be heard.
    pub const TOP: Self = Self(10);

    /// Any level, also between the named ones.
    pub const fn new(level: u32) -> Self {
        Self(level)
    }

    /// The level as a number.
    pub const fn level(self) -> u32 {
        self.0
    }
}

impl Default for Priority {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// Where an utterance's words come from.
#[derive(Clone)]
pub(super) enum Content {
    Text(Phrase),
    Response(Box<SpokenResponse>),
    Alternatives(Arc<[Phrase]>),
    Computed(Arc<dyn Fn() -> Phrase + Send + Sync>),
    Markup(Markup),
    /// Words from the log, exactly as they were.
    Again(Arc<Announcement>),
}

/// Who is speaking, and how. An utterance passes this on to its announcements unchanged.
#[derive(Clone, Debug)]
pub(super) struct Delivery {
    pub id: Arc<str>,
    pub source: Option<Arc<str>>,
    pub language: Option<Arc<str>>,
    pub priority: Priority,
    pub assertive: bool,
    pub volume: Option<f32>,
    pub rate: Option<f32>,
    pub pitch: Option<f32>,
}

/// Something to say.
///
/// Its id is its identity: adding an utterance replaces the waiting one with the same id, so a
/// slider uses one id for all its values and only the last is heard. A queue keeps its own copy
/// and its own timing, so one utterance can wait in several queues.
///
/// ```
/// use aloud::{Priority, Utterance};
/// use std::time::Duration;
///
/// let value = Utterance::new("frequency.value", "3 hertz")
///     .with_source("frequency")
///     .with_max_delay(Duration::from_secs(1));
/// let error = Utterance::new("frequency.error", "Too high").with_priority(Priority::HIGH);
/// assert!(error.priority() > value.priority());
/// ```
#[derive(Clone)]
#[must_use = "an utterance is only heard once it is added to a queue"]
pub struct Utterance {
    pub(super) content: Content,
    pub(super) delivery: Delivery,
    pub(super) stable_delay: Duration,
    pub(super) max_delay: Option<Duration>,
    pub(super) cancels_self: bool,
    pub(super) cancels_others: bool,
    pub(super) looping: bool,
    predicate: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
}

impl Utterance {
    /// Plain text or a translated message. A message brings its language and its spoken form.
    pub fn new(id: impl Into<String>, text: impl Into<Phrase>) -> Self {
        Self::of(id.into(), Content::Text(text.into()))
    }

    /// A response of up to four parts. A screen reader's queue takes only the context, since the
    /// screen reader reads the rest from the focused node.
    pub fn response(id: impl Into<String>, response: SpokenResponse) -> Self {
        Self::of(id.into(), Content::Response(Box::new(response)))
    }

    /// Texts that are spoken in turn, one each time, staying at the last unless
    /// [`with_looping`](Self::with_looping) is on. Each queue keeps its own place.
    pub fn alternatives(
        id: impl Into<String>,
        texts: impl IntoIterator<Item = impl Into<Phrase>>,
    ) -> Self {
        let texts = texts.into_iter().map(Into::into).collect();
        Self::of(id.into(), Content::Alternatives(texts))
    }

    /// Text that is worked out when the utterance leaves the queue, so that it is never stale.
    pub fn computed<P: Into<Phrase>>(
        id: impl Into<String>,
        text: impl Fn() -> P + Send + Sync + 'static,
    ) -> Self {
        let text = Arc::new(move || text().into());
        Self::of(id.into(), Content::Computed(text))
    }

    /// Speech markup. Screen readers, the log and engines without markup get its plain text.
    pub fn markup(id: impl Into<String>, markup: Markup) -> Self {
        Self::of(id.into(), Content::Markup(markup))
    }

    pub(super) fn of(id: String, content: Content) -> Self {
        Self {
            content,
            delivery: Delivery {
                id: id.into(),
                source: None,
                language: None,
                priority: Priority::DEFAULT,
                assertive: false,
                volume: None,
                rate: None,
                pitch: None,
            },
            stable_delay: Duration::from_millis(200),
            max_delay: None,
            cancels_self: true,
            cancels_others: true,
            looping: false,
            predicate: None,
        }
    }

    /// The id of the element that speaks, for the log.
    pub fn with_source(mut self, element_id: impl Into<String>) -> Self {
        self.delivery.source = Some(element_id.into().into());
        self
    }

    /// Default: [`Priority::DEFAULT`].
    pub fn with_priority(mut self, priority: Priority) -> Self {
        self.delivery.priority = priority;
        self
    }

    /// How long it must wait without being added again. Default: 200 ms. Echoing a key wants none.
    pub fn with_stable_delay(mut self, delay: Duration) -> Self {
        self.stable_delay = delay;
        self
    }

    /// After this long it is ready even if it keeps being added again. Default: no limit.
    pub fn with_max_delay(mut self, delay: Duration) -> Self {
        self.max_delay = Some(delay);
        self
    }

    /// Whether it interrupts its own earlier words on a voice queue. Default: true.
    pub fn with_cancels_self(mut self, cancels: bool) -> Self {
        self.cancels_self = cancels;
        self
    }

    /// Whether it outranks other utterances of the same priority on a voice queue. Default: true.
    pub fn with_cancels_others(mut self, cancels: bool) -> Self {
        self.cancels_others = cancels;
        self
    }

    /// Whether a screen reader may interrupt itself to say it. Default: false, which is polite.
    pub fn with_assertive(mut self, assertive: bool) -> Self {
        self.delivery.assertive = assertive;
        self
    }

    /// A test that is made when the utterance leaves the queue. If it fails, nothing is said.
    pub fn with_predicate(mut self, predicate: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        self.predicate = Some(Arc::new(predicate));
        self
    }

    /// Whether [alternatives](Self::alternatives) start again after the last. Default: false.
    pub fn with_looping(mut self, looping: bool) -> Self {
        self.looping = looping;
        self
    }

    /// The language tag of text that has none of its own. Default: the queue's locale.
    pub fn with_language(mut self, tag: impl Into<String>) -> Self {
        self.delivery.language = Some(tag.into().into());
        self
    }

    /// The volume, from 0 to 1. Default: the user's setting.
    pub fn with_volume(mut self, volume: f32) -> Self {
        self.delivery.volume = Some(volume);
        self
    }

    /// The rate, from 0.1 to 10, where 1 is normal. Default: the user's setting.
    pub fn with_rate(mut self, rate: f32) -> Self {
        self.delivery.rate = Some(rate);
        self
    }

    /// The pitch, from 0 to 2, where 1 is normal. Default: the user's setting.
    pub fn with_pitch(mut self, pitch: f32) -> Self {
        self.delivery.pitch = Some(pitch);
        self
    }

    /// Its identity.
    pub fn id(&self) -> &str {
        &self.delivery.id
    }

    /// Its priority.
    pub fn priority(&self) -> Priority {
        self.delivery.priority
    }

    pub(super) fn is_allowed(&self) -> bool {
        self.predicate.as_ref().is_none_or(|allowed| allowed())
    }

    /// Whether it is a response with nothing that a screen reader's queue would take.
    pub(super) fn is_voice_only(&self) -> bool {
        matches!(&self.content, Content::Response(response) if !response.has_context())
    }
}

impl fmt::Debug for Utterance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Utterance")
            .field("id", &self.id())
            .field("priority", &self.priority())
            .field("stable_delay", &self.stable_delay)
            .field("max_delay", &self.max_delay)
            .finish_non_exhaustive()
    }
}
