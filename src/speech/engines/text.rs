//! Where text is cut into passages and words, and what is left out of it.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

/// A sentence longer than this is cut between words.
const PASSAGE_BYTES: usize = 480;

/// `text` with every character that could end a line or steer an engine turned into spaces, one
/// for each byte, so that offsets into the result are offsets into `text`.
pub(super) fn speakable(text: &str) -> String {
    let mut clean = String::with_capacity(text.len());
    let mut previous = ' ';
    for character in text.chars() {
        let is_unspoken = character.is_control()
            || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
            || matches!(character, '\u{200E}' | '\u{200F}' | '\u{061C}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}')
            // eSpeak NG reads what follows `[[` as phoneme codes, and Apple's voices as commands.
            || (character == '[' && previous == '[');
        if is_unspoken {
            clean.extend(std::iter::repeat_n(' ', character.len_utf8()));
        } else {
            clean.push(character);
        }
        previous = character;
    }
    clean
}

/// The sentence that starts at `from`, or as much of it as one passage holds.
pub(super) fn passage_at(text: &str, from: usize) -> Range<usize> {
    let rest = text.get(from..).unwrap_or_default();
    // A space at the very start may stand for a pause.
    let rest = if from > 0 { rest.trim_start() } else { rest };
    let from = text.len() - rest.len();
    let window = &rest[..rest.floor_char_boundary(PASSAGE_BYTES)];
    let mut end = window.split_sentence_bounds().next().map_or(0, str::len);
    if end == window.len() && end < rest.len() {
        let last_word = words(window).last().map(|word| word.start);
        let last_grapheme = || window.grapheme_indices(true).next_back().map(|(at, _)| at);
        end = last_word
            .filter(|&at| at > 0)
            .or_else(last_grapheme)
            .filter(|&at| at > 0)
            .unwrap_or(end);
    }
    from..from + end
}

/// The runs of `text` between spaces. Signs and punctuation stay with their word, since a mark
/// between `−` and `5` would change how they are read.
pub(super) fn words(text: &str) -> impl Iterator<Item = Range<usize>> {
    // A no-break space groups the digits of one number in French and Polish.
    let is_gap = |c: char| c.is_whitespace() && !matches!(c, '\u{A0}' | '\u{202F}' | '\u{2007}');
    let mut at = 0;
    text.split_inclusive(is_gap).filter_map(move |piece| {
        let word = at..at + piece.trim_end_matches(is_gap).len();
        at += piece.len();
        (!word.is_empty()).then_some(word)
    })
}
