//! A menu bar that behaves as a desktop's does for the keyboard and for screen readers, in either
//! reading direction. egui's own is always left to right, and calls its items buttons.

use egui::{
    Align2, Area, Frame, Id, Key, Memory, Modifiers, Order, Popup, Rect, Response, Role,
    ScrollArea, Sense, TextStyle, Ui, UiBuilder, UiKind, WidgetInfo, accesskit::HasPopup, vec2,
};

use super::{
    focus::{self, FocusKeeper, Region},
    kit,
};
use crate::{Locale, components::theme::paint_focus_ring};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Menu {
    #[default]
    File,
    Language,
    Voice,
    View,
    Help,
}

impl Menu {
    const ALL: [Self; 5] = [
        Self::File,
        Self::Language,
        Self::Voice,
        Self::View,
        Self::Help,
    ];

    fn name(self) -> &'static str {
        ["file", "language", "voice", "view", "help"][self as usize]
    }

    fn id(self) -> Id {
        Id::unique(("workbench.menu", self))
    }

    fn width(self) -> f32 {
        [330.0, 270.0, 340.0, 300.0, 250.0][self as usize]
    }
}

#[derive(Default)]
pub(super) struct MenuBar {
    /// The title that is the bar's one tab stop.
    current: Menu,
    is_open: bool,
    /// The menu has just opened, and focus has yet to go into it.
    is_entering: bool,
}

impl MenuBar {
    pub(super) fn is_entering(&self) -> bool {
        self.is_open && self.is_entering
    }

    /// Tells whether a menu was open.
    pub(super) fn close(&mut self) -> bool {
        std::mem::take(&mut self.is_open)
    }

