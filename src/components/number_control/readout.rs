//! Typing into the readout.

use egui::text::{CCursor, CCursorRange};
use egui::{Align, Align2, Event, Key, Modifiers, Response, TextEdit, Ui, UiBuilder};

use super::input::{KEPT_KEYS, input_for, keep_focus_on_arrow};
use super::model::NumberInput;
use super::options::ReadoutAlign;
use super::state::{Draft, MAX_TYPED};
use super::view::{NumberControlPart, Pass, Typing};
use crate::Locale;

impl Pass<'_> {
    pub fn can_type(&self) -> bool {
        self.model.can_type() && self.own(NumberControlPart::NumberDisplay).is_some()
    }

    /// Opens the readout with the value selected.
    pub fn open_readout(&mut self) {
        let plain = self.model.number().to_string();
        let mut draft = Draft::default();
        draft.push(&self.aloud.locale().entry(&plain));
        draft.anchor = 0;
        self.model.draft = Some(draft);
        self.typing = Some(Typing::Opened);
    }

    /// Takes text that arrives while the slider has focus, and returns whether it was used.
    pub fn type_on_slider(&mut self, text: &str, pasted: bool) -> bool {
        let point = self.aloud.locale().decimal_separator();
        let starts_number =
            |c: char| Locale::digit_value(c).is_some() || ['-', '−', '.', ',', point].contains(&c);
        let wanted = pasted || self.model.draft.is_some() || text.starts_with(starts_number);
        if !wanted || !self.can_type() {
            return false;
        }
        let draft = self.model.draft.get_or_insert_default();
        if draft.anchor != draft.caret {
            draft.text.clear();
        }
        draft.push(text);
        self.typing = Some(Typing::Edited);
        true
    }

    /// Sets a typed or assistive value.
    pub fn enter(&mut self, value: f64) {
        self.model.draft = None;
        let inside = self.model.enabled_range().contains(&value);
        self.apply(NumberInput::Enter(value));
        self.typing = Some(if inside {
            Typing::Committed
        } else {
            Typing::OutOfRange
        });
    }

    pub fn enter_text(&mut self, text: &str) {
        let locale = self.aloud.locale();
        match locale.parse_number(text) {
            // Committing what is displayed keeps the digits that are not.
            Ok(number)
                if number.to_f64() == self.model.number().to_f64() && self.is_untouched() =>
            {
                self.model.draft = None;
                self.typing = Some(Typing::Committed);
            }
            Ok(number) => self.enter(number.to_f64()),
            Err(error) => self.typing = Some(Typing::Refused(error.phrase(locale))),
        }
    }

    fn is_untouched(&self) -> bool {
        let selected = |draft: &Draft| draft.anchor != draft.caret;
        self.model.draft.as_ref().is_some_and(selected)
    }

    /// Commits the typed text. Text that is not a number stays open, with the reason.
    pub fn commit(&mut self) {
        let Some(draft) = &mut self.model.draft else {
            return;
        };
        if draft.text.trim().is_empty() {
            return self.cancel();
        }
        draft.refused = true;
        let text = draft.text.clone();
        self.enter_text(&text);
    }

    /// Commits the typed text and closes the readout, even if the text is refused.
    pub fn leave_readout(&mut self) {
        self.commit();
        self.model.draft = None;
    }

    fn cancel(&mut self) {
        self.model.draft = None;
        self.typing = Some(Typing::Cancelled);
    }

    /// Shows the text field while there is a draft, and moves focus in and out of it.
    pub fn edit(&mut self, ui: &mut Ui) -> Option<Response> {
        let (slider, editor) = (self.slider_id(), self.editor_id());
        let was_editing = self.gesture.focused == Some(editor);
        if !(ui.is_enabled() && self.can_type()) {
            self.model.draft = None;
        }
        if self.model.draft.is_none() && !was_editing {
            return None;
        }
        let has_focus = |ui: &Ui, id| ui.memory(|memory| memory.has_focus(id));
        let just_opened = matches!(self.typing, Some(Typing::Opened));
        let entering =
            self.model.draft.is_some() && (just_opened || !was_editing && has_focus(ui, slider));
        if entering {
            self.focus(ui, editor);
        }
        let mut later = Vec::new();
        let closing_key = (was_editing || has_focus(ui, editor))
            .then(|| take_closing_key(ui, &mut later))
            .flatten();
        let response = self.show_editor(ui);
        if just_opened {
            // The click that opened the field counts, for egui, as a click outside it.
            self.focus(ui, editor);
        }

        match closing_key {
            Some((Key::Enter, _)) => self.commit(),
            Some((Key::Escape, _)) => self.cancel(),
            Some((key, modifiers)) => {
                keep_focus_on_arrow(ui, key);
                if let Some(input) = input_for(key, modifiers, false) {
                    self.apply(input);
                }
            }
            None if has_focus(ui, editor) => {}
            None if was_editing || self.typing.is_some() => self.leave_readout(),
            None => {}
        }
        if self.model.draft.is_none() {
            if closing_key.is_some() || has_focus(ui, editor) {
                self.focus(ui, slider);
            }
            later.retain(|event| !self.read_key(ui, event));
            ui.ctx().request_repaint();
        }
        ui.input_mut(|input| input.events.append(&mut later));
        response
    }

    /// Where the value sits in the readout, on screen.
    pub fn readout_align(&self) -> Align2 {
        let align = self.model.options.number_display.readout.align;
        let horizontal = match (align, self.placed.rtl) {
            (ReadoutAlign::Center, _) => Align::Center,
            (ReadoutAlign::Start, false) | (ReadoutAlign::End, true) => Align::Min,
            (ReadoutAlign::Start, true) | (ReadoutAlign::End, false) => Align::Max,
        };
        Align2([horizontal, Align::Center])
    }

    fn show_editor(&mut self, ui: &mut Ui) -> Option<Response> {
        let rect = self.own(NumberControlPart::NumberDisplay)?;
        let (id, align) = (self.editor_id(), self.readout_align());
        let padding = self.model.options.number_display.readout.padding;
        let inner = rect.shrink2(egui::vec2(padding, 0.0));
        let draft = self.model.draft.as_mut()?;

        // The model owns the selection, so that a restore brings it back.
        let mut state = TextEdit::load_state(ui.ctx(), id).unwrap_or_default();
        let selection = CCursorRange::two(CCursor::new(draft.anchor), CCursor::new(draft.caret));
        state.cursor.set_char_range(Some(selection));
        state.clear_undoer();
        state.store(ui.ctx(), id);

        let layout = egui::Layout::centered_and_justified(egui::Direction::TopDown);
        let ui = &mut ui.new_child(UiBuilder::new().max_rect(inner).layout(layout));
        let output = TextEdit::singleline(&mut draft.text)
            .id(id)
            .font(self.placed.readout_font.clone())
            .frame(egui::Frame::NONE)
            .align(align)
            .desired_width(inner.width())
            .min_size(inner.size())
            .char_limit(MAX_TYPED)
            .return_key(None)
            .event_filter(KEPT_KEYS)
            .show(ui);
        if let Some(range) = output.state.cursor.char_range() {
            let length = draft.text.chars().count();
            draft.anchor = usize::from(range.secondary.index).min(length);
            draft.caret = usize::from(range.primary.index).min(length);
        }
        if output.response.changed() {
            draft.refused = false;
            self.typing = Some(Typing::Edited);
        }
        Some(output.response.response)
    }
}

/// Removes and returns the first key that ends typing. Events after it are the slider's, and go
/// into `later`.
fn take_closing_key(ui: &Ui, later: &mut Vec<Event>) -> Option<(Key, Modifiers)> {
    use Key::{ArrowDown, ArrowUp, Enter, Escape, PageDown, PageUp};
    let closing = |event: &Event| match *event {
        Event::Key {
            key: Enter,
            repeat: true,
            ..
        } => None,
        Event::Key {
            key: key @ (Enter | Escape | ArrowUp | ArrowDown | PageUp | PageDown),
            pressed: true,
            modifiers,
            ..
        } if modifiers.is_none() || modifiers.shift_only() => Some((key, modifiers)),
        _ => None,
    };
    ui.input_mut(|input| {
        let index = input.events.iter().position(|e| closing(e).is_some())?;
        *later = input.events.split_off(index + 1);
        closing(&input.events.remove(index))
    })
}
