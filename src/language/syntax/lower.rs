//! Runs `fluent-syntax`, and turns its borrowed tree into owned entries with spans.

use std::sync::Arc;

use fluent_syntax::ast;
use fluent_syntax::parser::{ErrorKind, ParserError};
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::{
    Arguments, Attribute, Entry, Expression, Name, Parsed, Pattern, Source, Span, Variant, guard,
};
use crate::language::{MessageOrigin, limits};

/// Errors kept for one file: past this, it is not a Fluent file.
const MOST_FAULTS: usize = 100;

pub(super) fn parse(source: &Source) -> Parsed {
    let text = &*source.text;
    let mut parsed = Parsed::default();
    if text.len() > limits::FILE_BYTES {
        let limit = limits::FILE_BYTES >> 20;
        parsed.faults.push((
            0..0,
            format!("the file is larger than the limit of {limit} MiB"),
        ));
        return parsed;
    }
    let lower = Lower(source);
    let mut line = 1;
    let mut comment = String::new();
    for span in guard::stretches(text) {
        let stretch = &text[span.clone()];
        let (body, fault) = match guard::check(stretch) {
            Err((at, why)) => (Vec::new(), Some((at, why))),
            Ok(()) => match fluent_syntax::parser::parse_runtime(stretch) {
                Ok(resource) => (resource.body, bad_comment(stretch)),
                Err((resource, errors)) => (
                    resource.body,
                    errors.first().map(|error| explain(stretch, error)),
                ),
            },
        };
        let entry = body
            .iter()
            .find_map(|entry| lower.entry(entry, line, &comment));
        if let Some((at, why)) = fault {
            let at = text.floor_char_boundary(span.start + at.min(stretch.len()));
            parsed
                .faults
                .push((at..text.ceil_char_boundary(at + 1), why));
            parsed
                .broken
                .extend(guard::defined_id(stretch).map(str::to_owned));
        }
        parsed.entries.extend(entry.map(Arc::new));
        if parsed.faults.len() >= MOST_FAULTS {
            break;
        }
        match stretch.strip_prefix("# ") {
            Some(words) if !words.ends_with("\n\n") => comment.push_str(words),
            _ => comment.clear(),
        }
        line += stretch.matches('\n').count();
    }
    parsed
}

/// The runtime parser skips comments unread, but other Fluent tools refuse `#word`.
fn bad_comment(stretch: &str) -> Option<(usize, String)> {
    let rest = stretch.trim_start_matches('#');
    let marks = stretch.len() - rest.len();
    let spaced = rest.is_empty() || rest.starts_with([' ', '\n']);
    (marks > 3 || (marks > 0 && !spaced)).then(|| {
        (
            marks.min(3),
            "a comment starts with `#`, `##` or `###` and a space".to_owned(),
        )
    })
}

/// Places an error and words it for a translator.
fn explain(stretch: &str, error: &ParserError) -> (usize, String) {
    let at = stretch.floor_char_boundary(error.pos.start);
    let line_start = stretch[..at].rfind('\n').map_or(0, |end| end + 1);
    let line = &stretch[line_start..];
    // The parser drops what is wrong with an attribute, so it is parsed again as a message.
    if let Some(attribute) = line.trim_start_matches(' ').strip_prefix('.')
        && guard::defined_id(attribute).is_some()
        && error
            .slice
            .as_ref()
            .is_some_and(|junk| junk.start == line_start || junk.start == 0)
        && at <= stretch.len() - attribute.len()
        && guard::check(attribute).is_ok()
        && let Err((_, errors)) = fluent_syntax::parser::parse_runtime(attribute)
        && let Some(inner) = errors.first()
    {
        let (at, why) = describe(attribute, inner);
        return (stretch.len() - attribute.len() + at, why);
    }
    describe(stretch, error)
}

