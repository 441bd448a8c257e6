//! Editors for one value, chosen by its schema.

use egui::text::{CCursor, CCursorRange};
use egui::{Key, Modifiers, Response, Role, TextEdit, Ui, accesskit::HasPopup};
use serde_json::Value;

use super::field::{Field, Kind};
use crate::testing::toml_text::inline_toml;
use crate::workbench::focus;
use crate::workbench::kit::{self, Button, Icon, MenuItem};
use crate::{Error, Locale};

/// What the user asked of a field.
pub enum Edit {
    Set(Result<Value, Error>),
    /// Text that is still being typed. It is tried at once, but a refusal is not announced.
    Preview(Value),
    /// Escape: forget the typed text.
    Abandon,
}

/// What is half done in the editors of one panel.
#[derive(Default)]
pub struct Editors {
    /// The path of the field that was last typed in, and its text, until that is accepted.
    draft: Option<(String, String)>,
    /// The path of the choice whose list is open, and its button.
    open: Option<(String, egui::Id)>,
}

impl Editors {
    /// Shows the field's control, as wide as the room left. `element` is its id for scenarios.
    pub fn control(
        &mut self,
        ui: &mut Ui,
        field: &Field,
        value: &Value,
        element: &str,
        locale: &Locale,
    ) -> (Response, Option<Edit>) {
        let (response, edit) = match &field.kind {
            Kind::Switch => {
                let mut on = value == true;
                let response = kit::checkbox(ui, &mut on, &value.to_string());
                let edit = response.changed().then(|| Edit::Set(Ok(on.into())));
                (response, edit)
            }
            Kind::Choice(choices) => self.choice(ui, field, choices, value, locale),
            _ => self.text(ui, field, value, locale),
        };
        kit::describe(&response, |node| {
            node.set_label(field.name());
            node.set_description(field.docs.as_str());
            node.set_author_id(element);
        });
        (response, edit)
    }

    /// Shows the list of an open choice. It goes under the control, at the panel's full width.
    pub fn list(
        &mut self,
        ui: &mut Ui,
        field: &Field,
        value: &Value,
        locale: &Locale,
    ) -> Option<Edit> {
        let Kind::Choice(choices) = &field.kind else {
            return None;
        };
        let (_, button) = self
            .open
            .as_ref()
            .filter(|(path, _)| *path == field.dotted())?;
        let mut chosen = None;
        kit::card(ui, |ui| {
            kit::group(ui, Role::Menu, field.name(), |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                for (choice, docs) in choices {
                    let name = choice_name(choice, locale);
                    let item = ui.add(MenuItem::radio(&name, choice == value).stay_open());
                    kit::describe(&item, |node| node.set_description(docs.as_str()));
                    if item.clicked() {
                        chosen = Some(choice.clone());
                    }
                    if !docs.is_empty() {
                        item.on_hover_text(docs);
                    }
                }
            });
        });
        if chosen.is_some() || ui.input(|input| input.key_pressed(Key::Escape)) {
            focus::request(ui, *button);
            self.open = None;
        }
        chosen.map(|value| Edit::Set(Ok(value)))
    }

    /// Goes back to showing the value in force.
    pub fn forget_draft(&mut self) {
        self.draft = None;
    }

    fn choice(
        &mut self,
        ui: &mut Ui,
        field: &Field,
        choices: &[(Value, String)],
        value: &Value,
        locale: &Locale,
    ) -> (Response, Option<Edit>) {
        let name = choice_name(value, locale);
        let response = ui.add(Button::new(&name).with_icon(Icon::Expanded));
        let mut open = self
            .open
            .as_ref()
            .is_some_and(|(path, _)| *path == field.dotted());
        if response.clicked() {
            open = !open;
            self.open = open.then(|| (field.dotted(), response.id));
        }
        kit::describe(&response, |node| {
            node.set_role(Role::ComboBox);
            node.set_value(name.as_str());
            node.set_has_popup(HasPopup::Menu);
            node.set_expanded(open);
        });
        let mut edit = None;
        if !open && response.has_focus() {
            let now = choices
                .iter()
                .position(|(choice, _)| choice == value)
                .unwrap_or(0);
            let next = now
                .saturating_add_signed(-arrow_steps(ui))
                .min(choices.len() - 1);
            edit = (next != now).then(|| Edit::Set(Ok(choices[next].0.clone())));
        }
        (response, edit)
    }

    fn text(
        &mut self,
        ui: &mut Ui,
        field: &Field,
        value: &Value,
        locale: &Locale,
    ) -> (Response, Option<Edit>) {
        let path = field.dotted();
        let draft = self.draft.as_ref().filter(|(drafted, _)| *drafted == path);
        let drafted = draft.is_some();
        let mut text = draft.map_or_else(|| write(field, value, locale), |(_, text)| text.clone());
        let response = kit::text_field(ui, &mut text, field.name());
        if text.is_empty() && field.optional {
            let unset = locale.text("options-unset");
            kit::describe(&response, |node| node.set_placeholder(unset.as_str()));
            let (font, room) = (
                egui::FontId::proportional(12.0),
                response.rect.shrink2(egui::vec2(6.0, 0.0)),
            );
            let hint = kit::galley(ui, &unset, font, f32::INFINITY);
            if hint.size().x <= room.width() && !response.has_focus() {
                kit::paint_text(ui, room, hint, ui.visuals().weak_text_color());
            }
        }
        if response.changed() {
            self.draft = Some((path, text.clone()));
        }
        let pressed = |key| ui.input(|input| input.key_pressed(key));
        let left = response.lost_focus();
        if left && (pressed(Key::Enter) || pressed(Key::Escape)) {
            focus::request(ui, response.id);
        }
        let is_number = matches!(field.kind, Kind::Number);
        if is_number && response.gained_focus() && pressed(Key::Tab) {
            select_all(ui, response.id, &text);
        }
        let steps = if is_number && response.has_focus() {
            arrow_steps(ui)
        } else {
            0
        };
        let edit = if left && pressed(Key::Escape) {
            drafted.then_some(Edit::Abandon)
        } else if steps != 0 {
            Some(Edit::Set(
                read(field, &text, locale).map(|from| stepped(&from, steps)),
            ))
        } else if left && (drafted || response.changed()) {
            Some(Edit::Set(read(field, &text, locale)))
        } else if response.changed() && matches!(field.kind, Kind::Text) {
            // A number waits for Enter: on the way to a maximum of 50, 5 would clamp the value.
            read(field, &text, locale).ok().map(Edit::Preview)
        } else {
            None
        };
        (response, edit)
    }
}

