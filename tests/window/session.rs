//! A window with its own display and speech service.

use crate::support::{App, Display, Sink, SpeechService};

pub struct Session {
    pub app: App,
    pub service: SpeechService,
    pub display: Display,
    /// How many lines of the transcript have been looked at.
    read: usize,
}

impl Session {
    /// Opens `story` beside a running service, and waits until `engine` has said its first words.
    pub fn open(story: &str, locale: &str, engine: &str, sink: Sink) -> Self {
        let mut session = Self::beside(
            SpeechService::with_sink(sink),
            &["--story", story, "--locale", locale, "--engine", engine],
        );
        session.hears("", if engine == "auto" { "speechd" } else { engine });
        session
    }

    pub fn beside(service: SpeechService, args: &[&str]) -> Self {
        let display = Display::start();
        let app = App::on(&display).speech(&service).args(args).open();
        Self {
            app,
            service,
            display,
            read: 0,
        }
    }

    /// Waits for the next `event` on the voice queue whose text holds `words`.
    #[track_caller]
    pub fn next(&mut self, event: &str, words: &str) -> serde_json::Value {
        let (at, line) = self.app.wait_for_voice(self.read, event, words);
        self.read = at + 1;
        line
    }

    /// Waits until `engine` has started and ended something that holds `words`, and returns it.
    #[track_caller]
    pub fn hears(&mut self, words: &str, engine: &str) -> String {
        let (started, ended) = (self.next("started", words), self.next("ended", words));
        assert_eq!(
            (&started["engine"], &ended["engine"]),
            (&engine.into(), &engine.into()),
            "{started} {ended}"
        );
        ended["text"].as_str().unwrap().to_owned()
    }

    /// Presses `keys`, and waits until Speech Dispatcher has said something that holds `words`.
    #[track_caller]
    pub fn answers(&mut self, keys: &str, words: &str) -> String {
        self.display.press(keys);
        self.hears(words, "speechd")
    }
}
