//! What every panel and menu is lent.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    time::Duration,
};

use egui::Rect;

use super::{
    dialogs::{Dialogs, Errand},
    kit::Tone,
    settings::Settings,
};
use crate::{
    Aloud, Error, Languages, LintFinding, Locale, MessageArg, Phrase, Priority, Stories,
    StoryState, Theme, Tree, Utterance,
    story::{Setup, Stage},
};

/// The events that a story keeps while another is on show.
const PARKED_EVENTS: usize = 50;

/// The source, in the log, of what the window says about itself.
pub(super) const SOURCE: &str = "workbench";

/// The live story, with the speech, language and services around it.
pub(super) struct Bench {
    /// Locale and speech. The window remembers the speech settings by itself.
    pub(super) aloud: Aloud,
    /// The story on show.
    pub(super) stage: Stage,
    /// The story's accessibility tree in the last frame, in window coordinates.
    pub(super) tree: Tree,
    pub(super) stories: Stories,
    /// The translations in use, with those of the open locales folder.
    pub(super) languages: Languages,
    /// The open locales folder.
    pub(super) locales_dir: Option<PathBuf>,
    /// What is wrong with its files, whose last good text is still in use.
    pub(super) locales_errors: Vec<Error>,
    /// What the lint finds in its files.
    pub(super) locales_findings: Vec<LintFinding>,
    pub(super) settings: Settings,
    pub(super) dialogs: Dialogs,
    /// The latest news, for the status bar.
    pub(super) notice: Option<Notice>,
    /// A problem that stays on show until it is dismissed.
    pub(super) alert: Option<Alert>,
    pub(super) outline: Option<Rect>,
    theme: Theme,
    /// Stories that have been on show, as they were left.
    parked: HashMap<String, Stage>,
}

pub(super) struct Notice {
    pub(super) text: Phrase,
    pub(super) tone: Tone,
    pub(super) at: Duration,
}

pub(super) struct Alert {
    pub(super) text: Phrase,
    pub(super) details: String,
    pub(super) tone: Tone,
}

impl Bench {
    pub(super) fn new(
        aloud: Aloud,
        mut stage: Stage,
        stories: Stories,
        settings: Settings,
        dialogs: Dialogs,
    ) -> Self {
        stage.events();
        Self {
            aloud,
            theme: stage.setup().theme,
            stage,
            tree: Tree::default(),
            languages: stories.languages().clone(),
            stories,
            locales_dir: None,
            locales_errors: Vec::new(),
            locales_findings: Vec::new(),
            settings,
            dialogs,
            notice: None,
            alert: None,
            outline: None,
            parked: HashMap::new(),
        }
    }

    /// The window's locale. It is cheap to clone, which frees the bench for other borrows.
    pub(super) fn locale(&self) -> &Locale {
        self.aloud.locale()
    }

    /// The message `id` in the window's locale.
    pub(super) fn text(&self, id: &str) -> Phrase {
        self.locale().text(id)
    }

    /// The message `id` with arguments.
    pub(super) fn format(&self, id: &str, args: &[(&str, MessageArg)]) -> Phrase {
        self.locale().format(id, args)
    }

    /// Shows news in the status bar, and says it.
    pub(super) fn notify(&mut self, text: Phrase) {
        self.announce(text, Tone::Good);
    }

    /// Says that something went wrong, and shows it with the diagnostic until it is dismissed.
    pub(super) fn complain(&mut self, text: Phrase, error: &Error) {
        self.alert = Some(Alert {
            text: text.clone(),
            details: error.to_string(),
            tone: Tone::Bad,
        });
        self.announce(text, Tone::Bad);
    }

