//! One live story, as both the window and the headless runner drive it.

use std::sync::Arc;

use egui::accesskit::{Action, NodeId, Role};
use egui::{Align, Context, Event, Layout, Rect, Ui, UiBuilder};
use serde_json::{Map, Value};

use super::erased::{AnyStory, Entry, guarded};
use super::events::{EventKind, EventLog, describe};
use super::restore::Restoring;
use super::voicing::{Activity, Voicing};
use crate::components::aloud::Trace;
use crate::components::elements::{ElementRecord, Purpose, to_object};
use crate::{Aloud, Elements, Error, Locale, Stories, StoryInfo, Theme, Tree, TreeNode};

/// Frames for which a request to focus the story waits for it to be laid out.
#[cfg(feature = "workbench")]
const FOCUS_FRAMES: u8 = 4;

/// What a story is started with.
#[derive(Clone, Debug, Default)]
pub(crate) struct Setup {
    pub(crate) theme: Theme,
    pub(crate) seed: u64,
    /// The user's layer of options.
    pub(crate) options: Map<String, Value>,
}

/// A started story, with its options, its part of the accessibility tree and its events.
pub(crate) struct Stage {
    pub(super) entry: Arc<Entry>,
    pub(super) setup: Setup,
    /// The error is the panic that stopped it.
    pub(super) story: Result<Box<dyn AnyStory>, Error>,
    pub(super) restoring: Option<Restoring>,
    /// The canvas and the story's pop-ups, in the last frame.
    roots: Vec<NodeId>,
    rect: Rect,
    wants_focus: u8,
    voicing: Voicing,
    activity: Activity,
    events: Option<EventLog>,
}

impl Stage {
    /// Starts the story `id`. An error in `setup.options` has a path within them. A story that
    /// panics gives a stage with a [`Stage::failure`].
    pub(crate) fn new(stories: &Stories, id: &str, setup: Setup) -> Result<Self, Error> {
        let entry = Arc::clone(stories.find(id)?);
        let story = match entry.start(&setup.layers(&entry.info), setup.seed) {
            Ok(started) => Ok(started?),
            Err(panic) => Err(panic),
        };
        let mut stage = Self {
            entry,
            setup,
            story,
            restoring: None,
            roots: Vec::new(),
            rect: Rect::NOTHING,
            wants_focus: 0,
            voicing: Voicing::default(),
            activity: Activity::default(),
            events: None,
        };
        // Duplicate ids show here, rather than when someone first saves.
        if let Err(error) = stage.values(&Locale::default()) {
            stage.story = Err(error);
        }
        Ok(stage)
    }

    pub(crate) fn info(&self) -> &StoryInfo {
        &self.entry.info
    }

    pub(crate) fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Why the story stopped. It draws nothing until it is reset.
    pub(crate) fn failure(&self) -> Option<&Error> {
        self.story.as_ref().err()
    }

    /// The area that the story used in the last frame, without its pop-ups.
    pub(crate) fn rect(&self) -> Rect {
        self.rect
    }

    /// The story's part of the last finished frame's tree, pop-ups included.
    pub(crate) fn tree(&self, ctx: &Context) -> Tree {
        Tree::latest(ctx).within(&self.roots)
    }

    /// Moves focus to the story's first stop, as soon as it has been drawn.
    #[cfg(feature = "workbench")]
    pub(crate) fn request_focus(&mut self) {
        self.wants_focus = FOCUS_FRAMES;
    }

    /// The stream of events, which is kept from the first call on.
    #[cfg(feature = "workbench")]
    pub(crate) fn events(&mut self) -> &mut EventLog {
        self.events.get_or_insert_default()
    }

    /// The JSON Schema of the options. It is built anew on each call.
    pub(crate) fn options_schema(&self) -> Value {
        (self.entry.options_schema)()
    }

    /// The options in force, with every default written out.
    pub(crate) fn options(&self) -> Result<Value, Error> {
        (self.entry.resolve)(&self.setup.layers(self.info()))
    }

    /// Replaces the user's layer of options. On an error nothing changes.
    pub(crate) fn set_options(&mut self, options: Map<String, Value>) -> Result<(), Error> {
        self.change_setup(Setup {
            options,
            ..self.setup.clone()
        })
    }

