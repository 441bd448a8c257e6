//! The rules about painted text: contrast and clipping.

use egui::accesskit::Role;
use egui::emath::Rot2;
use egui::epaint::TextShape;
use egui::{Color32, Pos2, Rect, Rgba, Shape};

use super::backdrop::Backdrop;
use super::finding::{AuditFinding, Fault};
use super::scene::{Item, Scene, excerpt};

const MIN_CONTRAST: f64 = 4.5;

/// Points that a letter may lose to a clip: its outermost pixel is only faintly inked.
const CLIP_SLACK: f32 = 1.01;

/// One painted letter.
struct Letter {
    bounds: Rect,
    color: Color32,
}

pub(super) fn check(
    scene: &Scene,
    backdrop: &Backdrop<'_>,
    base: Color32,
    findings: &mut Vec<AuditFinding>,
) {
    for (index, layer) in backdrop.layers.iter().enumerate() {
        let Shape::Text(text) = layer.shape else {
            continue;
        };
        let letters = letters(text);
        let bounds = letters
            .iter()
            .fold(Rect::NOTHING, |all, letter| all | letter.bounds);
        if letters.is_empty() {
            continue;
        }
        let clip = layer.clip.intersect(scene.screen);
        let seen = bounds.intersect(clip);
        let seen_at = if seen.is_positive() {
            seen.center()
        } else {
            bounds.center()
        };
        let place = scene.item_at(seen_at);
        let owner = place.map(|index| &scene.items[index]);
        let shortened = text.galley.elided && !place.is_some_and(|index| is_preview(scene, index));

        let touching = backdrop.touching(layer.extent);
        let (behind, above) = touching.split_at(touching.partition_point(|&other| other <= index));
        // A text field scrolls to follow its cursor.
        if !owner.is_some_and(Item::is_text_input)
            && !backdrop.hides(above, seen_at)
            && (shortened || is_cut(scene, bounds, clip))
        {
            let fault = Fault::Clipped {
                text: excerpt(text.galley.text()),
            };
            findings.push(scene.text_finding(bounds, seen_at, fault));
        }
        if !owner.is_some_and(|item| item.inactive) {
            let shown = letters.iter().filter(|letter| {
                clip.contains(letter.bounds.center())
                    && !backdrop.hides(above, letter.bounds.center())
            });
            if let Some((ratio, ink, ground)) = faintest(backdrop, behind, shown, base) {
                let fault = Fault::Faint {
                    text: excerpt(text.galley.text()),
                    ratio,
                    ink,
                    ground,
                };
                findings.push(scene.text_finding(bounds, seen_at, fault));
            }
        }
    }
    // egui does not paint a widget that is wholly out of sight, so only the tree shows those.
    for (index, item) in scene.items.iter().enumerate() {
        let has_text = !item.name.is_empty() && (item.role == Role::Label || item.is_control());
        let reported = |finding: &AuditFinding| item.bounds.contains_rect(finding.bounds);
        if has_text
            && item.bounds.size().min_elem() > 1.0
            && !item.visible.is_positive()
            && !item.scrolls
            && !findings
                .iter()
                .filter(|finding| matches!(finding.fault, Fault::Clipped { .. }))
                .any(reported)
        {
            findings.push(scene.finding(
                index,
                Fault::Clipped {
                    text: excerpt(&item.name),
                },
            ));
        }
    }
}

/// Whether the item is, or is in, something that by its nature shows only the start of a text: a
/// row of a list, or a status line.
fn is_preview(scene: &Scene, index: usize) -> bool {
    let mut roles = scene.lineage(index).map(|index| scene.items[index].role);
    roles.any(|role| {
        matches!(
            role,
            Role::ListBoxOption | Role::Row | Role::TreeItem | Role::Status
        )
    })
}

fn is_cut(scene: &Scene, text: Rect, clip: Rect) -> bool {
    let room = clip.expand(CLIP_SLACK);
    [0, 1].into_iter().any(|axis| {
        (text.min[axis] < room.min[axis] || text.max[axis] > room.max[axis])
            && !scene.can_scroll(clip, axis)
    })
}

fn letters(text: &TextShape) -> Vec<Letter> {
    let rotation = Rot2::from_angle(text.angle);
    let mut letters = Vec::new();
    for row in &text.galley.rows {
        let place = |corner: Pos2| text.pos + rotation * (row.pos.to_vec2() + corner.to_vec2());
        let vertices = row
            .visuals
            .mesh
            .vertices
            .get(row.visuals.glyph_vertex_range.clone());
        for [first, _, _, last] in vertices.unwrap_or_default().as_chunks().0 {
            let color = match text.override_text_color {
                Some(color) => color,
                None if first.color == Color32::PLACEHOLDER => text.fallback_color,
                None => first.color,
            };
            let color = color.gamma_multiply(text.opacity_factor.clamp(0.0, 1.0));
            if color != Color32::TRANSPARENT {
                letters.push(Letter {
                    bounds: Rect::from_two_pos(place(first.pos), place(last.pos)),
                    color,
                });
            }
        }
    }
    letters
}

/// The lowest contrast among letters of one colour, with its ink and ground, if a quarter or more
/// of those letters are too faint. Fewer is a stray mark behind the text rather than its ground.
fn faintest<'a>(
    backdrop: &Backdrop<'_>,
    behind: &[usize],
    letters: impl Iterator<Item = &'a Letter>,
    base: Color32,
) -> Option<(f64, Color32, Color32)> {
    // How many letters have each colour on each ground.
    let mut pairs: Vec<((Color32, Color32), usize)> = Vec::new();
    for letter in letters {
        if let Some(ground) = backdrop.color(behind, letter.bounds.center(), base) {
            match pairs
                .iter_mut()
                .rev()
                .find(|(pair, _)| *pair == (letter.color, ground))
            {
                Some((_, count)) => *count += 1,
                None => pairs.push(((letter.color, ground), 1)),
            }
        }
    }
    let rated: Vec<_> = pairs
        .into_iter()
        .map(|((color, ground), count)| {
            (contrast(ground.blend(color), ground), color, ground, count)
        })
        .collect();
    let count = |color: Color32, below: f64| -> usize {
        rated
            .iter()
            .filter(|pair| pair.1 == color && pair.0 < below)
            .map(|pair| pair.3)
            .sum()
    };
    rated
        .iter()
        .filter(|&&(ratio, color, ..)| {
            ratio < MIN_CONTRAST && 4 * count(color, MIN_CONTRAST) >= count(color, f64::MAX)
        })
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|&(ratio, color, ground, _)| (ratio, ground.blend(color), ground))
}

/// WCAG's contrast ratio of two opaque colours, from 1 to 21.
fn contrast(a: Color32, b: Color32) -> f64 {
    let [a, b] = [a, b].map(|color| {
        let linear = Rgba::from(color);
        0.2126 * f64::from(linear.r())
            + 0.7152 * f64::from(linear.g())
            + 0.0722 * f64::from(linear.b())
            + 0.05
    });
    a.max(b) / a.min(b)
}
