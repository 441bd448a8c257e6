//! The rules that need only the accessibility tree: names and target sizes.

use std::collections::HashSet;

use egui::accesskit::Role;

use super::finding::{AuditFinding, Fault};
use super::scene::{Scene, excerpt};

/// The shortest side of a target, in points, less what rounding to pixels may take.
const MIN_TARGET: f32 = 24.0 - 0.05;

pub(super) fn check(scene: &Scene, findings: &mut Vec<AuditFinding>) {
    let mut names = HashSet::new();
    for (index, item) in scene.items.iter().enumerate() {
        let is_control = item.is_control();
        if item.name.is_empty() {
            if is_control || item.focusable {
                findings.push(scene.finding(index, Fault::Unnamed));
            }
        } else if (is_control || item.role == Role::Group)
            // egui names the handles of all panels alike, and offers no way to change that.
            && item.role != Role::Splitter
            && !names.insert((item.parent, item.role, item.position, item.name.to_lowercase()))
        {
            findings.push(scene.finding(
                index,
                Fault::SameName {
                    name: excerpt(&item.name),
                },
            ));
        }
        // WCAG exempts links in running text, and handles whose size the toolkit decides.
        let exempt = item.inactive || matches!(item.role, Role::Link | Role::Splitter);
        let size = item.bounds.size();
        if is_control && !exempt && item.bounds.is_finite() && size.min_elem() < MIN_TARGET {
            findings.push(scene.finding(index, Fault::Small { size }));
        }
    }
}