    /// Replaces the theme's layer of options. The caller styles the context.
    #[cfg(feature = "workbench")]
    pub(crate) fn set_theme(&mut self, theme: Theme) -> Result<(), Error> {
        self.change_setup(Setup {
            theme,
            ..self.setup.clone()
        })
    }

    /// Every field of every element, as `{element id: {field: value}}`.
    pub(crate) fn values(&mut self, locale: &Locale) -> Result<Map<String, Value>, Error> {
        Ok(to_object(&self.visit(locale, Purpose::Read)?, |_| true))
    }

    /// The elements with their docs and values; with [`Purpose::Describe`], their schemas too.
    pub(crate) fn visit(
        &mut self,
        locale: &Locale,
        purpose: Purpose<'_>,
    ) -> Result<Vec<ElementRecord>, Error> {
        let story = self.story.as_mut().map_err(|error| error.clone())?;
        guarded(|| Elements::visit(locale, purpose, |elements| story.list(elements)))?
    }

    /// Draws the story in the room that `ui` has left, up to the width that it asked for.
    pub(crate) fn ui(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        let ctx = ui.ctx().clone();
        Tree::watch(&ctx, false);
        let tree = self.tree(&ctx);
        let silent = self.restoring.is_some();
        if silent {
            aloud.speech_mut().set_suppressed(true);
        }
        self.voicing.observe(&tree, &self.activity, aloud);
        self.pursue_focus(&ctx, &tree);
        let before = self.log_input(&ctx, &tree, aloud);

        aloud.trace = Some(Trace::default());
        let outputs = ctx.output(|output| output.events.len());
        let logged = aloud.speech().log().numbers().end;
        self.draw(ui, aloud);
        let trace = aloud.trace.take().unwrap_or_default();

        self.activity = Activity {
            voiced: trace.voiced.iter().map(egui::Id::accesskit_id).collect(),
            used: used_widget(&ctx, outputs),
            spoke: aloud.speech().log().numbers().end != logged,
        };
        if silent {
            self.continue_restore(&ctx, &tree, aloud.locale());
            aloud.speech_mut().set_suppressed(false);
        } else {
            self.log_model(&ctx, trace.events, before, aloud);
        }
    }

    fn draw(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        let align = if aloud.locale().is_rtl() {
            Align::Max
        } else {
            Align::Min
        };
        let layout = Layout::top_down(align);
        let room = ui.available_rect_before_wrap();
        let size = egui::vec2(room.width().min(self.info().size.x), room.height());
        let builder = UiBuilder::new()
            .scope_id(egui::Id::unique(("aloud story", self.info().id())))
            .max_rect(layout.align_size_within_rect(size, room))
            .layout(layout)
            .accessibility_role(Role::GenericContainer);
        let others = top_level_nodes(ui.ctx());
        let mut canvas = ui.new_child(builder);
        if let Ok(story) = &mut self.story
            && let Err(panic) = guarded(|| story.draw(&mut canvas, aloud))
        {
            self.story = Err(panic);
            ui.ctx().request_repaint();
        }
        self.rect = canvas.min_rect();
        self.roots = top_level_nodes(ui.ctx());
        self.roots.retain(|root| !others.contains(root));
        let id = canvas.unique_id().accesskit_id();
        if !self.roots.contains(&id) {
            self.roots.push(id);
        }
        drop(canvas);
        ui.advance_cursor_after_rect(self.rect);
    }

    fn change_setup(&mut self, setup: Setup) -> Result<(), Error> {
        let layers = setup.layers(self.info());
        // A fresh story takes the options first, so that a refusal leaves the live one untouched.
        let fresh = self.entry.start(&layers, setup.seed)??;
        let changed = (self.entry.resolve)(&layers)? != self.options()?;
        match &mut self.story {
            Ok(story) if changed => guarded(|| story.set_layers(&layers, setup.seed))??,
            Ok(_) => {}
            Err(_) => self.story = Ok(fresh),
        }
        self.setup = setup;
        self.restoring = None;
        Ok(())
    }

    fn pursue_focus(&mut self, ctx: &Context, tree: &Tree) {
        if self.wants_focus == 0 {
            return;
        }
        self.wants_focus -= 1;
        ctx.request_repaint();
        if tree.focused().is_some() {
            self.wants_focus = 0;
        } else if let Some(stop) = tree.nodes().find(|node| node.is_focusable()) {
            Tree::inject(ctx, [stop.request(Action::Focus, None)]);
            self.wants_focus = 0;
        }
    }

