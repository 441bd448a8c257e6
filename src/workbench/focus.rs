//! Moves keyboard focus between and within the parts of the window.

use egui::{
    Context, FocusDirection, Id, Key, LayerId, Memory, Role, Ui, UiBuilder, WidgetRects,
    style::ScrollAnimation,
};

use super::kit;

/// A part of the window that F6 stops at, in reading order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Region {
    Menus,
    Stories,
    #[default]
    Canvas,
    Panels,
}

impl Region {
    const ALL: [Self; 4] = [Self::Menus, Self::Stories, Self::Canvas, Self::Panels];

    fn id(self) -> Id {
        Id::unique(("workbench.region", self))
    }

    /// The scope inside the region where focus goes first: the list, the story, the tabs.
    pub(super) fn core(self) -> Id {
        self.id().with("core")
    }

    /// A landmark for the region's widgets, in and clipped to `rect`.
    pub(super) fn ui(self, parent: &mut Ui, rect: egui::Rect, name: &str) -> Ui {
        let (role, element) = match self {
            Self::Menus => (Role::Banner, "workbench.menus"),
            Self::Stories => (Role::Navigation, "workbench.stories"),
            Self::Canvas => (Role::Main, "workbench.main"),
            Self::Panels => (Role::Complementary, "workbench.panels"),
        };
        let builder = UiBuilder::new()
            .scope_id(self.id())
            .max_rect(rect)
            .layout(kit::direction(parent))
            .accessibility_role(role)
            .accessibility_label(name);
        let mut ui = parent.new_child(builder);
        ui.shrink_clip_rect(rect);
        kit::tag_area(&ui, self.id(), element, rect);
        ui
    }
}

/// Knows where focus is and was, so that it can be sent back there.
#[derive(Default)]
pub(super) struct FocusKeeper {
    region: Region,
    last_in: [Option<Id>; 4],
    /// The last region other than the menus, and other than any dialog.
    working_region: Region,
    at_start: Option<Id>,
    wanted: Option<Region>,
    /// Whether `wanted` waits a frame, for the region to be drawn as it will be.
    is_delayed: bool,
    /// Whether the last frame began with one of the window's dialogs open.
    had_dialog: bool,
}

impl FocusKeeper {
    /// Call before any widget, so that the one that gets focus sees that it gained it.
    pub(super) fn begin_frame(&mut self, context: &Context, has_dialog: bool) {
        let requested = context.data_mut(|data| data.remove_temp::<Option<Id>>(request_key()));
        if let Some(id) = requested.flatten() {
            context.memory_mut(|memory| memory.request_focus(id));
        }
        // egui keeps what was under a dialog out of reach for one frame after it closes.
        let is_covered = self.wanted.is_some() && self.had_dialog;
        self.had_dialog = has_dialog;
        if std::mem::take(&mut self.is_delayed) || is_covered && !has_dialog {
            context.request_repaint();
        } else if let Some(region) = self.wanted.take()
// A modal pop-up, the story's or the window's, keeps focus.
&& context.memory(|memory| memory.top_modal_layer().is_none())
            && let Some(id) = self.entry(context, region)
        {
            context.memory_mut(|memory| memory.request_focus(id));
        }
        self.recover(context);
        let before = std::mem::replace(&mut self.at_start, context.memory(Memory::focused));
        context.data_mut(|data| data.insert_temp(before_key(), before));
    }

    /// Call after every widget.
    pub(super) fn end_frame(&mut self, context: &Context) {
        let Some(focused) = context.memory(Memory::focused) else {
            return;
        };
        let region = context.viewport(|viewport| {
            let holds =
                |region: &Region| is_inside(&viewport.this_pass.widgets, focused, region.id());
            Region::ALL.into_iter().find(holds)
        });
        if let Some(region) = region {
            self.last_in[region as usize] = Some(focused);
            self.region = region;
            if self.wanted.is_none() {
                self.work_in(region);
            }
        }
    }

    /// The last region other than the menus to have had focus.
    pub(super) fn working_region(&self) -> Region {
        self.working_region
    }

    /// Whether focus is about to move.
    pub(super) fn is_moving(&self, context: &Context) -> bool {
        let requested = context.data(|data| data.get_temp::<Option<Id>>(request_key()));
        self.wanted.is_some() || requested.is_some()
    }

    /// Sends focus to where it last was in `region`, at the start of the next frame.
    pub(super) fn enter(&mut self, context: &Context, region: Region) {
        self.wanted = Some(region);
        self.work_in(region);
        context.request_repaint();
    }

    /// Sends focus to the core of `region`, wherever it last was, once that has been drawn again.
    pub(super) fn enter_later(&mut self, context: &Context, region: Region) {
        (self.last_in[region as usize], self.is_delayed) = (None, true);
        context.memory_mut(|memory| memory.focused().map(|id| memory.surrender_focus(id)));
        self.enter(context, region);
    }

    /// Makes `region` the one on show in a narrow window, and the one that menus return to.
    pub(super) fn work_in(&mut self, region: Region) {
        if region != Region::Menus {
            self.working_region = region;
        }
    }

    /// Calls off a move that has yet to happen.
    pub(super) fn forget_move(&mut self) {
        (self.wanted, self.at_start) = (None, None);
    }

    /// Goes to the menu bar, or back from it.
    pub(super) fn toggle_menus(&mut self, context: &Context) {
        let is_there = self.region == Region::Menus && self.at_start.is_some();
        self.enter(
            context,
            if is_there {
                self.working_region
            } else {
                Region::Menus
            },
        );
    }