    /// Shows `text` in the status bar, and says it. Good and bad news is heard to its end, though
    /// focus goes back to a story that speaks; anything else gives way to the story.
    pub(super) fn announce(&mut self, text: Phrase, tone: Tone) {
        let priority = match tone {
            Tone::Bad => Priority::HIGH,
            Tone::Good => Priority::MEDIUM,
            _ => Priority::LOW,
        };
        let utterance = Utterance::new("workbench.notice", &text)
            .with_source(SOURCE)
            .with_stable_delay(Duration::ZERO)
            .with_priority(priority)
            .with_assertive(tone == Tone::Bad);
        self.aloud.say(utterance);
        self.notice = Some(Notice {
            text,
            tone,
            at: self.aloud.now(),
        });
    }

    /// Puts `text` on the clipboard, and says so.
    pub(super) fn copy(&mut self, context: &egui::Context, text: String) {
        context.copy_text(text);
        self.notify(self.text("workbench-copied"));
    }

    /// Asks where to save `bytes`, under the dialog title `title` and suggesting `file_name`, then
    /// writes them and says how that went. It returns at once.
    pub(super) fn export(&mut self, title: Phrase, file_name: &str, bytes: Vec<u8>) {
        let errand = Errand::Save {
            name: file_name.to_owned(),
            bytes,
            can_reopen: false,
        };
        self.dialogs.ask(title, errand);
    }

    /// Asks for a locales folder to open.
    pub(super) fn ask_for_locales(&mut self) {
        self.dialogs
            .ask(self.text("workbench-dialog-locales"), Errand::OpenLocales);
    }

    /// Outlines a [`crate::TreeNode::rect`] on the canvas, for this frame.
    pub(super) fn outline(&mut self, rect: Rect) {
        self.outline = Some(rect);
    }

    pub(super) fn theme(&self) -> Theme {
        self.theme
    }

    /// Gives the story the options of `theme`. The caller styles the context.
    pub(super) fn set_theme(&mut self, theme: Theme) -> Result<(), Error> {
        self.theme = theme;
        if self.stage.setup().theme == theme {
            Ok(())
        } else {
            self.stage.set_theme(theme)
        }
    }

    /// Switches labels, speech and voice.
    pub(super) fn set_locale(&mut self, tag: &str) -> Result<(), Error> {
        self.aloud.set_locale(self.languages.locale(tag)?);
        self.notice = None;
        Ok(())
    }

    /// Shows the story `id`, as it was left.
    pub(super) fn show_story(&mut self, id: &str) -> Result<(), Error> {
        if id != self.stage.info().id() {
            let stage = self.unpark(id)?;
            self.put_on_show(stage);
        }
        Ok(())
    }

    /// Shows the story that `state` belongs to, in that state. On an error nothing changes.
    pub(super) fn restore(&mut self, state: &StoryState) -> Result<(), Error> {
        let locale = self.locale().clone();
        if state.story() == self.stage.info().id() {
            return self.stage.set_state(state, &locale);
        }
        let mut stage = self
            .unpark(state.story())
            .map_err(|error| state.blame(error))?;
        let restored = stage.set_state(state, &locale);
        match restored {
            Ok(()) => self.put_on_show(stage),
            Err(_) => drop(self.parked.insert(state.story().to_owned(), stage)),
        }
        restored
    }

    /// Replaces the story on show, which is kept for later unless `stage` is the same story.
    pub(super) fn put_on_show(&mut self, mut stage: Stage) {
        stage.events();
        let id = stage.info().id().to_owned();
        let mut old = std::mem::replace(&mut self.stage, stage);
        old.events().keep_last(PARKED_EVENTS);
        self.parked.insert(old.info().id().to_owned(), old);
        self.parked.remove(&id);
        self.settings.story = Some(id);
        self.tree = Tree::default();
    }

    fn unpark(&mut self, id: &str) -> Result<Stage, Error> {
        let theme = self.theme();
        match self.parked.remove(id) {
            Some(stage) if stage.setup().theme == theme => Ok(stage),
            Some(mut stage) => stage.set_theme(theme).map(|()| stage),
            None => Stage::new(
                &self.stories,
                id,
                Setup {
                    theme,
                    ..Setup::default()
                },
            ),
        }
    }
}

/// The last part of `path`, for a message.
pub(super) fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or(path.as_os_str())
        .to_string_lossy()
        .into_owned()
}
