//! The story's accessibility tree, as a screen reader would go through it.

use egui::{Label, RichText, Role, Ui, accesskit::Toggled};

use super::{
    bench::Bench,
    kit::{self, Icon, List, Tone},
};
use crate::{Locale, Phrase, Tree, TreeNode};

const INDENT: f32 = 12.0;
const DEEPEST_INDENT: usize = 6;

#[derive(Default)]
pub(super) struct DescriptionPanel {
    selected: Option<usize>,
}

/// A node that a listener would be told of.
struct Line<'a> {
    node: &'a TreeNode,
    /// How many listed nodes stand above it.
    level: usize,
    role: String,
    name: Phrase,
    value: Option<String>,
    states: Vec<Phrase>,
}

impl DescriptionPanel {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let (tree, locale) = (bench.tree.clone(), bench.locale().clone());
        let lines = lines(&tree, &locale);
        let start = |ui: &mut Ui, _: &mut Bench| {
            ui.add_space(4.0);
            kit::note(ui, &locale.text("workbench-description-intro"));
        };
        kit::ends(ui, kit::TARGET, bench, start, |ui, bench| {
            if kit::icon_button(ui, Icon::Copy, &locale.text("workbench-description-copy"))
                .clicked()
            {
                let text = lines
                    .iter()
                    .map(|line| "  ".repeat(line.level) + &line.summary() + "\n");
                bench.copy(ui, text.collect());
            }
        });
        if lines.is_empty() {
            return kit::empty(ui, &locale.text("workbench-description-none"));
        }
        let name = locale.text("workbench-tab-description");
        let list = List::new("workbench.description", &name, lines.len());
        let shown = list.show(ui, &mut self.selected, |ui, index| {
            let line = &lines[index];
            kit::indented(ui, INDENT * line.level.min(DEEPEST_INDENT) as f32, |ui| {
                line.ui(ui)
            });
            line.summary()
        });
        if let Some(rect) = shown.pointed.and_then(|index| lines[index].node.rect()) {
            bench.outline(rect);
        }
    }
}

fn lines<'a>(tree: &'a Tree, locale: &Locale) -> Vec<Line<'a>> {
    let line = |node: &'a TreeNode| Line {
        node,
        level: tree
            .ancestry(node)
            .skip(1)
            .filter(|above| is_listed(above))
            .count(),
        role: role_name(node.role(), locale),
        name: match node.name() {
            "" if node.is_control() => locale.text("workbench-description-unnamed"),
            name => name.into(),
        },
        value: (node
            .value()
            .filter(|value| !value.is_empty())
            .map(str::to_owned))
        .or_else(|| Some(locale.number(&node.accesskit().numeric_value()?.into()))),
        states: states(tree, node).map(|id| locale.text(id)).collect(),
    };
    tree.nodes()
        .filter(|node| is_listed(node))
        .map(line)
        .collect()
}

/// The word for a common role; any other goes by its AccessKit id.
fn role_name(role: Role, locale: &Locale) -> String {
    let id = match role {
        Role::Button | Role::DefaultButton => "widget-role-button",
        Role::CheckBox => "widget-role-checkbox",
        Role::RadioButton => "widget-role-radio",
        Role::Slider => "widget-role-slider",
        Role::SpinButton | Role::NumberInput => "widget-role-number",
        Role::ComboBox => "widget-role-list",
        Role::Link => "widget-role-link",
        Role::Tab => "widget-role-tab",
        Role::PasswordInput => "widget-role-password",
        Role::TextInput | Role::MultilineTextInput => "widget-role-text",
        Role::Group | Role::GenericContainer | Role::RadioGroup => "workbench-role-group",
        Role::Label => "workbench-role-label",
        Role::Heading => "workbench-role-heading",
        Role::Image => "workbench-role-image",
        Role::Dialog => "workbench-role-dialog",
        Role::Status => "workbench-role-status",
        Role::Grid => "workbench-role-grid",
        Role::Application => "workbench-role-application",
        other => return format!("{other:?}"),
    };
    locale.text(id).into()
}

fn is_listed(node: &TreeNode) -> bool {
    match node.role() {
        _ if node.accesskit().is_hidden() => false,
        Role::TextRun | Role::ScrollBar => false,
        Role::GenericContainer | Role::Unknown | Role::Label => {
            node.is_focusable() || !node.name().is_empty()
        }
        _ => true,
    }
}

fn states(tree: &Tree, node: &TreeNode) -> impl Iterator<Item = &'static str> {
    let has_focus = tree.focused().is_some_and(|focused| focused.id == node.id);
    let node = node.accesskit();
    let either = |state: Option<bool>, yes, no| state.map(|state| if state { yes } else { no });
    let toggled = node.toggled().map(|toggled| match toggled {
        Toggled::True => "widget-checked",
        Toggled::False => "widget-unchecked",
        Toggled::Mixed => "widget-mixed",
    });
    [
        has_focus.then_some("workbench-description-focused"),
        node.is_disabled()
            .then_some("workbench-description-disabled"),
        toggled,
        either(node.is_selected(), "widget-selected", "widget-unselected"),
        either(node.is_expanded(), "widget-expanded", "widget-collapsed"),
    ]
    .into_iter()
    .flatten()
}

impl Line<'_> {
    fn ui(&self, ui: &mut Ui) {
        kit::wrapped_row(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            kit::badge(ui, &self.role, Tone::Accent);
            kit::words(
                ui,
                &self.name,
                egui::TextStyle::Body.resolve(ui.style()),
                Tone::Plain,
            );
            for state in &self.states {
                kit::badge(ui, state, Tone::Weak);
            }
        });
        if let Some(value) = &self.value {
            ui.add(Label::new(RichText::new(value).font(kit::bold(12.0))).wrap());
        }
        for help in [self.node.accesskit().role_description(), self.node.help()]
            .into_iter()
            .flatten()
        {
            kit::note(ui, help);
        }
    }

    /// A list of properties, in the order in which screen readers give them.
    fn summary(&self) -> String {
        let mut parts = vec![self.name.as_str(), &self.role];
        parts.extend(self.node.accesskit().role_description());
        parts.extend(self.value.as_deref());
        parts.extend(self.states.iter().map(Phrase::as_str));
        parts.extend(self.node.help());
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }
}
