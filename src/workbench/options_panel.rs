//! The story's options, as a tree of editors made from their JSON Schema.

mod editor;
mod field;

use std::collections::HashSet;

use egui::{FontId, Label, RichText, Role, Ui};
use serde_json::{Map, Value};

use super::bench::Bench;
use super::focus;
use super::kit::{self, Button, Icon, Tone};
use crate::testing::toml_text::to_toml;
use crate::{Error, Theme};
use editor::{Edit, Editors};
use field::{Field, Kind, put};

type Layer = Map<String, Value>;

const INDENT: f32 = 10.0;
/// The share of a row that its control takes.
const CONTROL_SHARE: f32 = 0.42;

#[derive(Default)]
pub(super) struct OptionsPanel {
    /// The story that `root` describes.
    story: String,
    root: Option<Field>,
    /// The theme and the user's layer, and the options that they give.
    resolved: Option<(Theme, Layer, Layer)>,
    rows: Rows,
}

/// What the user has opened, searched for and half typed.
#[derive(Default)]
struct Rows {
    search: String,
    open_groups: HashSet<String>,
    editors: Editors,
    /// The path of the field whose new value was refused, and why.
    refusal: Option<(String, String)>,
}

impl OptionsPanel {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        if self.story != bench.stage.info().id() {
            *self = Self {
                story: bench.stage.info().id().to_owned(),
                root: Some(Field::root(&bench.stage.options_schema())),
                ..Self::default()
            };
        }
        if let Err(error) = self.resolve(bench) {
            return drop(kit::code(ui, &error.to_string()));
        }
        let fields = match self.root.as_ref().map(|root| &root.kind) {
            Some(Kind::Group(fields)) => &fields[..],
            _ => &[],
        };
        let Some((_, _, options)) = self.resolved.as_ref().filter(|_| !fields.is_empty()) else {
            return kit::empty(ui, &bench.text("options-none"));
        };
        let rows = &mut self.rows;
        rows.toolbar(ui, bench, options);
        kit::scroll(ui, "options", |ui| {
            let search = rows.search.trim().to_lowercase();
            if search.is_empty() {
                rows.presets(ui, bench);
            } else if !fields.iter().any(|field| field.mentions(&search)) {
                kit::empty(ui, &bench.text("options-no-match"));
            }
            rows.fields(ui, bench, fields, options, &search);
        });
    }

    /// Works out the options in force, when the theme or the user's layer has changed.
    fn resolve(&mut self, bench: &Bench) -> Result<(), Error> {
        let setup = bench.stage.setup();
        let current = |(theme, layer, _): &(Theme, Layer, Layer)| {
            *theme == setup.theme && *layer == setup.options
        };
        if !self.resolved.as_ref().is_some_and(current) {
            let options = bench.stage.options()?.as_object().cloned();
            self.resolved = Some((
                setup.theme,
                setup.options.clone(),
                options.unwrap_or_default(),
            ));
        }
        Ok(())
    }
}

impl Rows {
    fn toolbar(&mut self, ui: &mut Ui, bench: &mut Bench, options: &Layer) {
        let layer = bench.stage.setup().options.clone();
        let search = |ui: &mut Ui, bench: &mut Bench| {
            let field = kit::search_field(ui, &mut self.search, &bench.text("options-search"));
            kit::tag(&field, "workbench.options.search");
        };
        let mut resets = false;
        kit::ends(ui, 2.0 * kit::TARGET + 4.0, bench, search, |ui, bench| {
            // With nothing changed, the whole set is the more useful thing to start a file from.
            let (name, copied) = match layer.is_empty() {
                true => ("options-copy-all", options),
                false => ("options-copy-changes", &layer),
            };
            let copy = kit::icon_button(ui, Icon::Copy, &bench.text(name));
            kit::tag(&copy, "workbench.options.copy");
            if copy.clicked() {
                bench.copy(ui, to_toml(&copied.clone().into()));
            }
            let reset = kit::icon_button(ui, Icon::Reset, &bench.text("options-reset-all"));
            kit::tag(&reset, "workbench.options.reset");
            resets = reset.clicked();
        });
        if resets {
            self.replace_layer(ui, bench, Layer::new(), bench.text("options-were-reset"));
        }
    }

