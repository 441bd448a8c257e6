//! Pseudo-locales: English, altered to show what a translation will do to a layout.

/// A generated locale. Only a message's own words change, never its numbers or arguments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Pseudo {
    /// Accents on every letter: plain text did not come from Fluent.
    Accented,
    /// Every word twice.
    Doubled,
    /// Laid out and lettered from right to left.
    Mirrored,
}

const ACCENTED_LOWER: [char; 26] = [
    'á', 'ƀ', 'ç', 'ð', 'é', 'ƒ', 'ĝ', 'ĥ', 'î', 'ĵ', 'ķ', 'ļ', 'ɱ', 'ñ', 'ö', 'þ', 'ǫ', 'ŕ', 'š',
    'ţ', 'û', 'ṽ', 'ŵ', 'ẋ', 'ý', 'ž',
];
const ACCENTED_UPPER: [char; 26] = [
    'Å', 'Ɓ', 'Ç', 'Ð', 'É', 'Ƒ', 'Ĝ', 'Ĥ', 'Î', 'Ĵ', 'Ķ', 'Ļ', 'Ṁ', 'Ñ', 'Ö', 'Þ', 'Ǫ', 'Ŕ', 'Š',
    'Ţ', 'Û', 'Ṽ', 'Ŵ', 'Ẋ', 'Ý', 'Ž',
];
const RIGHT_TO_LEFT_OVERRIDE: char = '\u{202e}';
const END_OF_OVERRIDE: char = '\u{202c}';

impl Pseudo {
    pub(super) const ALL: [Self; 3] = [Self::Accented, Self::Doubled, Self::Mirrored];

    pub(super) fn from_tag(tag: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|pseudo| pseudo.tag() == tag)
    }

    pub(super) fn tag(self) -> &'static str {
        match self {
            Self::Accented => "en-XA",
            Self::Doubled => "en-XL",
            Self::Mirrored => "ar-XB",
        }
    }

    /// Names that stay legible in a menu shown in any locale.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Accented => "Åççéñţéð",
            Self::Doubled => "Doubled doubled",
            Self::Mirrored => "Mirrored",
        }
    }

    /// Appends `text`, altered. Direction marks are kept out of speech.
    pub(super) fn write(self, text: &str, spoken: bool, out: &mut String) {
        let in_word = |c: char| c.is_alphabetic() || c == '’' || c == '\'';
        let mut rest = text;
        while let Some(start) = rest.find(char::is_alphabetic) {
            out.push_str(&rest[..start]);
            rest = &rest[start..];
            let (word, after) = rest.split_at(rest.find(|c| !in_word(c)).unwrap_or(rest.len()));
            match self {
                Self::Accented => out.extend(word.chars().map(accent)),
                // A lone letter is mostly a symbol, such as x or m, which no translation lengthens.
                Self::Doubled if word.len() == 1 => out.push_str(word),
                Self::Doubled => out.extend([word, " ", word]),
                Self::Mirrored if spoken => out.push_str(word),
                Self::Mirrored => {
                    out.push(RIGHT_TO_LEFT_OVERRIDE);
                    out.push_str(word);
                    out.push(END_OF_OVERRIDE);
                }
            }
            rest = after;
        }
        out.push_str(rest);
    }
}

fn accent(letter: char) -> char {
    match letter {
        'a'..='z' => ACCENTED_LOWER[usize::from(letter as u8 - b'a')],
        'A'..='Z' => ACCENTED_UPPER[usize::from(letter as u8 - b'A')],
        other => other,
    }
}
