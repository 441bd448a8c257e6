//! Gives plain egui widgets a voice, from their accessibility nodes.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use egui::accesskit::{Live, NodeId, Role, Toggled};

use crate::{Aloud, Locale, Number, Phrase, QueueKind, SpokenResponse, Tree, TreeNode, Utterance};

/// Follows the widget in use from frame to frame.
#[derive(Default)]
pub(super) struct Voicing {
    focused: Option<NodeId>,
    /// The widget last focused or used, with its name and value as last spoken.
    active: Option<(NodeId, String, Phrase)>,
    /// Whether the story spoke in the frame before. A button shows its new state a frame after its click.
    story_spoke: bool,
    /// The text of each live region.
    live: HashMap<NodeId, String>,
}

/// What happened in the frame that a tree shows.
#[derive(Default)]
pub(super) struct Activity {
    /// The widgets that speak for themselves.
    pub(super) voiced: HashSet<NodeId>,
    /// The widget that was clicked or taken hold of.
    pub(super) used: Option<NodeId>,
    /// Whether the story said anything itself.
    pub(super) spoke: bool,
}

impl Voicing {
    /// Speaks what changed in `tree`. Only the voice is used: a screen reader reads nodes itself.
    pub(super) fn observe(&mut self, tree: &Tree, activity: &Activity, aloud: &mut Aloud) {
        let locale = aloud.locale().clone();
        let story_spoke =
            std::mem::replace(&mut self.story_spoke, activity.spoke) || activity.spoke;
        let speech = aloud.speech_mut();
        match self.widget_change(tree, activity, &locale) {
            // The widget's own state goes before what the story says follows from it.
            Some(state) if story_spoke => {
                speech.add_to_front(QueueKind::Voice, state.with_stable_delay(Duration::ZERO))
            }
            Some(state) => speech.add(QueueKind::Voice, state),
            None => {}
        }
        for change in self.live_changes(tree) {
            speech.add(QueueKind::Voice, change);
        }
    }

    fn widget_change(
        &mut self,
        tree: &Tree,
        activity: &Activity,
        locale: &Locale,
    ) -> Option<Utterance> {
        let focused = tree.focused();
        let was_focused = std::mem::replace(&mut self.focused, focused.map(|node| node.id));
        let entered = focused.filter(|node| Some(node.id) != was_focused);
        // A pointer on a part of a component, such as one key of a keypad, is the component's affair.
        let used = (activity.used.and_then(|id| tree.by_id(id)))
            .filter(|node| node.is_control())
            .filter(|node| {
                !tree
                    .ancestry(node)
                    .any(|above| activity.voiced.contains(&above.id))
            });
        let before = self.active.take();
        let node = (entered.or(used))
            .or_else(|| tree.by_id(before.as_ref()?.0))
            .filter(|node| !activity.voiced.contains(&node.id))?;
        let value = value_of(node, locale);
        self.active = Some((node.id, node.name().to_owned(), value.clone()));

        let response = SpokenResponse::new();
        let response = match before.filter(|before| before.0 == node.id) {
            _ if entered.is_some() => (response.with_name(title(node, locale)))
                .with_object(value)
                .with_hint(node.help().unwrap_or_default()),
            Some((_, name, _)) if name != node.name() => {
                response.with_name(node.name()).with_object(value)
            }
            Some((_, _, old)) if *old != *value => response.with_object(value),
            _ if used.is_some() && !activity.spoke => {
                response.with_name(node.name()).with_object(value)
            }
            _ => return None,
        };
        let utterance = Utterance::response("aloud.widget", response);
        Some(utterance.with_source(node.element().unwrap_or(node.name())))
    }

    fn live_changes(&mut self, tree: &Tree) -> Vec<Utterance> {
        let before = std::mem::take(&mut self.live);
        let mut changes = Vec::new();
        for node in tree.nodes() {
            if node.accesskit().live().is_none_or(|live| live == Live::Off) {
                continue;
            }
            if before.get(&node.id).is_some_and(|text| text != node.name()) {
                let utterance = Utterance::new(format!("aloud.region.{}", node.id.0), node.name());
                changes.push(
                    utterance
                        .with_cancels_others(false)
                        .with_source(node.element().unwrap_or_default()),
                );
            }
            self.live.insert(node.id, node.name().to_owned());
        }
        changes
    }
}

/// The name with the role: "Volume, slider".
fn title(node: &TreeNode, locale: &Locale) -> Phrase {
    let role = match node.role() {
        Role::Button | Role::DefaultButton if node.accesskit().toggled().is_some() => "toggle",
        Role::Button | Role::DefaultButton => "button",
        Role::CheckBox | Role::Switch => "checkbox",
        Role::RadioButton => "radio",
        Role::Slider => "slider",
        Role::SpinButton | Role::NumberInput => "number",
        Role::ComboBox => "list",
        Role::Link => "link",
        Role::Tab => "tab",
        Role::PasswordInput => "password",
        Role::TextInput | Role::MultilineTextInput | Role::SearchInput => "text",
        _ => return node.name().into(),
    };
    let role = locale.text(&format!("widget-role-{role}"));
    match node.name() {
        "" => role,
        name => locale.format(
            "widget-title",
            &[("name", name.into()), ("role", role.into())],
        ),
    }
}

fn value_of(node: &TreeNode, locale: &Locale) -> Phrase {
    let raw = node.accesskit();
    let ticks = matches!(node.role(), Role::CheckBox | Role::Switch);
    let state = match raw.toggled() {
        Some(Toggled::True) if ticks => Some("widget-checked"),
        Some(Toggled::False) if ticks => Some("widget-unchecked"),
        Some(Toggled::Mixed) => Some("widget-mixed"),
        Some(Toggled::True) => Some("widget-selected"),
        Some(Toggled::False) => Some("widget-unselected"),
        None => (raw.is_expanded()).map(|open| {
            if open {
                "widget-expanded"
            } else {
                "widget-collapsed"
            }
        }),
    };
    match (state, node.value(), raw.numeric_value()) {
        _ if node.role() == Role::PasswordInput => Phrase::default(),
        (Some(id), ..) => locale.text(id),
        (_, Some(text), _) => text.into(),
        (_, _, Some(number)) => locale.number_phrase(&shortest(number)),
        _ => Phrase::default(),
    }
}

/// egui widens an `f32` value to `f64`, which would make 0.1 into 0.10000000149.
fn shortest(number: f64) -> Number {
    let narrow = number as f32;
    let exact = f64::from(narrow) == number;
    (narrow.to_string().parse().ok().filter(|_| exact)).unwrap_or_else(|| number.into())
}
