//! The accessibility tree of the last frame, in reading order.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use egui::accesskit::{self, Action, ActionData, ActionRequest, NodeId, Role, TreeUpdate};
use egui::{Context, Event, Rect};

use crate::Error;

/// The start of the element ids of the live regions, which are speech and not content.
const LIVE_REGION: &str = "aloud.live";

/// What a screen reader is given for one frame.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// The whole window, depth first.
    all: Arc<Vec<TreeNode>>,
    /// The parts of it that this tree shows.
    shown: Vec<Range<usize>>,
    focus: Option<usize>,
}

/// One node of a [`Tree`].
#[derive(Clone, Debug)]
pub struct TreeNode {
    pub(crate) id: NodeId,
    /// Where it stands in the whole window's reading order.
    pub(crate) index: usize,
    pub(crate) parent: Option<usize>,
    /// The index just past its last descendant.
    end: usize,
    depth: usize,
    name: String,
    node: accesskit::Node,
}

impl Tree {
    /// Makes `ctx` keep each frame's tree. With `consume`, the tree is taken out of egui's output
    /// rather than copied, for a context that has no platform to hand it to.
    pub(crate) fn watch(ctx: &Context, consume: bool) {
        ctx.enable_accesskit();
        if ctx.plugin_opt::<Tap>().is_none() {
            ctx.add_plugin(Tap {
                consume,
                ..Tap::default()
            });
        }
    }

    /// The whole tree of the last finished frame of a watched context.
    pub(crate) fn latest(ctx: &Context) -> Self {
        ctx.with_plugin(|tap: &mut Tap| tap.tree.clone())
            .unwrap_or_default()
    }

    /// Adds `events` to the input of the next frame of a watched context.
    pub(crate) fn inject(ctx: &Context, events: impl IntoIterator<Item = Event>) {
        ctx.with_plugin(|tap: &mut Tap| tap.pending.extend(events));
        ctx.request_repaint();
    }

    pub(crate) fn from_update(update: TreeUpdate) -> Self {
        let mut nodes: HashMap<NodeId, accesskit::Node> = update.nodes.into_iter().collect();
        let mut names: HashMap<NodeId, String> = (nodes.iter())
            .filter(|(_, node)| node.label().is_none() && !node.labelled_by().is_empty())
            .map(|(id, node)| {
                let labels = node
                    .labelled_by()
                    .iter()
                    .filter_map(|label| nodes.get(label));
                (*id, labels.map(own_name).collect::<Vec<_>>().join(" "))
            })
            .collect();
        let mut all: Vec<TreeNode> = Vec::with_capacity(nodes.len());
        let mut stack: Vec<_> = update
            .tree
            .map(|tree| (tree.root, None, 0))
            .into_iter()
            .collect();
        while let Some((id, parent, depth)) = stack.pop() {
            let Some(node) = nodes.remove(&id) else {
                continue;
            };
            if node
                .author_id()
                .is_some_and(|element| element.starts_with(LIVE_REGION))
            {
                continue;
            }
            let index = all.len();
            stack.extend(
                node.children()
                    .iter()
                    .rev()
                    .map(|child| (*child, Some(index), depth + 1)),
            );
            let name = names
                .remove(&id)
                .unwrap_or_else(|| own_name(&node).to_owned());
            all.push(TreeNode {
                id,
                index,
                parent,
                end: index + 1,
                depth,
                name,
                node,
            });
        }
        for index in (0..all.len()).rev() {
            if let Some(parent) = all[index].parent {
                all[parent].end = all[parent].end.max(all[index].end);
            }
        }
        let focus = all
            .iter()
            .position(|node| node.id == update.focus && node.parent.is_some());
        Self {
            shown: std::iter::once(0..all.len()).collect(),
            all: Arc::new(all),
            focus,
        }
    }

    /// Only the nodes at or under `roots`.
    pub(crate) fn within(&self, roots: &[NodeId]) -> Self {
        let roots = self.all.iter().filter(|node| roots.contains(&node.id));
        Self {
            shown: roots.map(|root| root.index..root.end).collect(),
            ..self.clone()
        }
    }