fn describe(stretch: &str, error: &ParserError) -> (usize, String) {
    let at = stretch.floor_char_boundary(error.pos.start);
    let found = stretch[at..].chars().next();
    if matches!(
        error.kind,
        ErrorKind::ExpectedMessageField { .. } | ErrorKind::ExpectedTermField { .. }
    ) && let Some(tab) = stretch.find("\n\t")
    {
        return (
            tab + 1,
            "Fluent is indented with spaces, and this is a tab".to_owned(),
        );
    }
    let control = stretch
        .char_indices()
        .find(|(_, c)| c.is_control() && !matches!(c, '\n' | '\t'));
    if let Some((at, control)) = control {
        let code = u32::from(control);
        return (
            at,
            format!(
                "remove the control character U+{code:04X}, such as a terminal's colours leave"
            ),
        );
    }
    let why = match (&error.kind, found) {
        (_, Some('\t')) => {
            "Fluent is indented and spaced with spaces, and this is a tab".to_owned()
        }
        (_, Some(odd)) if !odd.is_ascii() && (odd.is_whitespace() || odd == '\u{feff}') => {
            format!(
                "expected a plain space or nothing, but this is U+{:04X}",
                u32::from(odd)
            )
        }
        (_, Some(quote @ ('“' | '”' | '„'))) => {
            format!("a string goes between straight quotes (\"), and this is {quote}")
        }
        (ErrorKind::ExpectedToken('='), Some(odd)) if !odd.is_ascii() => {
            format!(
                "expected `=`, but this is `{odd}`; an id has only a to z, digits, `-` and `_`, and a line that continues a message must be indented"
            )
        }
        (ErrorKind::ExpectedToken('='), _) => {
            "expected `=` after the id; a line that continues a message must be indented".to_owned()
        }
        (ErrorKind::ExpectedToken('}'), _)
            if stretch[stretch[..at].trim_end().len()..at].contains('\n') =>
        {
            // The parser has skipped blank lines by now; the brace belongs after the last word.
            return (
                stretch[..at].trim_end().len(),
                "expected `}` here".to_owned(),
            );
        }
        (ErrorKind::ExpectedToken(token), _) => format!("expected `{token}` here"),
        (ErrorKind::ExpectedCharRange { range }, _) => match range.as_str() {
            "a-zA-Z" => "expected a name here, starting with a letter from a to z",
            "0-9" => "expected a digit here",
            _ => "the variants of a selection start on a new line after `->`",
        }
        .to_owned(),
        (ErrorKind::ExpectedMessageField { entry_id }, _) => format!("`{entry_id}` has no text"),
        (ErrorKind::MissingDefaultVariant, _) => {
            let arrow = stretch[..at].rfind("->").unwrap_or(at);
            return (
                arrow,
                "one variant must be marked as the default, as in `*[other]`".to_owned(),
            );
        }
        (ErrorKind::ExpectedLiteral, Some('$')) => {
            "Fluent cannot pass a variable by name; to make a word agree with a count, write \
             `FORM(word, $count)`, or select on the count in the message itself"
                .to_owned()
        }
        (ErrorKind::ExpectedInlineExpression, _) => {
"expected a `$variable`, a message, a `-term` or a string after `{`; to show a brace, write {\"{\"}".to_owned()
}
(ErrorKind::UnbalancedClosingBrace, _) => {
            "this `}` closes nothing; to show a brace, write {\"}\"}".to_owned()
        }
        (kind, _) => {
            let mut why = kind.to_string();
            if let Some(first) = why.get_mut(..1) {
                first.make_ascii_lowercase();
            }
            why
        }
    };
    (at.min(stretch.trim_end().len()), why)
}

struct Lower<'a>(&'a Source);

