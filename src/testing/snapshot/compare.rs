//! How two pictures differ.

use std::ops::Range;

use crate::Picture;
use crate::testing::render::checked_size;

/// Columns and rows that a comparison leaves out.
pub(super) type MaskedArea = [Range<usize>; 2];

/// The colour of a changed pixel in a picture of differences.
const CHANGED: [u8; 4] = [230, 0, 120, 255];
const MASKED: [u8; 4] = [190, 215, 255, 255];

/// What still counts as the same picture.
pub(super) struct Leeway<'a> {
    /// How far a channel may move before its pixel counts as changed.
    pub tolerance: u8,
    pub masks: &'a [MaskedArea],
}

/// The pixels that changed between two pictures of one size.
#[derive(Clone, Debug)]
pub(super) struct Changes {
    pub count: usize,
    /// The most that any channel moved.
    pub largest: u8,
    /// The column and row of the first, in reading order.
    pub first: [usize; 2],
}

impl Leeway<'_> {
    fn is_masked(&self, x: usize, y: usize) -> bool {
        self.masks
            .iter()
            .any(|[columns, rows]| columns.contains(&x) && rows.contains(&y))
    }

    /// `None` if nothing changed. The pictures must be of one size.
    pub fn changes(&self, before: &Picture, after: &Picture) -> Option<Changes> {
        let mut changes: Option<Changes> = None;
        for (y, (old, new)) in rows(before).zip(rows(after)).enumerate() {
            if old == new {
                continue;
            }
            for (x, (old, new)) in old.iter().zip(new).enumerate() {
                let moved = distance(old, new);
                if moved > self.tolerance && !self.is_masked(x, y) {
                    let changes = changes.get_or_insert(Changes {
                        count: 0,
                        largest: 0,
                        first: [x, y],
                    });
                    changes.count += 1;
                    changes.largest = changes.largest.max(moved);
                }
            }
        }
        changes
    }

    /// The new picture faded, with changed pixels in a strong colour. It is as large as both,
    /// and `None` if that is past the limit.
    pub fn highlight(&self, before: &Picture, after: &Picture) -> Option<Picture> {
        let (width, height) = (
            before.width().max(after.width()),
            before.height().max(after.height()),
        );
        let (columns, lines) = checked_size(width.into(), height.into()).ok()?;
        let mut pixels = vec![CHANGED; columns * lines];
        let lines = pixels
            .chunks_exact_mut(columns)
            .zip(rows(before).zip(rows(after)));
        for (y, (line, (old, new))) in lines.enumerate() {
            for (x, (pixel, (old, new))) in line.iter_mut().zip(old.iter().zip(new)).enumerate() {
                if self.is_masked(x, y) {
                    *pixel = MASKED;
                } else if distance(old, new) <= self.tolerance {
                    let faded = 192 + new[1] / 4;
                    *pixel = [faded, faded, faded, 255];
                }
            }
        }
        Some(Picture::from_rgba(width, height, pixels.into_flattened()))
    }
}

fn rows(picture: &Picture) -> impl Iterator<Item = &[[u8; 4]]> {
    picture
        .rgba()
        .as_chunks()
        .0
        .chunks_exact(picture.width() as usize)
}

fn distance(old: &[u8; 4], new: &[u8; 4]) -> u8 {
    if old == new {
        return 0;
    }
    old.iter()
        .zip(new)
        .fold(0, |most, (old, new)| most.max(old.abs_diff(*new)))
}
