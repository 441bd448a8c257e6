//! The words themselves: characters with no glyph, and forbidden text.

use super::{Findings, LintOptions, Rule, Subject};
use crate::Error;
use crate::language::grammar::{GENDER, SPOKEN};
use crate::language::is_direction_mark;
use crate::language::syntax::{Entry, Expression, Name, Span};

pub(super) fn check(
    subject: &Subject<'_>,
    fonts: &Fonts,
    forbidden: &[&str],
    findings: &mut Findings,
) {
    let has_glyph = fonts.coverage();
    for entry in &subject.entries {
        // One finding a message: in a script that the fonts lack, every letter would be one.
        let mut shown = texts(entry, &[GENDER, SPOKEN])
            .into_iter()
            .flat_map(|text| {
                text.text
                    .char_indices()
                    .map(move |(at, character)| (text, at, character))
            });
        if let Some((text, at, character)) =
            shown.find(|(.., c)| !is_invisible(*c) && !has_glyph(*c))
        {
            let (code, printed) = (u32::from(character), character.escape_debug());
            let message = format!("the fonts have no glyph for `{printed}` (U+{code:04X})");
            findings.add(
                Rule::NoGlyph,
                entry,
                &within(entry, text, at..at + character.len_utf8()),
                message,
            );
        }
        for (text, banned) in texts(entry, &[GENDER])
            .into_iter()
            .flat_map(|text| forbidden.iter().map(move |banned| (text, banned)))
        {
            for (at, _) in text.text.char_indices() {
                if let Some(length) = starts_with(&text.text[at..], banned) {
                    let message =
                        format!("`{}` contains the forbidden text `{banned}`", entry.id());
                    findings.add(
                        Rule::Forbidden,
                        entry,
                        &within(entry, text, at..at + length),
                        message,
                    );
                }
            }
        }
    }
}

/// The pieces of text that `entry` can put out, but for those of the attributes `except`.
fn texts<'a>(entry: &'a Entry, except: &[&str]) -> Vec<&'a Name> {
    fn collect<'a>(pattern: &'a [Expression], texts: &mut Vec<&'a Name>) {
        for expression in pattern {
            match expression {
                Expression::Text(text) | Expression::Literal(text) => texts.push(text),
                Expression::Select { variants, .. } => variants
                    .iter()
                    .for_each(|variant| collect(&variant.value, texts)),
                _ => {}
            }
        }
    }
    let mut texts = Vec::new();
    let attributes = entry
        .attributes
        .iter()
        .filter(|attribute| !except.contains(&&*attribute.name.text));
    for pattern in entry
        .value
        .iter()
        .chain(attributes.map(|attribute| &attribute.value))
    {
        collect(pattern, &mut texts);
    }
    texts
}

/// The place in the source of `part` of `text`, allowing for escapes in a string.
fn within(entry: &Entry, text: &Name, part: Span) -> Span {
    let written = &entry.source[text.span.clone()];
    if written == &*text.text {
        return text.span.start + part.start..text.span.start + part.end;
    }
    let offset = |unescaped: usize| {
        text.text[..unescaped].chars().fold(0, |at, character| {
            at + match written.as_bytes().get(at..at + 2) {
                Some(b"\\u") => 6,
                Some(b"\\U") => 8,
                Some([b'\\', _]) => 2,
                _ => character.len_utf8(),
            }
        })
    };
    text.span.start + offset(part.start)..text.span.start + offset(part.end)
}

/// The length of `prefix` in `text`, if `text` starts with it in either case.
fn starts_with(text: &str, prefix: &str) -> Option<usize> {
    let mut characters = text.chars();
    let same = |a: char, b: char| a == b || a.to_lowercase().eq(b.to_lowercase());
    let matches = prefix
        .chars()
        .all(|wanted| characters.next().is_some_and(|found| same(found, wanted)));
    matches.then(|| text.len() - characters.as_str().len())
}

fn is_invisible(character: char) -> bool {
    is_direction_mark(character)
        || matches!(character, '\n' | '\t' | '\u{ad}' | '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{fe00}'..='\u{fe0f}')
}

/// The fonts that text will be shown in.
pub(super) struct Fonts {
    #[cfg(feature = "fonts")]
    added: Vec<Vec<u8>>,
}

#[cfg(feature = "fonts")]
impl Fonts {
    /// Bytes in a font file.
    const LIMIT: u64 = 64 << 20;

    pub fn load(options: &LintOptions) -> Result<Self, Error> {
        use std::io::Read as _;
        let read = |path: &std::path::PathBuf| {
            let refuse = |why: String| Error::new(why).in_file(path.display());
            let mut bytes = Vec::new();
            std::fs::File::open(path)
                .and_then(|file| file.take(Self::LIMIT + 1).read_to_end(&mut bytes))
                .map_err(|cause| refuse(format!("cannot be read: {cause}")))?;
            if bytes.len() as u64 > Self::LIMIT {
                return Err(refuse(format!(
                    "is larger than the limit of {} MiB",
                    Self::LIMIT >> 20
                )));
            }
            skrifa::FontRef::from_index(&bytes, 0)
                .map_err(|_| refuse("is not a TrueType or OpenType font".to_owned()))?;
            Ok(bytes)
        };
        Ok(Self {
            added: options.fonts.iter().map(read).collect::<Result<_, _>>()?,
        })
    }

    fn coverage(&self) -> impl Fn(char) -> bool {
        use skrifa::MetadataProvider as _;
        let builtin = [dejavu::sans::regular(), dejavu::sans_mono::regular()];
        let files = builtin
            .into_iter()
            .chain(self.added.iter().map(Vec::as_slice));
        let maps: Vec<_> = files
            .filter_map(|bytes| Some(skrifa::FontRef::from_index(bytes, 0).ok()?.charmap()))
            .collect();
        move |character| {
            matches!(character, ' '..='~')
                || (!character.is_control() && maps.iter().any(|map| map.map(character).is_some()))
        }
    }
}

/// Without the `fonts` feature the app's fonts are unknown, so only control characters are faults.
#[cfg(not(feature = "fonts"))]
impl Fonts {
    pub fn load(options: &LintOptions) -> Result<Self, Error> {
        if options.fonts.is_empty() {
            return Ok(Self {});
        }
        Err(Error::field(
            "fonts",
            "reading fonts needs the `fonts` feature",
        ))
    }

    fn coverage(&self) -> impl Fn(char) -> bool {
        |character: char| !character.is_control()
    }
}
