//! The text baseline: the accessibility tree and the speech, one fact a line.

use egui::accesskit::{Role, Toggled};

use crate::{LogRecord, QueueKind, Tree, TreeNode};

/// The text beside a picture, built up a section at a time.
pub(super) struct Outline(String);

impl Outline {
    /// Starts with `tree`. Elements for which `is_masked` holds show only their role and id.
    pub fn new(tree: &Tree, is_masked: impl Fn(&TreeNode) -> bool) -> Self {
        let mut outline = Self("format = 1\n".to_owned());
        outline.heading("Tree");
        let focused = tree.focused().map(|node| node.id);
        // The depth of each listed node around the current one, and whether it is masked.
        let mut around: Vec<(usize, bool)> = Vec::new();
        for node in tree.nodes() {
            while around.pop_if(|(depth, _)| *depth >= node.depth()).is_some() {}
            if !is_listed(node) || around.last().is_some_and(|(_, masked)| *masked) {
                continue;
            }
            let masked = is_masked(node);
            around.push((node.depth(), masked));
            if masked {
                outline.line(around.len(), &identify(node, true));
                continue;
            }
            outline.line(
                around.len(),
                &(identify(node, false) + &states(node, focused == Some(node.id))),
            );
            if let Some(help) = node.help() {
                outline.line(around.len() + 2, &format!("help: {}", one_line(help)));
            }
        }
        outline
    }

    pub fn heading(&mut self, title: &str) {
        self.0.push('\n');
        self.line(0, title);
    }

    pub fn line(&mut self, indent: usize, text: &str) {
        self.0
            .extend(std::iter::repeat_n("  ", indent).chain([text.trim_end(), "\n"]));
    }

    pub fn speech(&mut self, indent: usize, records: &[LogRecord]) {
        for record in records {
            let queue = if record.queue() == QueueKind::Voice {
                "voice"
            } else {
                "screen reader"
            };
            self.line(indent, &format!("{queue}: {}", one_line(record.text())));
        }
    }

    pub fn text(&self) -> &str {
        &self.0
    }
}

/// Whether a screen reader would mention it.
fn is_listed(node: &TreeNode) -> bool {
    match node.role() {
        Role::TextRun => false,
        Role::GenericContainer | Role::Label => node.element().is_some() || !node.name().is_empty(),
        _ => !node.accesskit().is_hidden(),
    }
}

/// The node's role, name and element id.
pub(super) fn identify(node: &TreeNode, masked: bool) -> String {
    let mut text = format!("{:?}", node.role());
    if masked {
        text += " (masked)";
    } else if !node.name().is_empty() {
        text += &format!(" \"{}\"", one_line(node.name()));
    }
    if let Some(element) = node.element() {
        text += &format!(" #{}", one_line(element));
    }
    text
}

fn states(node: &TreeNode, focused: bool) -> String {
    let data = node.accesskit();
    let flag = |set: bool, word: &str| set.then(|| word.to_owned());
    let range = data.min_numeric_value().zip(data.max_numeric_value());
    let states = [
        data.role_description()
            .map(|role| format!("called \"{}\"", one_line(role))),
        node.value()
            .map(|value| format!("value \"{}\"", one_line(value))),
        data.numeric_value()
            .map(|number| format!("number {number}")),
        range.map(|(min, max)| format!("from {min} to {max}")),
        data.placeholder()
            .filter(|hint| !hint.is_empty())
            .map(|hint| format!("hint \"{}\"", one_line(hint))),
        flag(data.toggled() == Some(Toggled::True), "on"),
        flag(data.toggled() == Some(Toggled::False), "off"),
        flag(data.toggled() == Some(Toggled::Mixed), "mixed"),
        flag(data.is_expanded() == Some(true), "expanded"),
        flag(data.is_expanded() == Some(false), "collapsed"),
        flag(data.is_selected() == Some(true), "selected"),
        flag(data.invalid().is_some(), "invalid"),
        flag(data.is_read_only(), "read-only"),
        flag(data.is_disabled(), "disabled"),
        flag(focused, "focused"),
    ];
    let states: Vec<_> = states.into_iter().flatten().collect();
    if states.is_empty() {
        String::new()
    } else {
        format!(" [{}]", states.join(", "))
    }
}

/// `text` with its line breaks and other control characters written as escapes.
fn one_line(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || character == '\\' {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line
}
