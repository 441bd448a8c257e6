//! The dialog in which a path is typed.

use std::path::{Path, PathBuf};

use egui::{Context, Key, Ui};

use super::{Answer, Errand, Question};
use crate::{
    Locale,
    workbench::{
        focus,
        kit::{self, Button, Tone},
        modal,
    },
};

pub(super) struct PathField {
    question: Question,
    text: String,
    pub(super) is_new: bool,
    /// The id of the message that says why the last answer was not taken.
    objection: Option<&'static str>,
}

const EXISTS: &str = "workbench-path-exists";

impl PathField {
    pub(super) fn new(question: Question, suggestion: &Path) -> Self {
        Self {
            question,
            text: suggestion.display().to_string(),
            is_new: true,
            objection: None,
        }
    }

    /// Gives the field back unless it has closed.
    pub(super) fn show(
        mut self,
        context: &Context,
        locale: &Locale,
        has_desktop: bool,
    ) -> (Option<Self>, Option<Answer>) {
        let title = self.question.title.clone();
        let (pressed, is_dismissed) =
            modal::show(context, "path", &title, 460.0, |ui| self.form(ui, locale));
        if is_dismissed || pressed == Some(false) {
            return (None, Some(Answer::Cancelled));
        } else if pressed.is_none() {
            return (Some(self), None);
        }
        let path = self.path();
        // A file is replaced when the user insists.
        let insists = |&objection: &&str| objection == EXISTS && self.objection == Some(EXISTS);
        match self
            .object_to(&path, has_desktop)
            .filter(|objection| !insists(objection))
        {
            None => (None, Some(Answer::Chosen(self.question.errand, path))),
            Some(objection) => {
                self.objection = Some(objection);
                (Some(self), Some(Answer::Objected(locale.text(objection))))
            }
        }
    }

    /// Gives `Some(true)` when the path is accepted, and `Some(false)` on Cancel.
    fn form(&mut self, ui: &mut Ui, locale: &Locale) -> Option<bool> {
        let label = locale.text("workbench-path-label");
        kit::note(ui, &locale.text("workbench-path-help"));
        let field = kit::text_field(ui, &mut self.text, &label);
        kit::tag(&field, "workbench.path");
        if !ui.is_sizing_pass() && std::mem::take(&mut self.is_new) {
            focus::request(ui, field.id);
        }
        if field.changed() {
            self.objection = None;
        }
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if entered {
            focus::request(ui, field.id);
        }
        if let Some(objection) = self.objection {
            ui.colored_label(
                Tone::Warning.color(ui.visuals()),
                locale.text(objection).to_string(),
            );
        }
        let action = locale.text(match self.question.errand {
            Errand::Save { .. } if self.objection == Some(EXISTS) => "workbench-path-replace",
            Errand::Save { .. } => "workbench-path-save",
            _ => "workbench-path-open",
        });
        ui.add_space(4.0);
        kit::wrapped_row(ui, |ui| {
            let accepted = ui.add(Button::new(&action).primary()).clicked() || entered;
            let cancelled = kit::button(ui, &locale.text("workbench-cancel")).clicked();
            (accepted || cancelled).then_some(accepted)
        })
    }

    fn path(&self) -> PathBuf {
        let text = self.text.trim();
        match text.strip_prefix("~/").zip(dirs::home_dir()) {
            Some((rest, home)) => home.join(rest),
            None => text.into(),
        }
    }

    fn object_to(&self, path: &Path, has_desktop: bool) -> Option<&'static str> {
        let climbs = path
            .components()
            .any(|part| part == std::path::Component::ParentDir);
        match self.question.errand {
            _ if !has_desktop && (climbs || !path.starts_with(std::env::temp_dir())) => {
                Some("workbench-path-not-temporary")
            }
            Errand::OpenLocales => (!path.is_dir()).then_some("workbench-path-no-folder"),
            _ if path.is_dir() || path.file_name().is_none() => Some("workbench-path-no-name"),
            Errand::Save { .. } => path.exists().then_some(EXISTS),
            _ => (!path.exists()).then_some("workbench-path-no-file"),
        }
    }
}