    /// Every node, in reading order.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = &TreeNode> + Clone {
        self.shown.iter().flat_map(|range| &self.all[range.clone()])
    }

    /// The node that has keyboard focus.
    pub fn focused(&self) -> Option<&TreeNode> {
        self.at(self.focus?)
    }

    /// The node with this element id, or else with this accessible name.
    ///
    /// Of several with one name, a control is preferred to a label, and then the first is taken.
    ///
    /// # Errors
    /// There is no such node, or two have that element id.
    pub fn find(&self, target: &str) -> Result<&TreeNode, Error> {
        let mut by_id = self.nodes().filter(|node| node.element() == Some(target));
        if let Some(node) = by_id.next() {
            return match by_id.next() {
                None => Ok(node),
                Some(_) => Err(Error::new(format!("two elements have the id `{target}`"))),
            };
        }
        let named = self
            .nodes()
            .filter(|node| !target.is_empty() && node.name == target);
        let best = named.min_by_key(|node| match node.role() {
            _ if node.is_control() => 0,
            Role::Label => 2,
            _ => 1,
        });
        best.ok_or_else(|| {
            let ids = self.nodes().filter_map(TreeNode::element);
            let names = self
                .nodes()
                .map(TreeNode::name)
                .filter(|name| !name.is_empty());
            Error::unknown("target", target, ids.chain(names))
        })
    }

    /// `node` and everything under it, in reading order.
    pub(crate) fn subtree(&self, node: &TreeNode) -> &[TreeNode] {
        self.all.get(node.index..node.end).unwrap_or_default()
    }

    /// `node`, its parent, and so on up to a root of this tree.
    pub(crate) fn ancestry<'a>(&'a self, node: &'a TreeNode) -> impl Iterator<Item = &'a TreeNode> {
        std::iter::successors(Some(node), |node| self.at(node.parent?))
    }

    /// `node` if it takes focus, or else the first node under it that does.
    pub(crate) fn first_stop(&self, node: &TreeNode) -> Option<&TreeNode> {
        self.subtree(node).iter().find(|node| node.is_focusable())
    }

    pub(crate) fn by_id(&self, id: NodeId) -> Option<&TreeNode> {
        self.nodes().find(|node| node.id == id)
    }

    /// The text by which [`Tree::find`] comes back to `node`: its element id, or else its name.
    pub(crate) fn target_of<'a>(&self, node: &'a TreeNode) -> Option<&'a str> {
        let target = node.element().unwrap_or(&node.name);
        self.find(target)
            .is_ok_and(|found| found.id == node.id)
            .then_some(target)
    }

    fn at(&self, index: usize) -> Option<&TreeNode> {
        self.all
            .get(index)
            .filter(|_| self.shown.iter().any(|range| range.contains(&index)))
    }
}

impl TreeNode {
    /// What kind of thing it is.
    pub fn role(&self) -> Role {
        self.node.role()
    }

    /// The accessible name; for a label, its text.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The value as text.
    pub fn value(&self) -> Option<&str> {
        self.node
            .value()
            .filter(|_| !matches!(self.role(), Role::Label | Role::TextRun))
    }

    /// The help text.
    pub fn help(&self) -> Option<&str> {
        self.node.description()
    }

    /// The stable dotted id, if the widget was tagged with one.
    pub fn element(&self) -> Option<&str> {
        self.node.author_id()
    }

    /// Where it is, in points.
    pub fn rect(&self) -> Option<Rect> {
        let bounds = self.node.bounds()?;
        Some(Rect::from_x_y_ranges(
            bounds.x0 as f32..=bounds.x1 as f32,
            bounds.y0 as f32..=bounds.y1 as f32,
        ))
    }

    /// How many nodes stand above it.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Whether it can take keyboard focus now.
    pub fn is_focusable(&self) -> bool {
        self.node.supports_action(Action::Focus) && !self.node.is_disabled()
    }

    /// Every property, as AccessKit has it.
    pub fn accesskit(&self) -> &accesskit::Node {
        &self.node
    }

    /// Whether a person acts on it, by any means. A label that can be selected is not a control.
    pub(crate) fn is_control(&self) -> bool {
        self.role() != Role::Label
            && [Action::Focus, Action::Click]
                .iter()
                .any(|action| self.node.supports_action(*action))
    }

    /// The input event by which assistive technology does `action` to it.
    pub(crate) fn request(&self, action: Action, data: Option<ActionData>) -> Event {
        Event::AccessKitActionRequest(ActionRequest {
            action,
            target_tree: accesskit::TreeId::ROOT,
            target_node: self.id,
            data,
        })
    }
}

fn own_name(node: &accesskit::Node) -> &str {
    let text = node.value().filter(|_| node.role() == Role::Label);
    node.label().or(text).unwrap_or_default()
}

/// Sits between egui and its platform.
#[derive(Default)]
struct Tap {
    consume: bool,
    tree: Tree,
    pending: Vec<Event>,
}

impl egui::Plugin for Tap {
    fn debug_name(&self) -> &'static str {
        "aloud tree"
    }

    fn input_hook(&mut self, _ctx: &Context, input: &mut egui::RawInput) {
        input.events.append(&mut self.pending);
    }

    fn output_hook(&mut self, _ctx: &Context, output: &mut egui::FullOutput) {
        let update = &mut output.platform_output.accesskit_update;
        if let Some(update) = if self.consume {
            update.take()
        } else {
            update.clone()
        } {
            self.tree = Tree::from_update(update);
        }
    }
}
