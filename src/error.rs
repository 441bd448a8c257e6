//! The one error type: what is wrong, in which field, and where in which file.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

/// Characters shown on each side of a fault in a long line.
const EXCERPT_MARGIN: usize = 60;
/// Characters of a name that are compared when looking for the nearest one.
const NAME_PREFIX: usize = 100;
/// The likeness, out of 2, from which a name is taken for a slip of the fingers.
const LIKELY_SLIP: f64 = 1.1;
/// How many names are offered when none is that alike.
const LISTED_NAMES: usize = 12;

/// Bad input, with its cause and as much of its place as is known.
///
/// `Display` gives one line. [`Error::report`] adds the source line, with the place marked.
///
/// ```
/// let error = aloud::Error::field("step", "must be above zero").under("slider");
/// assert_eq!(error.to_string(), "slider.step: must be above zero");
/// ```
#[derive(Clone, PartialEq)]
pub struct Error(Box<Details>);

#[derive(Clone, Default, PartialEq)]
struct Details {
    message: String,
    path: String,
    file: Option<String>,
    place: Option<Place>,
}

#[derive(Clone, PartialEq)]
struct Place {
    line: usize,
    column: usize,
    excerpt: String,
    marked: Range<usize>,
}

impl Error {
    /// An error with only a cause.
    pub fn new(message: impl Into<String>) -> Self {
        Self::field("", message)
    }

    /// An error in the field at a dotted `path`, such as `slider.step`.
    pub fn field(path: impl Into<String>, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            message: message.into(),
            path: path.into(),
            ..Details::default()
        }))
    }

    /// Puts `group` in front of the field's path.
    #[must_use]
    pub fn under(mut self, group: impl AsRef<str>) -> Self {
        self.0.path = join_path(group.as_ref(), &self.0.path);
        self
    }

    /// Names the file, unless one is named already.
    #[must_use]
    pub(crate) fn in_file(mut self, name: impl fmt::Display) -> Self {
        self.0.file.get_or_insert_with(|| name.to_string());
        self
    }

    /// Points at the bytes `span` of `source`.
    #[must_use]
    pub(crate) fn at(mut self, source: &str, span: Range<usize>) -> Self {
        let start = source.floor_char_boundary(span.start);
        let (before, after) = source.split_at(start);
        let head = before.rsplit('\n').next().unwrap_or_default();
        let tail = after.split(['\r', '\n']).next().unwrap_or_default();
        let shown_head =
            &head[head.floor_char_boundary(head.len().saturating_sub(EXCERPT_MARGIN))..];
        let shown_tail = &tail[..tail.floor_char_boundary(2 * EXCERPT_MARGIN)];
        let length = shown_tail.floor_char_boundary(span.end.saturating_sub(start));
        self.0.place = Some(Place {
            line: before.matches('\n').count() + 1,
            column: head.chars().count() + 1,
            excerpt: format!("{shown_head}{shown_tail}"),
            marked: shown_head.len()..shown_head.len() + length,
        });
        self
    }

    /// Suggests the one of `candidates` that is most like `given`, or lists them if none is close.
    #[must_use]
    pub(crate) fn with_nearest<S: AsRef<str>>(
        mut self,
        given: &str,
        candidates: impl IntoIterator<Item = S>,
    ) -> Self {
        let fold =
            |name: &str| -> String { name.to_lowercase().chars().take(NAME_PREFIX).collect() };
        let given = fold(given);
        let likeness = |name: &str| {
            strsim::normalized_damerau_levenshtein(&given, name)
                + strsim::jaro_winkler(&given, name)
        };
        let mut ranked: Vec<(f64, S)> = (candidates.into_iter())
            .map(|candidate| (likeness(&fold(candidate.as_ref())), candidate))
            .collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        let names: Vec<String> = (ranked.iter().take(LISTED_NAMES))
            .map(|(_, name)| format!("`{}`", name.as_ref()))
            .collect();
        match ranked.first() {
            Some((best, _)) if *best >= LIKELY_SLIP || names.len() == 1 => {
                self.0.message += &format!("; did you mean {}?", names[0]);
            }
            Some(_) if ranked.len() > LISTED_NAMES => {
                self.0.message += &format!("; the nearest are {}", names.join(", "))
            }
            Some(_) => self.0.message += &format!("; it must be one of {}", names.join(", ")),
            None => {}
        }
        self
    }

    /// "unknown `kind` `given`", with the nearest of `candidates`.
    pub(crate) fn unknown<S: AsRef<str>>(
        kind: &str,
        given: &str,
        candidates: impl IntoIterator<Item = S>,
    ) -> Self {
        let shown = &given[..given.floor_char_boundary(NAME_PREFIX)];
        Self::new(format!("unknown {kind} `{shown}`")).with_nearest(given, candidates)
    }

    /// The cause alone.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The dotted path of the field at fault, or an empty string.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// The file at fault.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.line)
    }

    /// The column at fault, in characters counted from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.column)
    }

    /// The error as a compiler would print it, over several lines.
    pub fn report(&self) -> String {
        let headline = self.to_string();
        let Some(place) = &self.0.place else {
            return format!("error: {headline}");
        };
        let snippet = Snippet::source(place.excerpt.as_str())
            .line_start(place.line)
            .annotation(AnnotationKind::Primary.span(place.marked.clone()));
        Renderer::plain().render(&[Level::ERROR.primary_title(headline).element(snippet)])
    }
}

/// Joins two parts of a path; a list index such as `[2]` takes no dot.
pub(crate) fn join_path(group: &str, field: &str) -> String {
    if group.is_empty() || field.is_empty() || field.starts_with('[') {
        format!("{group}{field}")
    } else {
        format!("{group}.{field}")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0.file, &self.0.place) {
            (Some(file), Some(place)) => write!(f, "{file}:{}:{}: ", place.line, place.column)?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(place)) => write!(f, "line {}, column {}: ", place.line, place.column)?,
            (None, None) => {}
        }
        if !self.0.path.is_empty() {
            write!(f, "{}: ", self.0.path)?;
        }
        f.write_str(&self.0.message)
    }
}

// `unwrap` and a failing `main` print this, so it is the readable form too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
