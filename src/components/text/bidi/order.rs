//! The Unicode bidirectional algorithm, cut into pieces that egui cannot shape wrongly.

use std::ops::Range;

use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};
use unicode_segmentation::UnicodeSegmentation as _;

use crate::language::is_direction_mark;

/// Whether `text` has anything that egui would put in the wrong order.
#[inline]
pub(super) fn is_needed(text: &str) -> bool {
    !text.is_ascii()
        && text.chars().any(|c| {
            in_rtl_script(c) || matches!(c, '\u{200f}' | '\u{202b}' | '\u{202e}' | '\u{2067}')
        })
}

/// Letters, and also digits and punctuation, that make the shaper run from right to left.
fn in_rtl_script(character: char) -> bool {
    matches!(character,
        '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}'
        | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
}

fn is_rtl_letter(character: char) -> bool {
    matches!(bidi_class(character), BidiClass::R | BidiClass::AL) && character.is_alphabetic()
}

/// Text to shape by itself, and the place in the paragraph that its format comes from.
pub(super) struct Piece {
    pub text: String,
    pub at: usize,
}

/// One paragraph, and the embedding level of each of its bytes.
pub(super) struct Paragraph<'a> {
    text: &'a str,
    levels: Vec<Level>,
    base: Level,
}

impl<'a> Paragraph<'a> {
    /// `in_mirrored_layout` settles the direction of a paragraph that starts with a Latin word.
    pub fn new(text: &'a str, in_mirrored_layout: bool) -> Self {
        let base = if is_rtl(text, in_mirrored_layout) {
            Level::rtl()
        } else {
            Level::ltr()
        };
        let levels = ParagraphBidiInfo::new(&bind_signs(text), Some(base)).levels;
        Self { text, levels, base }
    }

    pub fn is_rtl(&self) -> bool {
        self.base.is_rtl()
    }

    /// The bytes `line` from left to right. `edges` are places where the format changes.
    pub fn pieces(&self, line: Range<usize>, edges: &[usize]) -> Vec<Piece> {
        #[derive(Clone, Copy, PartialEq)]
        enum Kind {
            /// One word of a right-to-left script, which the shaper joins and reverses itself.
            /// Spaces stay out of it, since they may come from another font.
            Word,
            LeftToRight,
            /// A cluster that is placed by itself.
            Single,
        }
        let mut pieces: Vec<Piece> = Vec::new();
        let mut levels = Vec::new();
        let mut last = None;
        for (offset, cluster) in self.text[line.clone()].grapheme_indices(true) {
            let at = line.start + offset;
            let first = cluster.chars().next().unwrap_or(' ');
            if is_direction_mark(first) {
                continue;
            }
            let level = self.levels.get(at).copied().unwrap_or(self.base);
            let kind = match first {
                _ if level.is_rtl() && is_rtl_letter(first) => Kind::Word,
                _ if level.is_rtl() || in_rtl_script(first) => Kind::Single,
                _ => Kind::LeftToRight,
            };
            let continues = kind != Kind::Single
                && last == Some((kind, level))
                && edges.binary_search(&at).is_err();
            match (
                pieces.last_mut(),
                mirrored(first).filter(|_| level.is_rtl()),
            ) {
                (Some(piece), _) if continues => piece.text.push_str(cluster),
                (_, mirror) => {
                    let text = mirror.map_or_else(|| cluster.to_owned(), String::from);
                    pieces.push(Piece { text, at });
                    levels.push(level);
                }
            }
            last = Some((kind, level));
        }
        let mut pieces: Vec<Option<Piece>> = pieces.into_iter().map(Some).collect();
        let order = ParagraphBidiInfo::reorder_visual(&levels);
        order
            .into_iter()
            .filter_map(|index| pieces.get_mut(index)?.take())
            .collect()
    }
}

/// The first word decides, unless it is a Latin name at the head of a right-to-left sentence.
fn is_rtl(text: &str, in_mirrored_layout: bool) -> bool {
    let direction = |word: &str| {
        word.chars()
            .find_map(|character| match bidi_class(character) {
                BidiClass::L => Some(false),
                BidiClass::R | BidiClass::AL | BidiClass::RLE | BidiClass::RLO => Some(true),
                _ => None,
            })
    };
    let words: Vec<bool> = text.split_whitespace().filter_map(direction).collect();
    let rtl_words = words.iter().filter(|rtl| **rtl).count();
    match words.first() {
        Some(true) => true,
        Some(false) => 2 * rtl_words > words.len() || (in_mirrored_layout && rtl_words > 0),
        None => text.contains(|character| matches!(character, '\u{660}'..='\u{669}')),
    }
}

/// `text` with each sign and leading point that starts a number replaced by a digit of the same
/// length, so that the algorithm keeps them on its left: `−5`, never `5−`. Before Arabic-Indic
/// digits a sign is left alone, since CLDR puts it on their right.
fn bind_signs(text: &str) -> String {
    let mut bound = String::with_capacity(text.len());
    let mut previous = ' ';
    for (at, character) in text.char_indices() {
        let rest = &text[at + character.len_utf8()..];
        let next = rest
            .strip_prefix(['.', ','])
            .unwrap_or(rest)
            .chars()
            .next()
            .map(bidi_class);
        let starts = previous.is_whitespace()
            || is_direction_mark(previous)
            || "([{«“\"=:".contains(previous);
        bound.push(match (character, next) {
            ('−', Some(BidiClass::EN)) if !previous.is_numeric() => '⁰',
            ('-' | '+' | '.', Some(BidiClass::EN)) if starts => '0',
            ('−', Some(BidiClass::L)) if starts => 'ⁿ',
            ('-', Some(BidiClass::L)) if starts => 'n',
            _ => character,
        });
        previous = character;
    }
    bound
}

fn mirrored(character: char) -> Option<char> {
    const PAIRS: [[char; 2]; 9] = [
        ['(', ')'],
        ['[', ']'],
        ['{', '}'],
        ['<', '>'],
        ['«', '»'],
        ['‹', '›'],
        ['≤', '≥'],
        ['⟨', '⟩'],
        ['≪', '≫'],
    ];
    PAIRS.into_iter().find_map(|[left, right]| match character {
        _ if character == left => Some(right),
        _ if character == right => Some(left),
        _ => None,
    })
}
