//! Parts of a story that may change without failing its snapshot.

use std::str::FromStr;

use egui::{Rect, pos2, vec2};

use crate::Error;

/// An element or a rectangle that comparisons leave out, such as a clock.
///
/// Its text form, which `--mask` takes, is an element id or `STORY@X,Y,WIDTH,HEIGHT`.
///
/// ```
/// use aloud::{SnapshotMask, egui};
///
/// assert_eq!("clock.time".parse::<SnapshotMask>()?, SnapshotMask::element("clock.time"));
/// let corner = egui::Rect::from_min_size(egui::pos2(8.0, 8.0), egui::vec2(60.0, 20.0));
/// assert_eq!("clock@8,8,60,20".parse::<SnapshotMask>()?, SnapshotMask::rect("clock", corner));
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct SnapshotMask(pub(super) Covered);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Covered {
    Element(String),
    Rect { story: String, rect: Rect },
}

impl SnapshotMask {
    /// Leaves out an element's pixels, and its name, value and children in the text baseline.
    pub fn element(id: impl Into<String>) -> Self {
        Self(Covered::Element(id.into()))
    }

    /// Leaves out a rectangle of every picture of `story`, in pixels from the picture's top left.
    pub fn rect(story: impl Into<String>, rect: Rect) -> Self {
        Self(Covered::Rect {
            story: story.into(),
            rect,
        })
    }
}

impl FromStr for SnapshotMask {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let wrong = || {
            Error::new(format!(
                "the mask `{text}` is neither an element id nor STORY@X,Y,WIDTH,HEIGHT, \
                 such as `keypad@8,8,120,24`"
            ))
        };
        let Some((story, numbers)) = text.split_once('@') else {
            let is_id = !text.is_empty() && !text.contains(',');
            return is_id.then(|| Self::element(text)).ok_or_else(wrong);
        };
        let numbers: Result<Vec<u16>, _> =
            numbers.split(',').map(|part| part.trim().parse()).collect();
        match numbers.as_deref() {
            Ok(&[x, y, width, height]) if width > 0 && height > 0 => {
                let rect = Rect::from_min_size(
                    pos2(x.into(), y.into()),
                    vec2(width.into(), height.into()),
                );
                Ok(Self::rect(story, rect))
            }
            _ => Err(wrong()),
        }
    }
}
