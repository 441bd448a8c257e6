//! Keyboard focus for widgets that read their own keys.

use egui::{EventFilter, FocusDirection, Id, Key, Ui};

/// One widget's focus during one frame.
///
/// egui's `gained_focus` misses focus that is requested after the widget was drawn, and its
/// `has_focus` is false in a window that no window manager has activated.
pub(crate) struct Focus {
    id: Id,
    held: bool,
    was_held: bool,
    silent: bool,
}

impl Focus {
    /// Call it after the widget has been given to egui.
    pub(crate) fn read(ui: &Ui, id: Id) -> Self {
        let last_held = ui.data(|data| data.get_temp::<u64>(id.with("focused in pass")));
        let mut focus = Self {
            id,
            held: ui.memory(|memory| memory.has_focus(id)),
            was_held: last_held.is_some_and(|pass| pass + 1 >= ui.ctx().cumulative_pass_nr()),
            silent: false,
        };
        // Until the filter takes hold, egui still takes Escape to mean "drop focus".
        if focus.was_held
            && ui.memory(|memory| memory.focused().is_none())
            && ui.input(|input| input.key_pressed(Key::Escape))
        {
            focus.take_silently(ui);
        }
        focus
    }

    pub(crate) fn is_held(&self) -> bool {
        self.held
    }

    /// Whether the widget had focus in the frame before.
    pub(crate) fn was_held(&self) -> bool {
        self.was_held
    }

    /// Whether focus has just arrived, and should be spoken.
    pub(crate) fn is_new(&self) -> bool {
        self.held && !self.was_held && !self.silent
    }

    /// Takes focus for a reason that has words of its own.
    pub(crate) fn take_silently(&mut self, ui: &Ui) {
        if !self.held {
            ui.memory_mut(|memory| memory.request_focus(self.id));
        }
        self.held = true;
        self.silent = true;
    }

    /// Remembers the frame, and keeps egui from moving focus on the keys that the widget uses.
    /// Escape never moves it: a listener would be left nowhere, with nothing said.
    pub(crate) fn finish(self, ui: &Ui, uses_arrows: bool) {
        if !self.held {
            return;
        }
        let pass = ui.ctx().cumulative_pass_nr();
        ui.data_mut(|data| data.insert_temp(self.id.with("focused in pass"), pass));
        let is_tabbing = ui.input(|input| input.key_pressed(Key::Tab));
        let filter = EventFilter {
            horizontal_arrows: uses_arrows,
            vertical_arrows: uses_arrows,
            escape: true,
            ..EventFilter::default()
        };
        ui.memory_mut(|memory| {
            memory.set_focus_lock_filter(self.id, filter);
            // The filter takes hold two frames after focus does, and an arrow can come sooner.
            if uses_arrows && !is_tabbing {
                memory.move_focus(FocusDirection::None);
            }
        });
    }
}
