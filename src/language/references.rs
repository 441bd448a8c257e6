//! Follows references between messages, to find cycles and runaway expansion before any is shown.

use std::collections::HashMap;

use super::limits;
use super::syntax::{Entry, Expression, Pattern, Span};

/// A message that cannot be formatted.
pub(super) struct Runaway<'a> {
    pub entry: &'a Entry,
    pub span: Span,
    pub why: String,
    pub is_cycle: bool,
}

/// The most that a pattern can expand to.
#[derive(Clone, Copy, Default)]
struct Cost {
    bytes: usize,
    placeables: usize,
    depth: usize,
}

impl Cost {
    fn then(self, next: Self) -> Self {
        Self {
            bytes: self.bytes.saturating_add(next.bytes),
            placeables: self.placeables.saturating_add(next.placeables),
            depth: self.depth.max(next.depth),
        }
    }

    fn or(self, other: Self) -> Self {
        Self {
            bytes: self.bytes.max(other.bytes),
            placeables: self.placeables.max(other.placeables),
            depth: self.depth.max(other.depth),
        }
    }
}

enum Stop {
    Cycle {
        span: Span,
        through: String,
    },
    TooDeep,
    /// The fault lies in another message, and is reported there.
    Elsewhere,
}

/// Checks each of `entries`, looking up what they refer to with `find`.
pub(super) fn runaways<'a>(
    entries: impl IntoIterator<Item = &'a Entry>,
    find: &dyn Fn(&str) -> Option<&'a Entry>,
) -> Vec<Runaway<'a>> {
    let mut walk = Walk {
        find,
        known: HashMap::new(),
        path: Vec::new(),
        depth: 0,
    };
    let mut found = Vec::new();
    for entry in entries {
        let id = entry.id();
        let fault = entry.patterns().find_map(|pattern| {
            let past = |what: String| Some((entry.span.clone(), format!("`{id}` {what}"), false));
            match walk.referred(id, pattern, &entry.span) {
                Err(Stop::Cycle { span, through }) => {
                    Some((span, format!("`{id}` refers to itself: {through}"), true))
                }
                Err(Stop::Elsewhere) => None,
                Ok(cost) if cost.bytes > limits::EXPANSION_BYTES => past(format!(
                    "expands past the limit of {} KiB",
                    limits::EXPANSION_BYTES >> 10
                )),
                Ok(cost) if cost.placeables > limits::PLACEABLES => past(format!(
                    "expands past the limit of {} placeables",
                    limits::PLACEABLES
                )),
                Ok(cost) if cost.depth <= limits::DEPTH => None,
                Ok(_) | Err(Stop::TooDeep) => past(format!(
                    "nests references past the limit of {}",
                    limits::DEPTH
                )),
            }
        });
        found.extend(fault.map(|(span, why, is_cycle)| Runaway {
            entry,
            span,
            why,
            is_cycle,
        }));
        // Only measured patterns are remembered, so each fault costs a walk of its own.
        if found.len() >= 100 {
            break;
        }
    }
    found
}

struct Walk<'a, 'f> {
    find: &'f dyn Fn(&str) -> Option<&'a Entry>,
    known: HashMap<*const Pattern, Cost>,
    /// The patterns being measured, each with its message's id and the reference that led to it.
    path: Vec<(*const Pattern, &'a str, Span)>,
    depth: usize,
}

impl<'a> Walk<'a, '_> {
    fn referred(&mut self, id: &'a str, pattern: &'a Pattern, span: &Span) -> Result<Cost, Stop> {
        let key = std::ptr::from_ref(pattern);
        if let Some(cost) = self.known.get(&key) {
            return Ok(*cost);
        }
        match self.path.iter().position(|(open, ..)| *open == key) {
            Some(0) => {
                let ids: Vec<&str> = self.path.iter().map(|(_, id, _)| *id).chain([id]).collect();
                let span = self.path.get(1).map_or(span, |(.., span)| span).clone();
                return Err(Stop::Cycle {
                    span,
                    through: ids.join(" → "),
                });
            }
            Some(_) => return Err(Stop::Elsewhere),
            None => {}
        }
        self.path.push((key, id, span.clone()));
        let cost = self.pattern(pattern);
        self.path.pop();
        self.known
            .extend(cost.as_ref().ok().map(|cost| (key, *cost)));
        cost
    }

    fn pattern(&mut self, pattern: &'a Pattern) -> Result<Cost, Stop> {
        if self.depth > limits::DEPTH {
            return Err(Stop::TooDeep);
        }
        self.depth += 1;
        let cost = self.all(pattern);
        self.depth -= 1;
        cost.map(|cost| Cost {
            depth: cost.depth + 1,
            ..cost
        })
    }

    fn all(&mut self, expressions: &'a [Expression]) -> Result<Cost, Stop> {
        expressions.iter().try_fold(Cost::default(), |sum, next| {
            Ok(sum.then(self.expression(next)?))
        })
    }

    fn expression(&mut self, expression: &'a Expression) -> Result<Cost, Stop> {
        let own = Cost {
            placeables: 1,
            ..Cost::default()
        };
        Ok(match expression {
            Expression::Text(text) => Cost {
                bytes: text.text.len(),
                ..Cost::default()
            },
            Expression::Literal(text) => Cost {
                bytes: text.text.len(),
                ..own
            },
            Expression::Number(_) | Expression::Variable(_) => own,
            Expression::Call { arguments, .. } => own.then(self.all(&arguments.positional)?),
            Expression::Select { selector, variants } => {
                let mut widest = Cost::default();
                for variant in variants {
                    widest = widest.or(self.pattern(&variant.value)?);
                }
                own.then(self.expression(selector)?).then(widest)
            }
            Expression::Reference { id, attribute, .. } => {
                let attribute = attribute.as_ref().map(|name| &*name.text);
                match (self.find)(&id.text).and_then(|entry| entry.pattern(attribute)) {
                    Some(pattern) => own.then(self.referred(&id.text, pattern, &id.span)?),
                    None => own,
                }
            }
        })
    }
}