impl Lower<'_> {
    /// The place of a slice of the source, with the `sigil` bytes (`$` or `-`) before it.
    fn span(&self, slice: &str, sigil: usize) -> Span {
        let start = slice
            .as_ptr()
            .addr()
            .saturating_sub(self.0.text.as_ptr().addr());
        start.saturating_sub(sigil)..start + slice.len()
    }

    fn name(&self, slice: &str) -> Name {
        Name {
            text: slice.into(),
            span: self.span(slice, 0),
        }
    }

    fn term_name(&self, slice: &str) -> Name {
        Name {
            text: format!("-{slice}").into(),
            span: self.span(slice, 1),
        }
    }

    fn entry(&self, entry: &ast::Entry<&str>, line: usize, comment: &str) -> Option<Entry> {
        let (id, value, attributes) = match entry {
            ast::Entry::Message(message) => (
                self.name(message.id.name),
                message.value.as_ref(),
                &message.attributes,
            ),
            ast::Entry::Term(term) => (
                self.term_name(term.id.name),
                Some(&term.value),
                &term.attributes,
            ),
            _ => return None,
        };
        let attribute = |attribute: &ast::Attribute<&str>| Attribute {
            name: self.name(attribute.id.name),
            value: self.pattern(&attribute.value),
        };
        Some(Entry {
            origin: Arc::new(MessageOrigin {
                message_id: id.text.into(),
                file: self.0.file.clone(),
                line,
            }),
            tag: self.0.tag.clone(),
            source: self.0.text.clone(),
            span: id.span,
            value: value.map(|value| self.pattern(value)),
            attributes: attributes.iter().map(attribute).collect(),
            comment: comment.to_owned(),
        })
    }

    fn pattern(&self, pattern: &ast::Pattern<&str>) -> Pattern {
        let element = |element: &ast::PatternElement<&str>| match element {
            ast::PatternElement::TextElement { value } => Expression::Text(self.name(value)),
            ast::PatternElement::Placeable { expression } => self.expression(expression),
        };
        pattern.elements.iter().map(element).collect()
    }

    fn expression(&self, expression: &ast::Expression<&str>) -> Expression {
        match expression {
            ast::Expression::Inline(inline) => self.inline(inline),
            ast::Expression::Select { selector, variants } => Expression::Select {
                selector: Box::new(self.inline(selector)),
                variants: variants
                    .iter()
                    .map(|variant| self.variant(variant))
                    .collect(),
            },
        }
    }

    fn variant(&self, variant: &ast::Variant<&str>) -> Variant {
        let (key, amount) = match variant.key {
            ast::VariantKey::Identifier { name } => (name, None),
            ast::VariantKey::NumberLiteral { value } => (value, value.parse().ok()),
        };
        let value = self.pattern(&variant.value);
        Variant {
            key: self.name(key),
            amount,
            is_default: variant.default,
            value,
        }
    }

    fn inline(&self, inline: &ast::InlineExpression<&str>) -> Expression {
        use ast::InlineExpression as Inline;
        let attribute_name = |attribute: &Option<ast::Identifier<&str>>| {
            attribute
                .as_ref()
                .map(|attribute| self.name(attribute.name))
        };
        match inline {
            Inline::StringLiteral { value } => Expression::Literal(Name {
                text: unescape_unicode_to_string(value).into(),
                span: self.span(value, 0),
            }),
            Inline::NumberLiteral { value } => value.parse().map_or_else(
                |_| Expression::Literal(self.name(value)),
                Expression::Number,
            ),
            Inline::VariableReference { id } => Expression::Variable(Name {
                text: id.name.into(),
                span: self.span(id.name, 1),
            }),
            Inline::MessageReference { id, attribute } => Expression::Reference {
                id: self.name(id.name),
                attribute: attribute_name(attribute),
                arguments: Arguments::default(),
            },
            Inline::TermReference {
                id,
                attribute,
                arguments,
            } => Expression::Reference {
                id: self.term_name(id.name),
                attribute: attribute_name(attribute),
                arguments: arguments
                    .as_ref()
                    .map(|given| self.arguments(given))
                    .unwrap_or_default(),
            },
            Inline::FunctionReference { id, arguments } => Expression::Call {
                function: self.name(id.name),
                arguments: self.arguments(arguments),
            },
            Inline::Placeable { expression } => self.expression(expression),
        }
    }

    fn arguments(&self, arguments: &ast::CallArguments<&str>) -> Arguments {
        let named = |named: &ast::NamedArgument<&str>| {
            (self.name(named.name.name), self.inline(&named.value))
        };
        Arguments {
            positional: arguments
                .positional
                .iter()
                .map(|value| self.inline(value))
                .collect(),
            named: arguments.named.iter().map(named).collect(),
        }
    }
}
