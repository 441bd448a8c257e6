//! An utterance's words, settled for one queue at one moment.

use std::ops::Range;

use super::response::punctuation_after;
use super::utterance::{Content, Delivery};
use super::{Markup, Priority, QueueKind, ResponsePart, ResponseSwitches, Utterance};
use crate::language::{Locale, Phrase};

/// What a queue adds to an utterance to settle its words.
#[derive(Debug)]
pub(super) struct Wording {
    pub queue: QueueKind,
    pub locale: Locale,
    pub switches: ResponseSwitches,
}

#[derive(Clone, Debug)]
struct Piece {
    phrase: Phrase,
    part: Option<ResponsePart>,
    punctuation: String,
}

/// A stretch of the spoken form that is all in one language.
#[derive(Debug)]
pub(super) struct Run {
    pub spoken: String,
    pub language: String,
}

/// The words that an [`Announcer`](super::Announcer) is given, and how to say them.
///
/// It is a copy: changing the utterance afterwards changes nothing here.
#[derive(Clone, Debug)]
pub struct Announcement {
    pub(super) delivery: Delivery,
    pub(super) markup: Option<Markup>,
    /// Whether it is a response of which the user wants no part.
    pub(super) is_switched_off: bool,
    number: u64,
    queue: QueueKind,
    pieces: Vec<Piece>,
    /// The pieces joined; empty unless there are several.
    joined: String,
}

impl Announcement {
    /// The words of `utterance` now. `place` picks among alternatives. Computed text is left
    /// empty unless `compute` is set.
    pub(super) fn new(
        number: u64,
        utterance: &Utterance,
        wording: &Wording,
        place: usize,
        compute: bool,
    ) -> Self {
        let mut words = Self {
            delivery: utterance.delivery.clone(),
            markup: None,
            is_switched_off: false,
            number,
            queue: wording.queue,
            pieces: Vec::with_capacity(1),
            joined: String::new(),
        };
        let language = &mut words.delivery.language;
        language.get_or_insert_with(|| wording.locale.tag().into());
        let mut push = |phrase, part| {
            words.pieces.push(Piece {
                phrase,
                part,
                punctuation: String::new(),
            });
        };
        match &utterance.content {
            Content::Text(text) => push(text.clone(), None),
            Content::Computed(text) if compute => push(text(), None),
            Content::Computed(_) => {}
            Content::Alternatives(texts) => {
                if let Some(text) = texts.get(place).or(texts.last()) {
                    push(text.clone(), None);
                }
            }
            Content::Markup(markup) => {
                push(markup.plain_text().into(), None);
                words.markup = Some(markup.clone());
            }
            Content::Response(response) => {
                let parts = || response.parts(wording.queue);
                let is_heard = |part| response.is_heard(part, &wording.switches);
                // With every part off, the log should still show what went unsaid.
                words.is_switched_off = !parts().any(|(part, _)| is_heard(part));
                for (part, text) in parts() {
                    if words.is_switched_off || is_heard(part) {
                        push(text.clone(), Some(part));
                    }
                }
            }
            Content::Again(earlier) => {
                words.pieces.clone_from(&earlier.pieces);
                words.markup.clone_from(&earlier.markup);
            }
        }
        words.join(&wording.locale);
        words
    }

    fn join(&mut self, locale: &Locale) {
        let Some((last, rest @ [_, ..])) = self.pieces.split_last_mut() else {
            return;
        };
        for piece in rest {
            if let Some(part) = piece.part.filter(|_| piece.punctuation.is_empty()) {
                piece.punctuation = punctuation_after(part, &piece.phrase, locale);
            }
            self.joined
                .extend([piece.phrase.trim(), &piece.punctuation]);
        }
        self.joined.push_str(last.phrase.trim());
    }

    /// The text as it is written.
    pub fn text(&self) -> &str {
        match self.pieces.as_slice() {
            [only] => &only.phrase,
            _ => &self.joined,
        }
    }

