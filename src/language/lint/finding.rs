//! What the lint finds, and where.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde::Serialize;

use super::LintOptions;
use crate::Error;
use crate::language::syntax::{Entry, Source, Span};

/// Findings kept in one run. One more then says that the rest were left out.
const MOST_FINDINGS: usize = 20_000;
/// Findings in one run that get a suggestion, since each costs a pass over every id.
const MOST_SUGGESTIONS: usize = 100;
/// Bytes of a long line that are shown on each side of a fault.
const MARGIN: usize = 80;

/// Whether a finding fails the lint.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LintSeverity {
    /// The app works, but something is shown in English or left out.
    Warning,
    /// Something is wrong on screen or in speech.
    Error,
}

macro_rules! rules {
    ($($rule:ident $name:literal,)*) => {
        #[derive(Clone, Copy, PartialEq)]
        pub(super) enum Rule { $($rule,)* }

        impl Rule {
            const NAMES: &[&str] = &[$($name,)*];
        }
    };
}
rules! {
    Syntax "syntax",
    Unreadable "unreadable",
    MissingMessage "missing-message",
    UnknownMessage "unknown-message",
    Duplicate "duplicate",
    UnknownVariable "unknown-variable",
    UnusedVariable "unused-variable",
    UnknownReference "unknown-reference",
    UnknownTerm "unknown-term",
    UnknownFunction "unknown-function",
    Argument "argument",
    Cycle "cycle",
    Limit "limit",
    UnknownPlural "unknown-plural",
    MissingPlural "missing-plural",
    MissingForm "missing-form",
    UnknownForm "unknown-form",
    NoGlyph "no-glyph",
    Forbidden "forbidden-text",
}

/// One fault in a Fluent file. `Display` gives `path:line:column: severity[rule]: message`.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct LintFinding {
    path: String,
    line: usize,
    column: usize,
    severity: LintSeverity,
    rule: &'static str,
    locale: String,
    message: String,
    #[serde(skip)]
    excerpt: Option<(String, Range<usize>)>,
}

impl LintFinding {
    /// The file.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column, in characters counted from 1. A byte-order mark is not one.
    pub fn column(&self) -> usize {
        self.column
    }

    /// Whether it fails the lint.
    pub fn severity(&self) -> LintSeverity {
        self.severity
    }

    /// The name of the rule, such as `unknown-variable`.
    pub fn rule(&self) -> &str {
        self.rule
    }

    /// The tag of the language that is at fault.
    pub fn locale(&self) -> &str {
        &self.locale
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The finding, and under it the source line with the place marked.
    pub fn report(&self) -> String {
        let Some((line, marked)) = &self.excerpt else {
            return self.to_string();
        };
        let mark = AnnotationKind::Primary.span(marked.clone());
        let snippet = Snippet::source(line.as_str())
            .line_start(self.line)
            .annotation(mark);
        let picture = Renderer::plain().render(&[Group::with_level(Level::ERROR).element(snippet)]);
        format!("{self}\n{picture}")
    }
}

impl fmt::Display for LintFinding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            path,
            line,
            column,
            rule,
            message,
            ..
        } = self;
        let severity = if self.severity == LintSeverity::Error {
            "error"
        } else {
            "warning"
        };
        write!(f, "{path}:{line}:{column}: {severity}[{rule}]: {message}")
    }
}

pub(super) struct Findings {
    found: Vec<LintFinding>,
    strict: bool,
    allowed: Vec<String>,
    suggestions: usize,
    /// Whether findings were left out, and whether an error was among them.
    left_out: Option<bool>,
}

impl Findings {
    pub fn new(options: &LintOptions) -> Result<Self, Error> {
        if let Some(unknown) = options
            .allow
            .iter()
            .find(|name| !Rule::NAMES.contains(&name.as_str()))
        {
            return Err(Error::unknown("rule", unknown, Rule::NAMES).under("allow"));
        }
        Ok(Self {
            found: Vec::new(),
            strict: options.strict,
            allowed: options.allow.clone(),
            suggestions: 0,
            left_out: None,
        })
    }

    pub fn len(&self) -> usize {
        self.found.len()
    }

