//! Asks for a file without blocking the window: through the desktop's dialog on a thread of its
//! own, or in a path field where there is none.

use std::{
    collections::VecDeque,
    path::{Path, PathBuf},
    sync::mpsc::{Receiver, TryRecvError, channel},
    time::{Duration, Instant},
};

use egui::Context;

use crate::{Locale, Phrase};
use path_field::PathField;

mod path_field;

/// rfd reports a missing dialog service as a cancelled dialog, but nobody cancels this fast.
const TOO_QUICK: Duration = Duration::from_millis(400);

/// What a file is wanted for.
pub(super) enum Errand {
    OpenState,
    OpenScenario,
    OpenLocales,
    /// Writes `bytes`, suggesting `name`. A file that `can_reopen` joins the recent ones.
    Save {
        name: String,
        bytes: Vec<u8>,
        can_reopen: bool,
    },
}

/// How asking went.
pub(super) enum Answer {
    Chosen(Errand, PathBuf),
    /// The path field has opened in place of the desktop's dialog.
    NoService,
    /// The path field stays open, and shows this.
    Objected(Phrase),
    /// The path field was closed.
    Cancelled,
}

pub(super) struct Dialogs {
    /// Without a desktop there is only the path field, and it stays inside the temporary folder,
    /// so that a test that types at random harms nothing.
    has_desktop: bool,
    folder: Option<PathBuf>,
    /// A question for the desktop's dialog, which opens at the end of the frame.
    asked: Option<Question>,
    native: Option<Native>,
    /// The first is on show.
    fields: VecDeque<PathField>,
}

struct Question {
    title: Phrase,
    errand: Errand,
}

/// The desktop's dialog, while it is open.
struct Native {
    question: Question,
    answer: Receiver<(Option<PathBuf>, Duration)>,
    /// The window lost focus, as it does when a dialog really opens.
    was_covered: bool,
}

impl Dialogs {
    pub(super) fn new(has_desktop: bool) -> Self {
        Self {
            has_desktop,
            folder: None,
            asked: None,
            native: None,
            fields: VecDeque::new(),
        }
    }

    /// While the desktop's dialog has yet to answer, or hangs, the path field takes further questions.
    pub(super) fn ask(&mut self, title: Phrase, errand: Errand) {
        if self.has_desktop && self.asked.is_none() && self.native.is_none() {
            self.asked = Some(Question { title, errand });
        } else {
            self.ask_in_field(title, errand);
        }
    }

    pub(super) fn ask_in_field(&mut self, title: Phrase, errand: Errand) {
        self.fields
            .push_back(self.field(Question { title, errand }));
    }

    /// Whether the path field has opened and has yet to take focus.
    pub(super) fn is_opening(&self) -> bool {
        self.fields.front().is_some_and(|field| field.is_new)
    }

    pub(super) fn is_field_open(&self) -> bool {
        !self.fields.is_empty()
    }

    /// Call once a frame, after the rest of the window.
    pub(super) fn show(&mut self, context: &Context, locale: &Locale) -> Option<Answer> {
        if let Some(question) = self.asked.take() {
            let answer = open_native(context, &question, self.folder.clone());
            self.native = Some(Native {
                question,
                answer,
                was_covered: false,
            });
        }
        let answer = self
            .show_field(context, locale)
            .or_else(|| self.await_native(context));
        if let Some(Answer::Chosen(_, path)) = &answer {
            self.folder = path.parent().map(Path::to_owned);
        }
        answer
    }

    fn show_field(&mut self, context: &Context, locale: &Locale) -> Option<Answer> {
        let (field, answer) = self
            .fields
            .pop_front()?
            .show(context, locale, self.has_desktop);
        field
            .into_iter()
            .for_each(|field| self.fields.push_front(field));
        answer
    }

    fn await_native(&mut self, context: &Context) -> Option<Answer> {
        let mut native = self.native.take()?;
        native.was_covered |= !context.input(|input| input.focused);
        match native.answer.try_recv() {
            Err(TryRecvError::Empty) => {
                self.native = Some(native);
                None
            }
            Ok((Some(path), _)) => Some(Answer::Chosen(native.question.errand, path)),
            Ok((None, took))
                if took > TOO_QUICK && (native.was_covered || surely_has_dialogs()) =>
            {
                None
            }
            Ok((None, _)) | Err(TryRecvError::Disconnected) => {
                self.fields.push_back(self.field(native.question));
                Some(Answer::NoService)
            }
        }
    }

    fn field(&self, question: Question) -> PathField {
        let folder = self.folder.clone().or_else(|| std::env::current_dir().ok());
        let name = match &question.errand {
            Errand::Save { name, .. } => name.as_str(),
            _ => "",
        };
        let suggestion = folder
            .filter(|_| self.has_desktop)
            .map(|folder| folder.join(name));
        PathField::new(question, &suggestion.unwrap_or_default())
    }
}

fn open_native(
    context: &Context,
    question: &Question,
    folder: Option<PathBuf>,
) -> Receiver<(Option<PathBuf>, Duration)> {
    let mut dialog = rfd::FileDialog::new().set_title(&*question.title);
    if let Some(folder) = folder.filter(|folder| folder.is_dir()) {
        dialog = dialog.set_directory(folder);
    }
    let (dialog, open): (_, fn(rfd::FileDialog) -> Option<PathBuf>) = match &question.errand {
        Errand::OpenState => (
            dialog.add_filter("JSON", &["json"]),
            rfd::FileDialog::pick_file,
        ),
        Errand::OpenScenario => (
            dialog.add_filter("TOML", &["toml"]),
            rfd::FileDialog::pick_file,
        ),
        Errand::OpenLocales => (dialog, rfd::FileDialog::pick_folder),
        Errand::Save { name, .. } => (dialog.set_file_name(name), rfd::FileDialog::save_file),
    };
    let (sender, receiver) = channel();
    let waker = context.clone();
    let spawned = std::thread::Builder::new()
        .name("aloud file dialog".into())
        .spawn(move || {
            let start = Instant::now();
            let path = open(dialog);
            // Nobody is listening once the window has closed.
            let _ = sender.send((path, start.elapsed()));
            waker.request_repaint();
        });
    if spawned.is_err() {
        // The dropped sender leads to the path field.
        context.request_repaint();
    }
    receiver
}

fn surely_has_dialogs() -> bool {
    let folders = std::env::var_os("PATH").unwrap_or_default();
    cfg!(any(windows, target_os = "macos"))
        || std::env::split_paths(&folders).any(|folder| folder.join("zenity").is_file())
}