    /// Lists the input that is meant for the story. If there was any, gives the values before it.
    fn log_input(
        &mut self,
        ctx: &Context,
        tree: &Tree,
        aloud: &Aloud,
    ) -> Option<Map<String, Value>> {
        let log = self.events.as_mut().filter(|_| self.restoring.is_none())?;
        let (events, dragging) =
            ctx.input(|input| (input.events.clone(), input.pointer.any_down()));
        let mut acted = dragging && log.has_cause();
        for event in &events {
            if let Some((name, details)) = describe(event)
                && let Some(node) = addressee(tree, event)
            {
                let element = tree
                    .ancestry(node)
                    .find_map(TreeNode::element)
                    .unwrap_or(node.name());
                log.push(
                    millis(aloud),
                    EventKind::User,
                    (element.to_owned(), name.to_owned(), details),
                );
                acted = true;
            }
        }
        acted.then(|| self.values(aloud.locale()).ok())?
    }

    /// Lists what models reported, or for a story that reports nothing, the fields that changed.
    fn log_model(
        &mut self,
        ctx: &Context,
        mut reported: Vec<(String, String, Value)>,
        before: Option<Map<String, Value>>,
        aloud: &Aloud,
    ) {
        let acted = before.is_some();
        if let Some(before) = before.filter(|_| reported.is_empty())
            && let Ok(after) = self.values(aloud.locale())
        {
            let changes = super::restore::changes(&before, after).into_iter();
            reported
                .extend(changes.map(|(element, fields)| (element, "changed".to_owned(), fields)));
        }
        let Some(log) = &mut self.events else { return };
        for event in reported {
            log.push(millis(aloud), EventKind::Model, event);
        }
        if !acted && ctx.input(|input| input.keys_down.is_empty() && !input.pointer.any_down()) {
            log.end_cause();
        }
    }
}

impl Setup {
    /// The layers above the defaults: the theme's, then the user's.
    pub(super) fn layers(&self, info: &StoryInfo) -> Vec<Value> {
        let themed = info
            .theme_options
            .iter()
            .filter(|(theme, _)| *theme == self.theme);
        themed
            .map(|(_, layer)| layer.clone())
            .chain([self.options.clone().into()])
            .collect()
    }
}

/// The node of `tree` that an input event is meant for.
pub(crate) fn addressee<'a>(tree: &'a Tree, event: &Event) -> Option<&'a TreeNode> {
    match event {
        Event::PointerButton { pos, .. } => {
            let under = tree
                .nodes()
                .filter(|node| node.rect().is_some_and(|rect| rect.contains(*pos)));
            // Later nodes are drawn above earlier ones.
            under.max_by_key(|node| (node.is_control(), node.index))
        }
        Event::AccessKitActionRequest(request) => tree.by_id(request.target_node),
        _ => tree.focused(),
    }
}

/// The widget that was just clicked, by any means, or taken hold of.
fn used_widget(ctx: &Context, earlier_outputs: usize) -> Option<NodeId> {
    let pointed = ctx.interaction_snapshot(|now| now.clicked.or(now.drag_started));
    let clicked =
        |event: &egui::output::OutputEvent| matches!(event, egui::output::OutputEvent::Clicked(_));
    let keyed = ctx.output(|output| output.events.iter().skip(earlier_outputs).any(clicked));
    let focused = ctx.memory(|memory| memory.focused()).filter(|_| keyed);
    let assisted = ctx.input(|input| {
        input.raw.events.iter().find_map(|event| match event {
            Event::AccessKitActionRequest(request) if request.action != Action::Focus => {
                Some(request.target_node)
            }
            _ => None,
        })
    });
    assisted.or(pointed.or(focused).map(|id| id.accesskit_id()))
}

/// The children of the window's node so far. A pop-up is one, wherever it was opened from.
fn top_level_nodes(ctx: &Context) -> Vec<NodeId> {
    ctx.accesskit_node_builder(egui::accesskit_root_id(), |root| root.children().to_vec())
        .unwrap_or_default()
}

fn millis(aloud: &Aloud) -> u64 {
    u64::try_from(aloud.now().as_millis()).unwrap_or(u64::MAX)
}
