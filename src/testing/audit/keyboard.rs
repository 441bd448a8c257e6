//! Presses Tab through an interface, to find what the keyboard cannot reach or leave.

use std::collections::HashSet;

use egui::accesskit::{NodeId, Role};
use egui::{Event, Key, Modifiers};

use super::Subject;
use super::finding::{AuditFinding, Fault};
use super::scene::Scene;
use crate::Error;

pub(super) type AtStop<'a, S> = &'a mut dyn FnMut(&mut S) -> Result<(), Error>;

/// Where focus went on one walk.
#[derive(Default)]
struct Walk {
    stops: HashSet<NodeId>,
    trap: Option<NodeId>,
}

/// Calls `at_stop` at each new stop on the way forward.
pub(super) fn check<S: Subject>(
    subject: &mut S,
    before: &Scene,
    at_stop: AtStop<'_, S>,
) -> Result<Vec<AuditFinding>, Error> {
    let most_stops = 2 * before.items.len();
    let mut walk = walk(subject, Modifiers::NONE, most_stops, at_stop)?;
    let is_done = |walk: &Walk| walk.trap.is_some() || unreached(before, &walk.stops).is_empty();
    if !is_done(&walk) {
        // An open menu keeps Tab among its items, and Escape leads back to the rest.
        moves_focus(subject, Key::Escape, Modifiers::NONE)?;
        subject.frame(Vec::new())?;
        walk.stops
            .extend(self::walk(subject, Modifiers::NONE, most_stops, &mut |_| Ok(()))?.stops);
    }
    if !is_done(&walk) {
        // A code editor keeps Tab for itself, and what follows it is reached from the other end.
        walk.stops
            .extend(self::walk(subject, Modifiers::SHIFT, most_stops, &mut |_| Ok(()))?.stops);
    }
    let missed = unreached(before, &walk.stops);
    if walk.trap.is_none() && missed.is_empty() {
        return Ok(Vec::new());
    }
    let after = subject.scene();
    let place = |node| after.items.iter().position(|item| item.node == node);
    if let Some(index) = walk.trap.and_then(place) {
        return Ok(vec![after.finding(index, Fault::Trap)]);
    }
    // A control that went away or was disabled during the walk never had its turn.
    let still_there = missed
        .into_iter()
        .filter_map(|index| place(before.items[index].node));
    let active = still_there.filter(|&index| !after.items[index].inactive);
    Ok(active
        .map(|index| after.finding(index, Fault::Unreachable))
        .collect())
}

fn walk<S: Subject>(
    subject: &mut S,
    modifiers: Modifiers,
    most_stops: usize,
    at_stop: AtStop<'_, S>,
) -> Result<Walk, Error> {
    let mut walk = Walk::default();
    walk.stops.extend(focus(subject));
    for _ in 0..most_stops {
        let from = focus(subject);
        let left = moves_focus(subject, Key::Tab, modifiers)?
            || moves_focus(subject, Key::Escape, Modifiers::NONE)?
            || moves_focus(subject, Key::Tab, modifiers)?;
        if !left {
            walk.trap = from;
            break;
        }
        match focus(subject) {
            Some(stop) if walk.stops.insert(stop) => at_stop(subject)?,
            None if from.is_some() => {}
            _ => break,
        }
    }
    Ok(walk)
}

/// Presses a key, and says whether focus was free to leave where it was.
fn moves_focus(subject: &mut impl Subject, key: Key, modifiers: Modifiers) -> Result<bool, Error> {
    let event = |pressed| Event::Key {
        key,
        physical_key: None,
        pressed,
        repeat: false,
        modifiers,
    };
    let from = focus(subject);
    subject.frame(vec![event(true)])?;
    // Past the last stop focus is nowhere for a frame, and then on the first, which may be the same.
    let wrapped = focus(subject).is_none();
    subject.frame(vec![event(false)])?;
    Ok(from.is_none() || wrapped || focus(subject) != from)
}

fn focus(subject: &impl Subject) -> Option<NodeId> {
    subject
        .ctx()
        .memory(egui::Memory::focused)
        .map(|id| id.accesskit_id())
}

/// The controls that are neither a stop nor a part of a composite control that has one.
fn unreached(scene: &Scene, stops: &HashSet<NodeId>) -> Vec<usize> {
    let mut stops_inside = vec![0_usize; scene.items.len()];
    let mut holds_range = vec![false; scene.items.len()];
    for (index, item) in scene
        .items
        .iter()
        .enumerate()
        .filter(|(_, item)| stops.contains(&item.node))
    {
        scene
            .lineage(index)
            .for_each(|around| stops_inside[around] += 1);
        if let Some(parent) = item.parent {
            holds_range[parent] |= matches!(item.role, Role::Slider | Role::SpinButton);
        }
    }
    let serves_its_parts = |index: usize| {
        let item = &scene.items[index];
        match item.role {
            _ if stops.contains(&item.node) => true,
            Role::Grid
            | Role::ListBox
            | Role::Menu
            | Role::MenuBar
            | Role::RadioGroup
            | Role::TabList
            | Role::Toolbar
            | Role::Tree
            | Role::TreeGrid
            | Role::Keyboard => stops_inside[index] > 0,
            // Buttons beside a slider repeat what its arrow keys do.
            Role::Group => holds_range[index] || !item.name.is_empty() && stops_inside[index] == 1,
            _ => false,
        }
    };
    let controls = scene.items.iter().enumerate().filter(|(_, item)| {
        // Resizing a panel changes nothing that the keyboard could not already reach.
        item.is_control() && !item.inactive && item.role != Role::Splitter
    });
    controls
        .map(|(index, _)| index)
        .filter(|&index| !scene.lineage(index).any(serves_its_parts))
        .collect()
}
