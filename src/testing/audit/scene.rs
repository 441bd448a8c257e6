//! The accessibility tree as the rules see it: flat, and without nodes that only lay out others.

use std::collections::HashMap;

use egui::accessibility::is_input;
use egui::accesskit::{Action, NodeId, Role};
use egui::emath::TSTransform;
use egui::{LayerId, Pos2, Rangef, Rect};

use super::finding::{AuditFinding, Fault};
use crate::{Tree, TreeNode};

/// Characters of a name or a text that a finding quotes.
const EXCERPT: usize = 60;

pub(super) struct Item {
    pub node: NodeId,
    /// The nearest ancestor that is an item too.
    pub parent: Option<usize>,
    pub role: Role,
    layer: LayerId,
    pub name: String,
    pub element: Option<String>,
    /// In points; [`Rect::NOTHING`] for a node that has no place.
    pub bounds: Rect,
    /// The part of `bounds` that is not clipped away.
    pub visible: Rect,
    /// Disabled, or behind a modal dialog. WCAG asks nothing of such things but a name.
    pub inactive: bool,
    pub focusable: bool,
    pub clickable: bool,
    /// Its place in a list, which a screen reader says along with its name.
    pub position: Option<usize>,
    /// Whether something around it has a scroll bar.
    pub scrolls: bool,
}

impl Item {
    /// Whether a user acts on it. A selectable label senses clicks, and a scrolling pane may take
    /// focus, but neither is a control.
    pub fn is_control(&self) -> bool {
        let passive = matches!(
            self.role,
            Role::Label
                | Role::Heading
                | Role::GenericContainer
                | Role::Window
                | Role::Dialog
                | Role::Menu
                | Role::Tooltip
                | Role::Pane
        );
        let operable = if passive {
            self.focusable && self.clickable
        } else {
            self.focusable || self.clickable
        };
        operable || is_input(self.role)
    }

    pub fn is_text_input(&self) -> bool {
        matches!(
            self.role,
            Role::TextInput
                | Role::MultilineTextInput
                | Role::PasswordInput
                | Role::SearchInput
                | Role::NumberInput
                | Role::EmailInput
                | Role::UrlInput
                | Role::EditableComboBox
        )
    }
}

/// A scroll bar, and the area that it belongs to.
struct ScrollBar {
    track: Rect,
    owner: Rect,
}

pub(super) struct Scene {
    /// In reading order, so a parent comes before its children.
    pub items: Vec<Item>,
    pub screen: Rect,
    scroll_bars: Vec<ScrollBar>,
    ctx: egui::Context,
}

/// What egui knows of a widget and AccessKit does not.
#[derive(Clone, Copy)]
struct Widget {
    layer: LayerId,
    to_screen: TSTransform,
    visible: Rect,
    inactive: bool,
}

impl Scene {
    pub fn new(ctx: &egui::Context, tree: &Tree) -> Self {
        let widgets = widgets(ctx);
        // egui knows of its own modal dialogs. Any other says so in the tree, and blocks what came before it.
        let modal = tree
            .nodes()
            .rfind(|node| node.accesskit().is_modal())
            .map(|node| node.index);
        let blocked = |node: &TreeNode| modal.is_some_and(|modal| node.index < modal);
        let bars = || tree.nodes().filter(|node| node.role() == Role::ScrollBar);
        let scroll_owners: Vec<_> = bars().filter_map(|bar| bar.parent).collect();
        let scroll_bars = bars().filter_map(|bar| {
            let owner = tree.ancestry(bar).nth(1).and_then(TreeNode::rect);
            Some(ScrollBar {
                track: bar.rect()?,
                owner: owner.unwrap_or(Rect::EVERYTHING),
            })
        });
        let (screen, mut items) = (ctx.content_rect(), Vec::<Item>::new());
        // What each node's children inherit: the item around them, and whether they scroll.
        let mut inherited: HashMap<usize, (Option<usize>, bool)> = HashMap::new();
        for node in tree.nodes().filter(|node| node.role() != Role::TextRun) {
            let data = node.accesskit();
            let from_above = node.parent.and_then(|parent| inherited.get(&parent));
            let (mut parent, scrolls) = from_above.copied().unwrap_or_default();
            // egui lets the background of every pop-up take focus, and apps cannot change that.
            let focusable = data.supports_action(Action::Focus) && node.depth() > 1;
            let lays_out = node.role() == Role::GenericContainer
                && !focusable
                && node.element().is_none()
                && !data.is_disabled();
            if !lays_out && !data.is_hidden() && node.role() != Role::ScrollBar {
                let widget = widgets.get(&node.id);
                let to_screen = widget.map(|widget| widget.to_screen).unwrap_or_default();
                let bounds = node.rect().map_or(Rect::NOTHING, |rect| to_screen * rect);
                let around = parent.map(|index| &items[index]);
                let parent_inactive = around.is_some_and(|item| item.inactive);
                let layer = widget
                    .map(|widget| widget.layer)
                    .or(around.map(|item| item.layer));
                items.push(Item {
                    node: node.id,
                    parent,
                    role: node.role(),
                    layer: layer.unwrap_or(LayerId::background()),
                    name: name(tree, node),
                    element: node.element().map(str::to_owned),
                    bounds,
                    visible: widget
                        .map_or(bounds, |widget| widget.visible)
                        .intersect(screen),
                    inactive: data.is_disabled()
                        || blocked(node)
                        || widget.map_or(parent_inactive, |widget| widget.inactive),
                    focusable,
                    clickable: data.supports_action(Action::Click),
                    position: data.position_in_set().filter(|_| {
                        matches!(
                            node.role(),
                            Role::ListBoxOption | Role::Row | Role::TreeItem
                        )
                    }),
                    scrolls,
                });
                parent = Some(items.len() - 1);
            }
            if !data.children().is_empty() {
                inherited.insert(
                    node.index,
                    (parent, scrolls || scroll_owners.contains(&node.index)),
                );
            }
        }
        mark_inactive_groups(&mut items);
        Self {
            items,
            screen,
            scroll_bars: scroll_bars.collect(),
            ctx: ctx.clone(),
        }
    }

