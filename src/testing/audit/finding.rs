//! The rules, and what is reported when one is broken.

use std::fmt;
use std::str::FromStr;

use egui::{Color32, Rect, Vec2};

use crate::{Error, Locale, Number, Phrase};

/// One of the audit's checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AuditRule {
    /// Every control, and anything else that takes focus, has an accessible name.
    Name,
    /// No two controls or groups of one role have the same name in the same group.
    DuplicateName,
    /// Tab reaches every control, and Tab or Escape leaves it. A composite control is one stop.
    Keyboard,
    /// Every control is at least 24×24 points.
    TargetSize,
    /// Text has a contrast of at least 4.5:1 with what lies behind it.
    Contrast,
    /// No text is cut off or shortened, unless scrolling brings it into view.
    ClippedText,
}

impl AuditRule {
    /// Every rule, in the order that findings are listed.
    pub const ALL: &'static [Self] = &[
        Self::Name,
        Self::DuplicateName,
        Self::Keyboard,
        Self::TargetSize,
        Self::Contrast,
        Self::ClippedText,
    ];

    /// The name used in reports and by `--allow`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::DuplicateName => "duplicate-name",
            Self::Keyboard => "keyboard",
            Self::TargetSize => "target-size",
            Self::Contrast => "contrast",
            Self::ClippedText => "clipped-text",
        }
    }
}

impl fmt::Display for AuditRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id())
    }
}

impl FromStr for AuditRule {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let rules = || Self::ALL.iter().copied();
        rules()
            .find(|rule| rule.id() == name)
            .ok_or_else(|| Error::unknown("audit rule", name, rules().map(Self::id)))
    }
}

/// What is wrong, with what was measured.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Fault {
    Unnamed,
    SameName {
        name: String,
    },
    Unreachable,
    Trap,
    Small {
        size: Vec2,
    },
    Faint {
        text: String,
        ratio: f64,
        ink: Color32,
        ground: Color32,
    },
    Clipped {
        text: String,
    },
}

/// A place where a user interface breaks one of the audit's rules.
///
/// `Display` gives the element, the fault and the criterion on one line, in English.
#[derive(Clone, Debug, PartialEq)]
pub struct AuditFinding {
    pub(super) element: String,
    pub(super) bounds: Rect,
    pub(super) fault: Fault,
}

impl AuditFinding {
    /// The rule that is broken.
    pub fn rule(&self) -> AuditRule {
        match self.fault {
            Fault::Unnamed => AuditRule::Name,
            Fault::SameName { .. } => AuditRule::DuplicateName,
            Fault::Unreachable | Fault::Trap => AuditRule::Keyboard,
            Fault::Small { .. } => AuditRule::TargetSize,
            Fault::Faint { .. } => AuditRule::Contrast,
            Fault::Clipped { .. } => AuditRule::ClippedText,
        }
    }

    /// The element's id. For a widget without one: its role, and its name or else its place.
    pub fn element(&self) -> &str {
        &self.element
    }

    /// Where the fault is, in points.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// The WCAG 2.2 success criterion, by number and title.
    pub fn criterion(&self) -> &'static str {
        match self.fault {
            Fault::Unnamed => "4.1.2 Name, Role, Value",
            Fault::SameName { .. } => "2.4.6 Headings and Labels",
            Fault::Unreachable => "2.1.1 Keyboard",
            Fault::Trap => "2.1.2 No Keyboard Trap",
            Fault::Small { .. } => "2.5.8 Target Size (Minimum)",
            Fault::Faint { .. } => "1.4.3 Contrast (Minimum)",
            Fault::Clipped { .. } => "1.4.4 Resize Text",
        }
    }

    /// The fault as a sentence.
    pub(crate) fn describe(&self, locale: &Locale) -> Phrase {
        // Rounding down keeps a near miss from reading as the limit itself.
        let below = |value: f64, places: u8| {
            let scale = 10_f64.powi(places.into());
            Number::fixed((value * scale).floor() / scale, places).into()
        };
        let hex =
            |color: Color32| format!("#{:02x}{:02x}{:02x}", color.r(), color.g(), color.b()).into();
        match &self.fault {
            Fault::Unnamed => locale.text("audit-unnamed"),
            Fault::SameName { name } => {
                locale.format("audit-same-name", &[("name", name.as_str().into())])
            }
            Fault::Unreachable => locale.text("audit-unreachable"),
            Fault::Trap => locale.text("audit-trap"),
            Fault::Small { size } => locale.format(
                "audit-small",
                &[
                    ("width", below(size.x.into(), 0)),
                    ("height", below(size.y.into(), 0)),
                ],
            ),
            Fault::Faint {
                text,
                ratio,
                ink,
                ground,
            } => locale.format(
                "audit-faint",
                &[
                    ("text", text.as_str().into()),
                    ("ratio", below(*ratio, 2)),
                    ("ink", hex(*ink)),
                    ("ground", hex(*ground)),
                ],
            ),
            Fault::Clipped { text } => {
                locale.format("audit-clipped", &[("text", text.as_str().into())])
            }
        }
    }
}

impl fmt::Display for AuditFinding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (fault, criterion) = (self.describe(&Locale::default()), self.criterion());
        write!(
            f,
            "{}: {fault} [{}, WCAG 2.2 {criterion}]",
            self.element,
            self.rule()
        )
    }
}
