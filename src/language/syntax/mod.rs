//! Fluent files, parsed into messages that know their place in the source.

mod guard;
mod lower;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::{MessageOrigin, Number};
use crate::Error;

/// A stretch of a [`Source`]'s text, in bytes.
pub(super) type Span = Range<usize>;

/// One Fluent file. It is parsed when first needed.
#[derive(Debug)]
pub(super) struct Source {
    /// The canonical tag of its language.
    pub tag: Arc<str>,
    pub file: Arc<str>,
    /// Without a byte-order mark, and with `\n` ending every line.
    pub text: Arc<str>,
    parsed: OnceLock<Parsed>,
}

#[derive(Debug, Default)]
pub(super) struct Parsed {
    pub entries: Vec<Arc<Entry>>,
    /// Syntax errors. The entries they are in are left out.
    pub faults: Vec<(Span, String)>,
    /// The ids of the entries that were left out.
    pub broken: Vec<String>,
}

impl Source {
    pub fn new(tag: &str, file: &str, text: &str) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let text = if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n").into()
        } else {
            text.into()
        };
        Self {
            tag: tag.into(),
            file: file.into(),
            text,
            parsed: OnceLock::new(),
        }
    }

    pub fn parsed(&self) -> &Parsed {
        self.parsed.get_or_init(|| lower::parse(self))
    }

    /// Fails with the first syntax error.
    pub fn check_syntax(&self) -> Result<(), Error> {
        match self.parsed().faults.first() {
            Some((span, why)) => Err(Error::new(why.clone())
                .in_file(&*self.file)
                .at(&self.text, span.clone())),
            None => Ok(()),
        }
    }
}

/// A message, or a term, whose id starts with `-`.
#[derive(Debug)]
pub(super) struct Entry {
    pub origin: Arc<MessageOrigin>,
    pub tag: Arc<str>,
    /// The whole text of the file, which spans index.
    pub source: Arc<str>,
    /// The id.
    pub span: Span,
    pub value: Option<Pattern>,
    pub attributes: Vec<Attribute>,
    pub comment: String,
}

#[derive(Debug)]
pub(super) struct Attribute {
    pub name: Name,
    pub value: Pattern,
}

/// A word of the source, and its place.
#[derive(Debug)]
pub(super) struct Name {
    pub text: Box<str>,
    pub span: Span,
}

pub(super) type Pattern = Vec<Expression>;

#[derive(Debug)]
pub(super) enum Expression {
    /// The message's own words.
    Text(Name),
    /// A string in quotes, unescaped.
    Literal(Name),
    Number(Number),
    /// The name is without its `$`.
    Variable(Name),
    /// A message or a term. Only a term has arguments.
    Reference {
        id: Name,
        attribute: Option<Name>,
        arguments: Arguments,
    },
    Call {
        function: Name,
        arguments: Arguments,
    },
    Select {
        selector: Box<Self>,
        variants: Vec<Variant>,
    },
}

#[derive(Debug, Default)]
pub(super) struct Arguments {
    pub positional: Vec<Expression>,
    pub named: Vec<(Name, Expression)>,
}

#[derive(Debug)]
pub(super) struct Variant {
    pub key: Name,
    /// The key, if it is a number.
    pub amount: Option<Number>,
    pub is_default: bool,
    pub value: Pattern,
}

impl Entry {
    pub fn id(&self) -> &str {
        self.origin.message_id()
    }

    pub fn attribute(&self, name: &str) -> Option<&Pattern> {
        let found = self
            .attributes
            .iter()
            .find(|found| &*found.name.text == name);
        found.map(|attribute| &attribute.value)
    }

    /// The value, or with a name, that attribute.
    pub fn pattern(&self, attribute: Option<&str>) -> Option<&Pattern> {
        attribute.map_or(self.value.as_ref(), |name| self.attribute(name))
    }

    /// The value and every attribute.
    pub fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.value
            .iter()
            .chain(self.attributes.iter().map(|attribute| &attribute.value))
    }

    /// Calls `visit` with every expression in the value and the attributes.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expression)) {
        self.patterns()
            .flatten()
            .for_each(|expression| expression.walk(visit));
    }

    /// The entry as it is written, without its comment.
    #[cfg(feature = "workbench")]
    pub fn written(&self) -> &str {
        let rest = &self.source[self.span.start..];
        let mut lines = rest.split_inclusive('\n');
        let first = lines.next().map_or(0, str::len);
        let own =
            lines.take_while(|line| !line.starts_with('#') && guard::defined_id(line).is_none());
        rest[..first + own.map(str::len).sum::<usize>()].trim_end()
    }

    pub fn error(&self, span: Span, why: String) -> Error {
        Error::new(why)
            .in_file(self.origin.file())
            .at(&self.source, span)
    }
}

impl Arguments {
    pub fn named(&self, name: &str) -> Option<&Expression> {
        let found = self.named.iter().find(|(found, _)| &*found.text == name);
        found.map(|(_, value)| value)
    }
}

impl Expression {
    /// Calls `visit` with this expression and every one inside it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        match self {
            Self::Reference { arguments, .. } | Self::Call { arguments, .. } => {
                let named = arguments.named.iter().map(|(_, value)| value);
                arguments
                    .positional
                    .iter()
                    .chain(named)
                    .for_each(|inner| inner.walk(visit));
            }
            Self::Select { selector, variants } => {
                selector.walk(visit);
                let inside = variants.iter().flat_map(|variant| &variant.value);
                inside.for_each(|inner| inner.walk(visit));
            }
            Self::Text(_) | Self::Literal(_) | Self::Number(_) | Self::Variable(_) => {}
        }
    }
}