    /// Draws the titles, and the open menu with `content`.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        locale: &Locale,
        keeper: &mut FocusKeeper,
        content: impl FnOnce(&mut Ui, Menu),
    ) {
        self.read_bar_keys(ui, keeper);
        let builder = UiBuilder::new()
            .scope_id(Region::Menus.core())
            .accessibility_role(Role::MenuBar)
            .accessibility_label(locale.text("workbench-menus"));
        let names = Menu::ALL.map(|menu| locale.text(&format!("workbench-menu-{}", menu.name())));
        let was_open = self.is_open;
        let titles = ui.scope_builder(builder, |ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            Menu::ALL.map(|menu| self.title(ui, menu, &names[menu as usize]))
        });
        let titles = titles.inner;
        for (menu, title) in Menu::ALL.into_iter().zip(&titles) {
            let pointer_came = title.hovered() && ui.input(|input| input.pointer.is_moving());
            if title.clicked() && was_open && menu == self.current {
                self.is_open = false;
                keeper.resume(ui);
            } else if title.clicked() || (was_open && pointer_came && menu != self.current) {
                self.open(ui, menu);
            }
        }
        if self.is_open {
            let index = self.current as usize;
            let bar = titles[0].rect.union(titles[titles.len() - 1].rect);
            self.popup(ui, &titles[index], bar, &names[index], keeper, content);
        }
    }

    fn open(&mut self, ui: &Ui, menu: Menu) {
        (self.current, self.is_open, self.is_entering) = (menu, true, true);
        ui.request_repaint();
    }

    fn read_bar_keys(&mut self, ui: &Ui, keeper: &mut FocusKeeper) {
        let title = self.current.id();
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if self.is_open {
            // egui would let Tab out of the menu.
            if ui.input(|input| input.key_pressed(Key::Tab)) && !Popup::is_any_open(ui) {
                focus::stay(ui);
            }
            return;
        }
        if ui.memory(|memory| memory.focused().is_some_and(|id| id != title)) {
            self.current = Menu::default();
        }
        if ui.memory(|memory| memory.had_focus_last_frame(title)) && pressed(Key::Escape) {
            keeper.resume(ui);
        } else if !ui.memory(|memory| memory.has_focus(title)) {
        } else if pressed(Key::ArrowDown) || pressed(Key::ArrowUp) {
            focus::stay(ui);
            self.open(ui, self.current);
        } else if let Some(next) = kit::arrow_step(ui, self.current as usize, Menu::ALL.len(), None)
        {
            self.current = Menu::ALL[next];
            ui.memory_mut(|memory| memory.request_focus(self.current.id()));
        }
    }

    fn title(&self, ui: &mut Ui, menu: Menu, name: &str) -> Response {
        let text = kit::galley(
            ui,
            name,
            TextStyle::Button.resolve(ui.style()),
            f32::INFINITY,
        );
        let (_, rect) = ui.allocate_space(vec2(text.size().x + 20.0, kit::TARGET + 2.0));
        let is_current = menu == self.current;
        let sense = if is_current {
            Sense::click()
        } else {
            Sense::CLICK
        };
        let response = ui.interact(rect, menu.id(), sense);
        let is_open = is_current && self.is_open;
        response.widget_info(|| WidgetInfo::labeled(Role::MenuItem, true, name));
        kit::describe(&response, |node| {
            node.set_author_id(format!("workbench.menu.{}", menu.name()));
            node.set_has_popup(HasPopup::Menu);
            node.set_expanded(is_open);
        });
        let widgets = &ui.visuals().widgets;
        if is_open || response.has_focus() {
            ui.painter()
                .rect_filled(rect, 5, widgets.active.weak_bg_fill);
        } else if response.hovered() {
            ui.painter()
                .rect_filled(rect, 5, widgets.hovered.weak_bg_fill);
        }
        if response.has_focus() {
            paint_focus_ring(ui, rect.shrink(2.0));
        }
        kit::paint_text(
            ui,
            rect.shrink2(vec2(10.0, 0.0)),
            text,
            ui.visuals().text_color(),
        );
        response
    }

    fn popup(
        &mut self,
        ui: &Ui,
        title: &Response,
        bar: Rect,
        name: &str,
        keeper: &mut FocusKeeper,
        content: impl FnOnce(&mut Ui, Menu),
    ) {
        let menu = self.current;
        let (pivot, corner) = if kit::is_rtl(ui) {
            (Align2::RIGHT_TOP, title.rect.right_bottom())
        } else {
            (Align2::LEFT_TOP, title.rect.left_bottom())
        };
        let room = ui.content_rect().size() - vec2(24.0, corner.y + 24.0);
        // A combo box in the menu gets Escape first.
        let has_child = Popup::is_any_open(ui);
        let area = Area::new(menu.id().with("popup"))
            .kind(UiKind::Menu)
            .order(Order::Foreground)
            .pivot(pivot)
            .fixed_pos(corner + vec2(0.0, 2.0))
            .fade_in(false)
            .accessibility_parent(title.id)
            .accessible_name(name);
        let shown = area.show(ui, |ui| {
            // Focus stays inside until it closes.
            ui.accesskit_node_builder(ui.unique_id(), |node| node.set_modal());
            Frame::menu(ui.style()).show(ui, |ui| {
                ui.set_width(menu.width().min(room.x));
                ui.set_max_height(room.y);
                ScrollArea::vertical()
                    .max_height(room.y)
                    .min_scrolled_height(room.y)
                    .show(ui, |ui| {
                        kit::column(ui, |ui| {
                            ui.spacing_mut().item_spacing.y = 0.0;
                            content(ui, menu);
                            focus::keep_in_view(ui);
                        });
                    });
            });
            if !has_child && !ui.is_sizing_pass() {
                self.read_menu_keys(ui);
            }
        });
        let pressed_at = ui.input(|input| {
            input
                .pointer
                .press_origin()
                .filter(|_| input.pointer.any_pressed())
        });
        let outside = |at| !shown.response.rect.contains(at) && !bar.contains(at);
        if shown.response.should_close() {
            self.is_open = false;
            keeper.resume(ui);
        } else if has_child {
        } else if ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape)) {
            self.is_open = false;
            focus::request(ui, title.id);
        } else if pressed_at.is_some_and(outside) {
            self.is_open = false;
            ui.request_repaint();
        }
    }

    /// Runs after the menu's widgets, so that they can take the keys that they need.
    fn read_menu_keys(&mut self, ui: &Ui) {
        let stops = focus::stops_so_far(ui);
        let go = |stop: Option<&Id>| {
            focus::stay(ui);
            stop.into_iter().for_each(|&id| focus::request(ui, id));
        };
        if std::mem::take(&mut self.is_entering) {
            return go(stops.first());
        }

        let focused = ui.memory(Memory::focused);
        let at = stops.iter().position(|id| Some(*id) == focused);
        let with = |modifiers, key| ui.input_mut(|input| input.consume_key(modifiers, key));
        let pressed = |key| with(Modifiers::NONE, key);
        let after = |at: Option<usize>| at.and_then(|at| stops.get(at + 1)).or(stops.first());
        let before = |at: Option<usize>| {
            at.and_then(|at| stops.get(at.checked_sub(1)?))
                .or(stops.last())
        };
        let on_item = at.is_none() || kit::focus_is_on_menu_item(ui);
        if with(Modifiers::SHIFT, Key::Tab) || pressed(Key::ArrowUp) {
            go(before(at));
        } else if pressed(Key::Tab) || pressed(Key::ArrowDown) {
            go(after(at));
        } else if !on_item {
            focus::stay(ui);
        } else if pressed(Key::Home) {
            go(stops.first());
        } else if pressed(Key::End) {
            go(stops.last());
        } else if let Some(next) = kit::arrow_step(ui, self.current as usize, Menu::ALL.len(), None)
        {
            self.open(ui, Menu::ALL[next]);
            // With focus nowhere while the menu is measured, Orca would read the window's title.
            focus::request(ui, self.current.id());
        }
    }
}