    /// A fault at `span` of `entry`.
    pub fn add(&mut self, rule: Rule, entry: &Entry, span: &Span, message: String) {
        if let Some(finding) = self.start(rule, entry.origin.file(), &entry.tag, message) {
            place(
                finding,
                &entry.source,
                (entry.span.start, entry.origin.line()),
                span,
            );
        }
    }

    pub fn in_source(&mut self, rule: Rule, source: &Source, span: Span, message: String) {
        if let Some(finding) = self.start(rule, &source.file, &source.tag, message) {
            place(finding, &source.text, (0, 1), &span);
        }
    }

    /// Something that the language `tag` lacks, at the start of a line of `file`.
    pub fn missing(&mut self, tag: &str, file: &str, line: usize, message: String) {
        if let Some(finding) = self.start(Rule::MissingMessage, file, tag, message) {
            finding.line = line;
        }
    }

    pub fn unreadable(&mut self, tag: &str, error: &Error) {
        let file = error.file().unwrap_or_default();
        if let Some(finding) = self.start(Rule::Unreadable, file, tag, error.message().to_owned()) {
            finding.line = error.line().unwrap_or(1);
            finding.column = error.column().unwrap_or(1);
        }
    }

    /// "; did you mean …?", if one of `known` is much like `given`.
    pub fn suggest<'a>(&mut self, given: &str, known: impl IntoIterator<Item = &'a str>) -> String {
        self.suggestions += 1;
        if self.suggestions > MOST_SUGGESTIONS || given.len() > 100 {
            return String::new();
        }
        let most = (given.len() / 3).clamp(1, 4);
        let near = known
            .into_iter()
            .filter(|name| name.len().abs_diff(given.len()) <= most);
        let nearest = near
            .map(|name| (strsim::osa_distance(given, name), name))
            .min();
        match nearest.filter(|(distance, _)| *distance <= most) {
            Some((_, name)) => format!("; did you mean `{name}`?"),
            None => String::new(),
        }
    }

    fn start(
        &mut self,
        rule: Rule,
        path: &str,
        tag: &str,
        message: String,
    ) -> Option<&mut LintFinding> {
        let name = Rule::NAMES[rule as usize];
        if self.allowed.iter().any(|allowed| allowed == name) {
            return None;
        }
        let is_error = self.strict || !matches!(rule, Rule::MissingMessage | Rule::UnusedVariable);
        if self.found.len() >= MOST_FINDINGS {
            *self.left_out.get_or_insert(false) |= is_error;
            return None;
        }
        self.found.push(LintFinding {
            path: path.to_owned(),
            line: 1,
            column: 1,
            severity: if is_error {
                LintSeverity::Error
            } else {
                LintSeverity::Warning
            },
            rule: name,
            locale: tag.to_owned(),
            message,
            excerpt: None,
        });
        self.found.last_mut()
    }

    /// The findings, in the order of their places.
    pub fn finish(mut self) -> Vec<LintFinding> {
        self.found
            .sort_by(|a, b| (&a.path, a.line, a.column).cmp(&(&b.path, b.line, b.column)));
        self.found.dedup();
        if let (Some(has_error), Some(last)) = (self.left_out, self.found.last()) {
            self.found.push(LintFinding {
                severity: if has_error {
                    LintSeverity::Error
                } else {
                    LintSeverity::Warning
                },
                rule: Rule::NAMES[Rule::Limit as usize],
                message: format!("findings past the limit of {MOST_FINDINGS} are left out"),
                excerpt: None,
                ..last.clone()
            });
        }
        self.found
    }
}

/// Places `finding` at `span` of `text`, counting from the start of a line whose number is known.
fn place(
    finding: &mut LintFinding,
    text: &str,
    (known_at, known_line): (usize, usize),
    span: &Span,
) {
    let start = text.floor_char_boundary(span.start.max(known_at));
    let before = &text[known_at..start];
    let head = before.rsplit('\n').next().unwrap_or_default();
    let tail = &text[start..text.floor_char_boundary(start + MARGIN)];
    let tail = tail.split('\n').next().unwrap_or_default();
    finding.line = known_line + before.matches('\n').count();
    finding.column = head.chars().count() + 1;
    let head = &head[head.floor_char_boundary(head.len().saturating_sub(MARGIN))..];
    let length = tail.floor_char_boundary(span.end.saturating_sub(start));
    finding.excerpt = Some((format!("{head}{tail}"), head.len()..head.len() + length));
}