    fn presets(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let presets = bench.stage.info().presets.clone();
        if presets.is_empty() {
            return;
        }
        let title = bench.text("options-presets");
        kit::heading(ui, &title);
        let mut chosen = None;
        kit::group(ui, Role::Group, &title, |ui| {
            kit::wrapped_row(ui, |ui| {
                for (name, preset) in &presets {
                    let layer = preset.as_object().cloned().unwrap_or_default();
                    let in_use = layer == bench.stage.setup().options;
                    let button = ui.add(Button::new(name).pressed(in_use));
                    kit::tag(&button, &format!("workbench.options.preset.{name}"));
                    if button.clicked() && in_use {
                        chosen = Some((Layer::new(), bench.text("options-were-reset")));
                    } else if button.clicked() {
                        let name = [("name", name.as_str().into())];
                        chosen = Some((layer, bench.format("options-preset-applied", &name)));
                    }
                }
            });
        });
        if let Some((layer, news)) = chosen {
            self.replace_layer(ui, bench, layer, news);
        }
        ui.separator();
    }

    fn replace_layer(&mut self, ui: &Ui, bench: &mut Bench, layer: Layer, news: crate::Phrase) {
        self.editors.forget_draft();
        self.refusal = None;
        match bench.stage.set_options(layer) {
            Ok(()) => bench.notify(news),
            Err(error) => bench.complain(bench.text("workbench-failed"), &error),
        }
        ui.request_repaint();
    }