    /// The text in the form that a speech engine reads best, such as "x squared" for "x²".
    pub fn spoken(&self) -> String {
        self.runs().into_iter().map(|run| run.spoken).collect()
    }

    /// The language tag of its first words.
    pub fn language(&self) -> &str {
        self.language_of(self.pieces.first())
    }

    /// The id of the utterance.
    pub fn id(&self) -> &str {
        &self.delivery.id
    }

    /// The id of the element that spoke.
    pub fn source(&self) -> Option<&str> {
        self.delivery.source.as_deref()
    }

    /// The queue that it went through.
    pub fn queue(&self) -> QueueKind {
        self.queue
    }

    /// The utterance's priority.
    pub fn priority(&self) -> Priority {
        self.delivery.priority
    }

    /// Whether a screen reader may interrupt itself to say it.
    pub fn is_assertive(&self) -> bool {
        self.delivery.assertive
    }

    /// The utterance's own volume, if it has one.
    pub fn volume(&self) -> Option<f32> {
        self.delivery.volume
    }

    /// The utterance's own rate, if it has one.
    pub fn rate(&self) -> Option<f32> {
        self.delivery.rate
    }

    /// The utterance's own pitch, if it has one.
    pub fn pitch(&self) -> Option<f32> {
        self.delivery.pitch
    }

    /// The parts of a response that it holds; none for plain text.
    pub fn parts(&self) -> impl Iterator<Item = ResponsePart> {
        self.pieces.iter().filter_map(|piece| piece.part)
    }

    /// The phrases that it is made of. Each knows its message, file and line.
    pub fn phrases(&self) -> impl Iterator<Item = &Phrase> {
        self.pieces.iter().map(|piece| &piece.phrase)
    }

    /// Whether any of it is in another language for want of a translation.
    pub fn is_fallback(&self) -> bool {
        self.phrases().any(Phrase::is_fallback)
    }

    /// The number of the queue entry that it belongs to.
    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    fn language_of<'a>(&'a self, piece: Option<&'a Piece>) -> &'a str {
        let own = piece.and_then(|piece| piece.phrase.language());
        own.or(self.delivery.language.as_deref()).unwrap_or("und")
    }

    /// The spoken form, split where the language changes, so that each gets its own voice.
    pub(super) fn runs(&self) -> Vec<Run> {
        let mut runs = Vec::<Run>::new();
        for piece in &self.pieces {
            let language = self.language_of(Some(piece));
            let words = match self.pieces.len() {
                1 => piece.phrase.spoken(),
                _ => piece.phrase.spoken().trim(),
            };
            match runs.last_mut().filter(|run| run.language == language) {
                Some(run) => run.spoken.extend([words, &piece.punctuation]),
                None => runs.push(Run {
                    spoken: [words, &piece.punctuation].concat(),
                    language: language.to_owned(),
                }),
            }
        }
        runs
    }

    /// The bytes of the written text that stand for `word`, a range of the spoken form. Where the
    /// two forms differ, that is the whole stretch that differs.
    pub(super) fn written_range(&self, word: Range<usize>) -> Option<Range<usize>> {
        let (text, spoken) = (self.text(), self.spoken());
        spoken.get(word.clone())?;
        let head = shared_bytes(text.chars(), spoken.chars());
        let tail = shared_bytes(text[head..].chars().rev(), spoken[head..].chars().rev());
        let (text_tail, spoken_tail) = (text.len() - tail, spoken.len() - tail);
        let start = match word.start.checked_sub(spoken_tail) {
            Some(into_tail) => text_tail + into_tail,
            None => word.start.min(head),
        };
        let end = if word.end <= head {
            word.end
        } else {
            text_tail + word.end.saturating_sub(spoken_tail)
        };
        (start < end).then_some(start..end)
    }
}

fn shared_bytes(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
    let shared = a.zip(b).take_while(|(a, b)| a == b);
    shared.map(|(c, _)| c.len_utf8()).sum()
}