    /// The item at `index` and those around it, innermost first.
    pub fn lineage(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&index| self.items[index].parent)
    }

    /// The smallest item that shows at `point`, or failing that, that lies there out of sight.
    pub fn item_at(&self, point: Pos2) -> Option<usize> {
        let top = self.ctx.layer_id_at(point).unwrap_or(LayerId::background());
        let rank = |item: &Item| {
            (
                item.layer != top,
                !item.visible.contains(point),
                item.bounds.area() as u64,
            )
        };
        let under = self
            .items
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, item)| item.bounds.contains(point));
        under
            .min_by_key(|(_, item)| rank(item))
            .map(|(index, _)| index)
    }

    /// Whether what `clip` cuts off along `axis` (0 across, 1 down) can be scrolled into view.
    pub fn can_scroll(&self, clip: Rect, axis: usize) -> bool {
        /// A scroll area clips a little outside its bar's ends.
        const MARGIN: f32 = 12.0;
        let range = |rect: Rect, axis: usize| Rangef::new(rect.min[axis], rect.max[axis]);
        self.scroll_bars.iter().any(|bar| {
            let track = range(bar.track, axis).expand(MARGIN);
            bar.track.size()[axis] > bar.track.size()[1 - axis]
                && (track.contains(clip.min[axis]) || track.contains(clip.max[axis]))
                && range(bar.owner, 1 - axis).intersects(range(clip, 1 - axis))
        })
    }

    pub fn finding(&self, index: usize, fault: Fault) -> AuditFinding {
        AuditFinding {
            element: self.describe(index),
            bounds: self.items[index].bounds,
            fault,
        }
    }

    /// A finding about text painted in `bounds`, put down to the item that it lies on.
    pub fn text_finding(&self, bounds: Rect, seen_at: Pos2, fault: Fault) -> AuditFinding {
        let element = match self.item_at(seen_at) {
            Some(index) => self.describe(index),
            None => format!("Text at {:.0}, {:.0}", bounds.min.x, bounds.min.y),
        };
        AuditFinding {
            element,
            bounds,
            fault,
        }
    }

    fn describe(&self, index: usize) -> String {
        let item = &self.items[index];
        if let Some(id) = &item.element {
            return id.clone();
        }
        let own = if item.name.is_empty() {
            format!(
                "{:?} at {:.0}, {:.0}",
                item.role, item.bounds.min.x, item.bounds.min.y
            )
        } else {
            format!("{:?} \"{}\"", item.role, excerpt(&item.name))
        };
        match self
            .lineage(index)
            .find_map(|index| self.items[index].element.as_ref())
        {
            Some(around) => format!("{own} in {around}"),
            None => own,
        }
    }
}

/// A group whose controls are all inactive is one inactive control, with the text painted on it.
fn mark_inactive_groups(items: &mut [Item]) {
    // Whether each item holds an active control, and whether it holds an inactive one.
    let mut holds = vec![(false, false); items.len()];
    for (index, item) in items.iter_mut().enumerate().rev() {
        let (active, inactive) = holds[index];
        item.inactive |= item.role == Role::Group && inactive && !active;
        if let Some(parent) = item.parent {
            holds[parent].0 |= active || item.is_control() && !item.inactive;
            holds[parent].1 |= inactive || item.is_control() && item.inactive;
        }
    }
}

/// The start of `text`, on one line.
pub(super) fn excerpt(text: &str) -> String {
    let mut characters = text.chars().map(|character| {
        if character.is_control() {
            ' '
        } else {
            character
        }
    });
    let start: String = characters.by_ref().take(EXCERPT).collect();
    if characters.next().is_some() {
        start + "…"
    } else {
        start
    }
}

/// The name that a screen reader gives: a button falls back on its text, and a field on its hint.
fn name(tree: &Tree, node: &TreeNode) -> String {
    let inner_text = || {
        let labels = tree
            .subtree(node)
            .iter()
            .filter(|inner| inner.role() == Role::Label);
        labels
            .map(TreeNode::name)
            .next()
            .filter(|_| matches!(node.role(), Role::Button | Role::Link))
    };
    let own = Some(node.name()).filter(|name| !name.is_empty());
    own.or_else(inner_text)
        .or(node.accesskit().placeholder())
        .unwrap_or_default()
        .trim()
        .to_owned()
}

fn widgets(ctx: &egui::Context) -> HashMap<NodeId, Widget> {
    let layers: Vec<_> = ctx.viewport(|viewport| {
        let layers = viewport.prev_pass.widgets.layers();
        layers
            .map(|(layer, widgets)| (*layer, widgets.to_vec()))
            .collect()
    });
    let mut known = HashMap::new();
    for (layer, widgets) in layers {
        let blocked = !ctx.memory(|memory| memory.is_above_modal_layer(layer));
        let to_screen = ctx.layer_transform_to_global(layer).unwrap_or_default();
        known.extend(widgets.iter().map(|widget| {
            let (visible, inactive) =
                (to_screen * widget.interact_rect, blocked || !widget.enabled);
            (
                widget.id.accesskit_id(),
                Widget {
                    layer,
                    to_screen,
                    visible,
                    inactive,
                },
            )
        }));
    }
    known
}
