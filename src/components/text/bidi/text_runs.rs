//! egui builds a text widget's AccessKit text runs from its glyphs, so in a right-to-left script a
//! screen reader would get them backwards, with letters repeated.

use std::collections::{HashMap, HashSet};

use egui::accesskit::{Node, NodeId, Role, TextPosition, TreeUpdate};

use super::order;

/// Refills the runs of each right-to-left text widget from the widget's own text.
pub(super) fn restore_logical_order(update: &mut TreeUpdate) {
    let runs: HashMap<NodeId, usize> = (update.nodes.iter().enumerate())
        .filter(|(_, (_, node))| node.role() == Role::TextRun)
        .map(|(index, (id, _))| (*id, index))
        .collect();
    let mut unused = HashSet::new();
    for parent in 0..update.nodes.len() {
        let node = &update.nodes[parent].1;
        let own: Vec<usize> = node
            .children()
            .iter()
            .filter_map(|id| runs.get(id).copied())
            .collect();
        let text = node
            .value()
            .or(node.label())
            .filter(|text| !own.is_empty() && order::is_needed(text));
        let Some(text) = text.map(str::to_owned) else {
            continue;
        };
        // Each run keeps its length while there is text, so positions within it stay valid.
        let mut rest = text.as_str();
        let mut end = None;
        for (place, index) in own.iter().enumerate() {
            let (id, run) = &mut update.nodes[*index];
            if rest.is_empty() {
                unused.insert(*id);
                continue;
            }
            let length = if place + 1 == own.len() {
                usize::MAX
            } else {
                run.character_lengths().len()
            };
            let (part, after) = rest.split_at(
                rest.char_indices()
                    .nth(length)
                    .map_or(rest.len(), |(at, _)| at),
            );
            fill(run, part);
            end = Some(TextPosition {
                node: *id,
                character_index: part.chars().count(),
            });
            rest = after;
        }
        if let Some(end) = end {
            trim(&mut update.nodes[parent].1, &unused, end);
        }
    }
    update.nodes.retain(|(id, _)| !unused.contains(id));
}

fn fill(run: &mut Node, text: &str) {
    let lengths: Vec<u8> = text
        .chars()
        .map(|character| character.len_utf8() as u8)
        .collect();
    let word_starts: Vec<u8> = (0..=u8::MAX)
        .zip([' '].into_iter().chain(text.chars()).zip(text.chars()))
        .filter(|(_, (before, character))| before.is_whitespace() && !character.is_whitespace())
        .map(|(index, _)| index)
        .collect();
    run.set_value(text);
    run.set_character_lengths(lengths);
    run.set_word_starts(word_starts);
    run.clear_character_positions();
    run.clear_character_widths();
    run.clear_next_on_line();
    run.clear_previous_on_line();
}

/// Drops the runs left without text, and keeps the selection before `end`.
fn trim(widget: &mut Node, unused: &HashSet<NodeId>, end: TextPosition) {
    let children: Vec<NodeId> = widget
        .children()
        .iter()
        .copied()
        .filter(|id| !unused.contains(id))
        .collect();
    widget.set_children(children);
    if let Some(mut selection) = widget.text_selection().copied() {
        for position in [&mut selection.anchor, &mut selection.focus] {
            let past = position.node == end.node && position.character_index > end.character_index;
            if past || unused.contains(&position.node) {
                *position = end;
            }
        }
        widget.set_text_selection(selection);
    }
}
