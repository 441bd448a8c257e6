//! Text with emphasis, spelling and pauses, and its SSML form.

use std::{fmt::Write as _, ops::Range, time::Duration};

use super::text::speakable;

/// The longest single pause.
const MAX_PAUSE: Duration = Duration::from_secs(10);

/// Text with directions for the voice.
///
/// It is built from parts and never parsed, so no string can become a direction by accident.
///
/// ```
/// use std::time::Duration;
///
/// let markup = aloud::Markup::new()
///     .text("The code is ")
///     .spell("A<7")
///     .pause(Duration::from_millis(300))
///     .emphasis("Keep it safe.");
/// assert_eq!(markup.plain_text(), "The code is A<7 Keep it safe.");
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Markup {
    text: String,
    /// In order, and never overlapping. Text outside every span is plain.
    spans: Vec<(Range<usize>, Style)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Style {
    Emphasis,
    Spelled,
    /// Covers the one space that stands for the pause in plain text.
    Pause(Duration),
}

impl Markup {
    /// Empty markup.
    pub fn new() -> Self {
        Self::default()
    }

    /// Appends text to be said as usual.
    pub fn text(mut self, text: &str) -> Self {
        self.text.push_str(text);
        self
    }

    /// Appends text to be stressed.
    pub fn emphasis(self, text: &str) -> Self {
        self.styled(text, Style::Emphasis)
    }

    /// Appends text to be said character by character.
    pub fn spell(self, text: &str) -> Self {
        self.styled(text, Style::Spelled)
    }

    /// Appends a silence of at most ten seconds. In plain text it is a space.
    pub fn pause(self, length: Duration) -> Self {
        self.styled(" ", Style::Pause(length.min(MAX_PAUSE)))
    }

    /// The text without its directions: what the log shows, and what a plain engine says.
    pub fn plain_text(&self) -> &str {
        &self.text
    }

    fn styled(mut self, text: &str, style: Style) -> Self {
        let start = self.text.len();
        self.text.push_str(text);
        if !text.is_empty() {
            self.spans.push((start..self.text.len(), style));
        }
        self
    }

    /// The part within `range`, with what cannot be spoken blanked out and every offset kept.
    pub(super) fn slice(&self, range: Range<usize>) -> Self {
        let clip = |at: usize| at.clamp(range.start, range.end) - range.start;
        let spans = self
            .spans
            .iter()
            .map(|(span, style)| (clip(span.start)..clip(span.end), *style));
        Self {
            text: speakable(self.text.get(range.clone()).unwrap_or_default()),
            spans: spans.filter(|(span, _)| !span.is_empty()).collect(),
        }
    }

    /// The total length of the pauses.
    pub(super) fn silence(&self) -> Duration {
        let lengths = self.spans.iter().map(|(_, style)| match style {
            Style::Pause(length) => *length,
            _ => Duration::ZERO,
        });
        lengths.sum()
    }

    /// One line of SSML, with a `<mark>` named by its offset at each of `marks`, which ascend.
    pub(super) fn to_ssml(&self, marks: &[usize]) -> String {
        let mut ssml = String::from("<speak>");
        let mut marks = marks.iter().copied().peekable();
        let mut spans = self.spans.iter().peekable();
        for (at, character) in self.text.char_indices() {
            let style = spans.peek().filter(|(span, _)| span.contains(&at)).copied();
            let opens = style.is_some_and(|(span, _)| span.start == at);
            let inside_spelling = !opens && matches!(style, Some((_, Style::Spelled)));
            if marks.next_if_eq(&at).is_some() && !inside_spelling {
                let _ = write!(ssml, "<mark name=\"{at}\"/>");
            }
            match style {
                Some((_, Style::Emphasis)) if opens => ssml.push_str("<emphasis>"),
                Some((_, Style::Spelled)) if opens => {
                    ssml.push_str("<say-as interpret-as=\"characters\">")
                }
                Some((_, Style::Pause(length))) => {
                    let _ = write!(ssml, "<break time=\"{}ms\"/>", length.as_millis());
                }
                _ => {}
            }
            match character {
                '<' => ssml.push_str("&lt;"),
                '>' => ssml.push_str("&gt;"),
                '&' => ssml.push_str("&amp;"),
                other => ssml.push(other),
            }
            match spans.next_if(|(span, _)| span.end == at + character.len_utf8()) {
                Some((_, Style::Emphasis)) => ssml.push_str("</emphasis>"),
                Some((_, Style::Spelled)) => ssml.push_str("</say-as>"),
                _ => {}
            }
        }
        ssml + "</speak>"
    }
}