/// So that typing replaces a number that was reached by Tab.
fn select_all(ui: &Ui, id: egui::Id, text: &str) {
    let mut state = TextEdit::load_state(ui, id).unwrap_or_default();
    let all = CCursorRange::two(CCursor::new(0), CCursor::new(text.chars().count()));
    state.cursor.set_char_range(Some(all));
    state.store(ui, id);
}

/// Takes this frame's Up and Down keys, and counts them upwards.
fn arrow_steps(ui: &Ui) -> isize {
    let count = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
    let (up, down) = (count(Key::ArrowUp), count(Key::ArrowDown));
    if up + down > 0 {
        focus::stay(ui);
    }
    up as isize - down as isize
}

fn choice_name(value: &Value, locale: &Locale) -> String {
    match value {
        Value::Null => locale.text("options-unset").to_string(),
        Value::String(name) => name.clone(),
        other => other.to_string(),
    }
}

/// A number in ASCII, with no exponent and no `.0`.
fn digits(value: &Value) -> String {
    match value.as_f64() {
        Some(number) if value.is_f64() => number.to_string(),
        _ => value.to_string(),
    }
}

fn write(field: &Field, value: &Value, locale: &Locale) -> String {
    match (&field.kind, value) {
        (_, Value::Null) => String::new(),
        (Kind::Text, Value::String(text)) => text.clone(),
        (Kind::Number, Value::Number(_)) => locale.entry(&digits(value)),
        _ => inline_toml(value),
    }
}

fn read(field: &Field, text: &str, locale: &Locale) -> Result<Value, Error> {
    match field.kind {
        _ if field.optional && text.is_empty() => Ok(Value::Null),
        Kind::Text => Ok(text.into()),
        Kind::Number => {
            let number = locale.parse_number(text);
            let number = number.map_err(|error| Error::new(error.phrase(locale).to_string()))?;
            let whole = number.to_string().parse::<i64>().map(Value::from).ok();
            let whole = whole.or(number.to_string().parse::<u64>().map(Value::from).ok());
            Ok(whole.unwrap_or(number.to_f64().into()))
        }
        _ => {
            let value = text.trim().parse::<toml::Value>();
            let value = value.map_err(|error| Error::new(error.message()))?;
            serde_json::to_value(value).map_err(|error| Error::new(error.to_string()))
        }
    }
}

/// `value` moved by units of its last digit.
fn stepped(value: &Value, steps: isize) -> Value {
    let places = digits(value)
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len());
    if places == 0 && !value.is_f64() && value.as_u64().is_none_or(|n| i64::try_from(n).is_ok()) {
        return value
            .as_i64()
            .unwrap_or(0)
            .saturating_add(steps as i64)
            .into();
    }
    let places = places.min(15) as u8;
    let moved = value.as_f64().unwrap_or(0.0) + steps as f64 / 10_f64.powi(places.into());
    crate::Number::fixed(moved, places).to_f64().into()
}
