//! The story's elements with their live values, to read, edit and reset.

use egui::{FontId, Key, Label, RichText, Role, Ui};
use serde_json::{Map, Value};

use super::{
    bench::Bench,
    focus,
    kit::{self, Button, Icon, Tone},
};
use crate::{
    Error, StateScope, StoryState,
    components::elements::{ElementRecord, FieldRecord, Purpose},
    story::{Setup, json::parse_json},
};

/// A value whose JSON has more bytes than this is shown in part, and edited in a saved file.
const LONGEST_EDIT: usize = 400;

#[derive(Default)]
pub(super) struct StatePanel {
    only_changed: bool,
    initial: Option<Initial>,
    /// The path of the field that is being typed in, and its text so far.
    draft: Option<(String, String)>,
    /// The path of the field whose new value was refused, and why.
    refusal: Option<(String, Error)>,
}

/// The fields of a story that has just started, which are too dear to work out each frame.
struct Initial {
    story: String,
    setup: Setup,
    fields: Map<String, Value>,
}

impl StatePanel {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let locale = bench.locale().clone();
        self.toolbar(ui, bench);
        let elements = match bench.stage.visit(&locale, Purpose::Read) {
            Ok(elements) => elements,
            Err(error) => return drop(kit::code(ui, &error.to_string())),
        };
        self.learn_initial(bench);
        let listed: Vec<_> = (elements.iter())
            .filter(|element| {
                !self.only_changed
                    || element
                        .fields
                        .iter()
                        .any(|field| self.was(element, field).is_some())
            })
            .collect();
        if listed.is_empty() {
            let id = if elements.is_empty() {
                "workbench-state-none"
            } else {
                "workbench-state-unchanged"
            };
            return kit::empty(ui, &locale.text(id));
        }
        kit::scroll(ui, "state", |ui| {
            for element in listed {
                let card = ui.push_id(&element.id, |ui| {
                    kit::card(ui, |ui| {
                        kit::group(ui, Role::Group, &element.id, |ui| {
                            self.element(ui, bench, element)
                        })
                    })
                });
                if card.response.contains_pointer()
                    && let Some(rect) = bench
                        .tree
                        .find(&element.id)
                        .ok()
                        .and_then(crate::TreeNode::rect)
                {
                    bench.outline(rect);
                }
            }
        });
    }

    fn toolbar(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let start = |ui: &mut Ui, bench: &mut Bench| {
            let only = kit::checkbox(
                ui,
                &mut self.only_changed,
                &bench.text("workbench-state-only-changed"),
            );
            kit::tag(&only, "workbench.state.only-changed");
        };
        let (mut copies, mut resets) = (false, false);
        kit::ends(ui, 2.0 * kit::TARGET + 4.0, bench, start, |ui, bench| {
            copies =
                kit::icon_button(ui, Icon::Copy, &bench.text("workbench-state-copy")).clicked();
            resets = kit::icon_button(ui, Icon::Reset, &bench.text("workbench-state-reset-all"))
                .clicked();
        });
        let locale = bench.locale().clone();
        let scope = if self.only_changed {
            StateScope::Changed
        } else {
            StateScope::Whole
        };
        let outcome = if copies {
            bench
                .stage
                .state(ui, &locale, scope)
                .map(|state| bench.copy(ui, state.to_json()))
        } else if resets {
            self.refusal = None;
            bench
                .stage
                .reset(&locale)
                .map(|()| bench.notify(locale.text("workbench-was-reset")))
        } else {
            Ok(())
        };
        if let Err(error) = outcome {
            bench.complain(locale.text("workbench-failed"), &error);
        }
    }

    fn learn_initial(&mut self, bench: &Bench) {
        let (story, setup) = (bench.stage.info().id(), bench.stage.setup());
        let is_known = self.initial.as_ref().is_some_and(|known| {
            let old = &known.setup;
            known.story == story
                && (old.theme, old.seed, &old.options) == (setup.theme, setup.seed, &setup.options)
        });
        if !is_known {
            let fields = bench
                .stage
                .initial_fields(bench.locale())
                .unwrap_or_default();
            self.initial = Some(Initial {
                story: story.to_owned(),
                setup: setup.clone(),
                fields,
            });
            self.refusal = None;
        }
    }

    /// The value that a field started with, if it has changed since.
    fn was(&self, element: &ElementRecord, field: &FieldRecord) -> Option<&Value> {
        let initial = self
            .initial
            .as_ref()?
            .fields
            .get(&element.id)?
            .get(field.name)?;
        (*initial != field.value).then_some(initial)
    }

    fn element(&mut self, ui: &mut Ui, bench: &mut Bench, element: &ElementRecord) {
        ui.spacing_mut().item_spacing.y = 3.0;
        kit::wrapped_row(ui, |ui| {
            kit::words(ui, &element.id, kit::bold(12.0), Tone::Plain);
            kit::badge(ui, element.type_name, Tone::Weak);
        });
        kit::note(ui, element.docs);
        for field in &element.fields {
            let was = self.was(element, field).cloned();
            if was.is_some() || !self.only_changed {
                ui.push_id(field.name, |ui| {
                    self.field(ui, bench, &element.id, field, was)
                });
            }
        }
    }

    fn field(
        &mut self,
        ui: &mut Ui,
        bench: &mut Bench,
        element: &str,
        field: &FieldRecord,
        was: Option<Value>,
    ) {
        let path = format!("{element}.{}", field.name);
        let json = field.value.to_string();
        let is_editable = !field.read_only && json.len() <= LONGEST_EDIT;
        ui.separator();
        ui.spacing_mut().interact_size.y = 18.0;
        kit::wrapped_row(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            kit::words(ui, field.name, FontId::monospace(12.0), Tone::Plain)
                .on_hover_text(field.docs);
            if !is_editable {
                let cut = json.floor_char_boundary(LONGEST_EDIT / 2);
                let ellipsis = if cut < json.len() { "…" } else { "" };
                kit::words(
                    ui,
                    &format!("{}{ellipsis}", &json[..cut]),
                    kit::bold(12.0),
                    Tone::Plain,
                );
            }
            if field.read_only {
                kit::badge(ui, &bench.text("workbench-state-read-only"), Tone::Weak);
            } else if was.is_some() {
                kit::badge(ui, &bench.text("workbench-state-changed"), Tone::Warning);
            }
        });
        if !is_editable && was.is_none() {
            return;
        }
        ui.spacing_mut().interact_size.y = kit::TARGET;
        let mut wanted = None;
        let start = |ui: &mut Ui, wanted: &mut Option<_>| {
            if is_editable {
                *wanted = self.editor(ui, &path, field);
            }
        };
        kit::ends(ui, kit::TARGET, &mut wanted, start, |ui, wanted| {
            let Some(was) = was else { return };
            let name = bench.format(
                "workbench-state-reset-field",
                &[("field", field.name.into())],
            );
            let reset = ui.add(Button::icon(Icon::Reset, &name));
            kit::tag(&reset, &format!("workbench.state.reset.{path}"));
            if reset.clicked() {
                *wanted = Some(Ok(was));
            }
        });
        if let Some(wanted) = wanted {
            let state = wanted.map(|value| {
                StoryState::new(bench.stage.info().id()).with_field(element, field.name, value)
            });
            self.refusal = state
                .and_then(|state| bench.restore(&state))
                .err()
                .map(|error| (path.clone(), error));
            if let Some((_, error)) = &self.refusal {
                let arguments = [
                    ("field", field.name.into()),
                    ("reason", error.message().into()),
                ];
                bench.announce(
                    bench.format("workbench-state-refused", &arguments),
                    Tone::Bad,
                );
            }
        }
        if let Some((_, error)) = self
            .refusal
            .as_ref()
            .filter(|(refused, _)| *refused == path)
        {
            let text = RichText::new(error.message())
                .size(12.0)
                .color(Tone::Bad.color(ui.visuals()));
            kit::tag(
                &ui.add(Label::new(text).wrap()),
                &format!("workbench.state.refusal.{path}"),
            );
        }
    }

    /// A check box, or a field that holds a string as it is and anything else as JSON.
    fn editor(
        &mut self,
        ui: &mut Ui,
        path: &str,
        field: &FieldRecord,
    ) -> Option<Result<Value, Error>> {
        let finish = |response: &egui::Response| {
            kit::describe(response, |node| {
                node.set_label(field.name);
                node.set_description(field.docs);
                node.set_author_id(format!("workbench.state.{path}"));
            });
        };
        if let Value::Bool(mut on) = field.value {
            let response = kit::checkbox(ui, &mut on, &field.value.to_string());
            finish(&response);
            return response.changed().then_some(Ok(on.into()));
        }
        let live = field
            .value
            .as_str()
            .map_or_else(|| field.value.to_string(), str::to_owned);
        let draft = self.draft.take_if(|(drafted, _)| drafted == path);
        let was_edited = draft.is_some();
        let mut text = draft.map_or(live, |(_, text)| text);
        let response = kit::text_field(ui, &mut text, field.name);
        finish(&response);
        let is_edited = was_edited || response.changed();
        let pressed = |key| ui.input(|input| input.key_pressed(key));
        if response.lost_focus() && pressed(Key::Enter) {
            focus::request(ui, response.id);
        }
        if ui.memory(|memory| memory.has_focus(response.id)) {
            if is_edited {
                self.draft = Some((path.to_owned(), text));
            }
            None
        } else if !is_edited || pressed(Key::Escape) {
            None
        } else if field.value.is_string() {
            Some(Ok(text.into()))
        } else {
            // An empty optional field may be meant to hold a string.
            Some(parse_json(&text).or_else(|error| {
                if field.value.is_null() {
                    Ok(text.into())
                } else {
                    Err(error)
                }
            }))
        }
    }
}