    fn fields(
        &mut self,
        ui: &mut Ui,
        bench: &mut Bench,
        fields: &[Field],
        options: &Layer,
        search: &str,
    ) {
        let wanted = fields
            .iter()
            .filter(|field| search.is_empty() || field.mentions(search));
        for field in wanted {
            // By path and not by place, so that focus stays put as rows come and go.
            let scope = egui::Id::unique(("workbench.options", &field.path));
            ui.scope_builder(egui::UiBuilder::new().scope_id(scope), |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                match &field.kind {
                    Kind::Group(inner) => self.group(ui, bench, field, inner, options, search),
                    _ => self.leaf(
                        ui,
                        bench,
                        field,
                        field.find(options).unwrap_or(&Value::Null),
                    ),
                }
                ui.add_space(4.0);
            });
        }
    }

    fn group(
        &mut self,
        ui: &mut Ui,
        bench: &mut Bench,
        group: &Field,
        fields: &[Field],
        options: &Layer,
        search: &str,
    ) {
        let path = group.dotted();
        let mut open = !search.is_empty() || self.open_groups.contains(&path);
        let mut header = None;
        let start = |ui: &mut Ui, header: &mut Option<_>| {
            let response = kit::disclosure(ui, &mut open, group.name());
            kit::tag(&response, &element(group));
            kit::describe(&response, |node| node.set_description(group.docs.as_str()));
            *header = Some(response);
        };
        kit::ends(ui, kit::TARGET, &mut header, start, |ui, header| {
            if let Some(header) = header {
                self.reset_button(ui, bench, group, header.id);
            }
        });
        if header.is_some_and(|header| header.changed()) && !self.open_groups.remove(&path) {
            self.open_groups.insert(path);
        }
        if open {
            let inside = kit::indented(ui, INDENT, |ui| {
                docs(ui, group);
                ui.add_space(4.0);
                let show = |ui: &mut Ui| self.fields(ui, bench, fields, options, search);
                kit::group(ui, Role::Group, &group.dotted(), show);
                ui.min_rect()
            });
            let x = kit::from_start(ui, inside, -INDENT / 2.0 - 1.0, 0.0).left();
            ui.painter().vline(
                x,
                inside.y_range(),
                ui.visuals().widgets.noninteractive.bg_stroke,
            );
        }
        self.show_refusal(ui, group);
    }

    fn leaf(&mut self, ui: &mut Ui, bench: &mut Bench, field: &Field, value: &Value) {
        let locale = bench.locale().clone();
        let changed = field.find(&bench.stage.setup().options).is_some();
        let name = |ui: &mut Ui| {
            let tone = if changed { Tone::Accent } else { Tone::Plain };
            kit::row(ui, |ui| {
                kit::words(ui, field.name(), FontId::monospace(12.0), tone)
            });
        };
        let mut edit = None;
        let mut control = |ui: &mut Ui, rows: &mut Self| {
            let mut id = ui.unique_id();
            let start = |ui: &mut Ui, (rows, id): &mut (&mut Self, &mut egui::Id)| {
                let (response, made) =
                    rows.editors
                        .control(ui, field, value, &element(field), &locale);
                if let Some(reason) = rows.refusal_of(field) {
                    kit::describe(&response, |node| {
                        node.set_invalid(egui::accesskit::Invalid::True);
                        node.set_description(reason);
                    });
                }
                (**id, edit) = (response.id, made);
            };
            kit::ends(
                ui,
                kit::TARGET,
                &mut (rows, &mut id),
                start,
                |ui, (rows, id)| {
                    rows.reset_button(ui, bench, field, **id);
                },
            );
        };
        let width = ui.available_width() * CONTROL_SHARE + kit::TARGET;
        if is_wide(ui, field, width) {
            name(ui);
            control(ui, self);
        } else {
            kit::ends(
                ui,
                width,
                self,
                |ui, _| name(ui),
                |ui, rows| {
                    kit::column(ui, |ui| control(ui, rows));
                },
            );
        }
        let edit = self.editors.list(ui, field, value, &locale).or(edit);
        if let Some(edit) = edit {
            self.apply(ui, bench, field, edit);
        }
        self.show_refusal(ui, field);
        docs(ui, field);
    }

    /// Shown beside what the user has changed. Focus then goes to `control`, as the button goes.
    fn reset_button(&mut self, ui: &mut Ui, bench: &mut Bench, field: &Field, control: egui::Id) {
        if field.find(&bench.stage.setup().options).is_none() {
            return;
        }
        let name = [("field", field.dotted().into())];
        let button = kit::icon_button(ui, Icon::Reset, &bench.format("options-reset-field", &name));
        kit::tag(
            &button,
            &format!("workbench.options.reset.{}", field.dotted()),
        );
        if button.clicked() {
            self.editors.forget_draft();
            if self.set(ui, bench, field, Ok(None), true) {
                focus::request(ui, control);
            }
        }
    }

    fn apply(&mut self, ui: &Ui, bench: &mut Bench, field: &Field, edit: Edit) {
        let themed =
            |(_, layer): &(Theme, Value)| layer.as_object().and_then(|l| field.find(l)).is_some();
        let themed = bench.stage.info().theme_options.iter().any(themed);
        // Going back to the default by hand leaves no change behind.
        let change = |value: Value| match &field.default {
            Some(default) if !themed && same(default, &value) => None,
            _ => Some(value),
        };
        match edit {
            Edit::Set(value) => {
                if self.set(ui, bench, field, value.map(change), true) {
                    self.editors.forget_draft();
                }
            }
            Edit::Preview(value) => drop(self.set(ui, bench, field, Ok(change(value)), false)),
            Edit::Abandon => {
                self.editors.forget_draft();
                self.refusal = None;
            }
        }
    }

    /// Changes one path of the user's layer, and tells whether the story took it.
    fn set(
        &mut self,
        ui: &Ui,
        bench: &mut Bench,
        field: &Field,
        value: Result<Option<Value>, Error>,
        announce: bool,
    ) -> bool {
        ui.request_repaint();
        let outcome = value.and_then(|value| {
            let mut layer = bench.stage.setup().options.clone();
            put(&mut layer, &field.path, value);
            bench.stage.set_options(layer)
        });
        let Err(error) = outcome else {
            self.refusal = None;
            return true;
        };
        let path = field.dotted();
        let reason = match error.path() == path {
            true => error.message().to_owned(),
            false => error.to_string(),
        };
        if announce {
            let arguments = [
                ("field", path.as_str().into()),
                ("reason", reason.as_str().into()),
            ];
            bench.announce(bench.format("options-refused", &arguments), Tone::Bad);
        }
        self.refusal = Some((path, reason));
        false
    }

    fn refusal_of(&self, field: &Field) -> Option<&str> {
        let (path, reason) = self.refusal.as_ref()?;
        (*path == field.dotted()).then_some(reason)
    }

    fn show_refusal(&self, ui: &mut Ui, field: &Field) {
        if let Some(reason) = self.refusal_of(field) {
            let text = RichText::new(reason)
                .size(12.0)
                .color(Tone::Bad.color(ui.visuals()));
            kit::tag(
                &ui.add(Label::new(text).wrap()),
                &format!("workbench.options.refusal.{}", field.dotted()),
            );
        }
    }
}

fn element(field: &Field) -> String {
    format!("workbench.options.field.{}", field.dotted())
}

fn docs(ui: &mut Ui, field: &Field) {
    if !field.docs.is_empty() {
        kit::note(ui, &field.docs);
    }
}

/// Whether a field needs a line of its own for its control, and not just `control_width`.
fn is_wide(ui: &Ui, field: &Field, control_width: f32) -> bool {
    let name = kit::galley(ui, field.name(), FontId::monospace(12.0), f32::INFINITY);
    let room = control_width - kit::TARGET - ui.spacing().item_spacing.x;
    let too_long = |(value, _): &(Value, String)| {
        let button = Button::new(value.as_str().unwrap_or_default());
        button.with_icon(Icon::Expanded).width(ui) > room
    };
    name.size().x > ui.available_width() - control_width - ui.spacing().item_spacing.x - 2.0
        || match &field.kind {
            Kind::Text | Kind::Toml => true,
            Kind::Choice(choices) => choices.iter().any(too_long),
            _ => false,
        }
}

/// Equality in which 5 is 5.0.
fn same(a: &Value, b: &Value) -> bool {
    a == b || (a.is_f64() || b.is_f64()) && a.as_f64() == b.as_f64()
}