    /// Sends focus back from a menu or a dialog.
    pub(super) fn resume(&mut self, context: &Context) {
        self.enter(context, self.working_region);
    }

    /// Moves on to the next region that has a stop, or the one before.
    pub(super) fn cycle(&mut self, context: &Context, forwards: bool) {
        let count = Region::ALL.len();
        let step = if forwards { 1 } else { count - 1 };
        // With focus nowhere, the first press goes to where work was going on.
        let first = usize::from(context.memory(Memory::focused).is_some());
        let next = (first..=count)
            .map(|turns| Region::ALL[(self.region as usize + turns * step) % count])
            .find(|&region| self.entry(context, region).is_some());
        if let Some(region) = next {
            self.enter(context, region);
        }
    }

    fn entry(&self, context: &Context, region: Region) -> Option<Id> {
        let all = stops(context, region.id());
        let core = stops(context, region.core());
        // The canvas's toolbar is not worth coming back to while the story has a control.
        let remembered = if region == Region::Canvas && !core.is_empty() {
            &core
        } else {
            &all
        };
        (self.last_in[region as usize].filter(|id| remembered.contains(id)))
            .or(core.first().or(all.first()).copied())
    }

    /// egui drops focus on Escape, and when the focused widget goes away, which would send a
    /// keyboard user back to the top. A story is left as it would be in its own app.
    fn recover(&mut self, context: &Context) {
        let last = self.last_in[self.region as usize];
        if self.region == Region::Canvas && self.was_in_story(context)
            || self.at_start.is_none()
            || self.at_start != last
            || context
                .memory(|memory| memory.focused().is_some() || memory.top_modal_layer().is_some())
        {
            return;
        }
        let vanished = last.is_some_and(|id| !stops(context, self.region.id()).contains(&id));
        if vanished || context.input(|input| input.key_pressed(Key::Escape)) {
            self.enter(context, self.region);
        }
    }

    fn was_in_story(&self, context: &Context) -> bool {
        self.last_in[Region::Canvas as usize].is_some_and(|id| {
            context.viewport(|viewport| {
                is_inside(&viewport.prev_pass.widgets, id, Region::Canvas.core())
            })
        })
    }
}

/// Gives `id` focus at the start of the next frame.
pub(super) fn request(context: &Context, id: Id) {
    context.data_mut(|data| data.insert_temp(request_key(), Some(id)));
    context.request_repaint();
}

/// Keeps egui from moving focus for an arrow or Tab that has been put to other use.
pub(super) fn stay(context: &Context) {
    context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
}

/// Whether focus has moved since the previous frame began.
pub(super) fn just_moved(context: &Context) -> bool {
    let before = context.data(|data| data.get_temp::<Option<Id>>(before_key()));
    before.flatten() != context.memory(Memory::focused)
}

/// Scrolls to the focused widget if it is in `ui` and has just gained focus.
pub(super) fn keep_in_view(ui: &Ui) {
    let Some(focused) = ui.memory(Memory::focused).filter(|_| just_moved(ui)) else {
        return;
    };
    let rect = ui.viewport(|viewport| {
        let widgets = &viewport.this_pass.widgets;
        let widget = widgets.get(focused)?;
        is_inside(widgets, focused, ui.unique_id()).then_some(widget.rect)
    });
    if let Some(rect) = rect.filter(|rect| !ui.clip_rect().contains_rect(*rect)) {
        ui.scroll_to_rect_animation(rect, None, ScrollAnimation::none());
    }
}

/// The tab stops that the previous frame had inside the `Ui` whose unique id is `scope`.
pub(super) fn stops(context: &Context, scope: Id) -> Vec<Id> {
    context.viewport(|viewport| stops_in(&viewport.prev_pass.widgets, scope))
}

/// The tab stops drawn so far inside `ui`.
pub(super) fn stops_so_far(ui: &Ui) -> Vec<Id> {
    ui.viewport(|viewport| stops_in(&viewport.this_pass.widgets, ui.unique_id()))
}

/// Whether `id` is one of the window's own widgets, as drawn so far, rather than the story's.
pub(super) fn is_outside_story(context: &Context, id: Id) -> bool {
    context.viewport(|viewport| {
        let within = |scope| is_inside(&viewport.this_pass.widgets, id, scope);
        !within(Region::Canvas.core()) && Region::ALL.into_iter().any(|region| within(region.id()))
    })
}

fn stops_in(widgets: &WidgetRects, scope: Id) -> Vec<Id> {
    let layer = widgets
        .get(scope)
        .map_or(LayerId::background(), |ui| ui.layer_id);
    (widgets.get_layer(layer))
        .filter(|widget| widget.enabled && widget.visible && widget.sense.is_focusable())
        .filter(|widget| is_inside(widgets, widget.id, scope))
        .map(|widget| widget.id)
        .collect()
}

fn is_inside(widgets: &WidgetRects, id: Id, scope: Id) -> bool {
    let parent = |&id: &Id| Some(widgets.get(id)?.parent_id).filter(|&parent| parent != id);
    std::iter::successors(Some(id), parent)
        .take(256)
        .any(|id| id == scope)
}

fn request_key() -> Id {
    Id::unique("workbench.focus-request")
}

fn before_key() -> Id {
    Id::unique("workbench.focus-before")
}
