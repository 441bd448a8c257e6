//! `aloud voices`: the engine in use, what it can do, and its voices.

use std::{
    collections::BTreeMap,
    fmt::Write as _,
    sync::{Arc, mpsc},
    time::{Duration, Instant},
};

use serde_json::json;

use crate::{
    EngineKind, EngineNotice, Error, Speaker, SpeechRequest, Stories, Voice, VoicesStatus,
};

/// Shows the speech engine in use, what it can do, and its voices.
#[derive(clap::Args)]
pub(super) struct Args {
    /// Print one JSON object, with every voice.
    #[arg(long)]
    json: bool,
    /// The engine to ask: auto, speechd, tts or captions.
    #[arg(long, value_name = "NAME", default_value_t)]
    engine: EngineKind,
    /// List every voice for this language, and use it for --say.
    #[arg(long, value_name = "TAG")]
    language: Option<String>,
    /// Say this text, and exit with 1 unless the engine says it to the end.
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    say: Option<String>,
}

pub(super) fn run(args: Args, _: &Stories) -> Result<bool, Error> {
    let mut session = Session::new(args.engine);
    session
        .poll_until(|speaker, _| (speaker.voices_status() != VoicesStatus::Loading).then_some(()));
    let said = args
        .say
        .as_ref()
        .map(|text| session.say(text, args.language.as_deref()));
    let speaker = &session.speaker;
    let is_wanted = |voice: &&Voice| {
        args.language
            .as_ref()
            .is_none_or(|tag| voice.speaks(&tag.replace('_', "-")))
    };
    let voices: Vec<&Voice> = speaker.voices().iter().filter(is_wanted).collect();
    let mut report = if args.json {
        as_json(speaker, &voices)
    } else {
        summary(speaker)
    };
    if !args.json && said.is_none() {
        report += &voice_table(speaker, &voices, args.language.is_some());
    }
    super::print(report.trim_end());
    if let Some(Err(reason)) = &said {
        eprintln!("error: the text was not said: {reason}");
    }
    Ok(said.is_none_or(|said| said.is_ok()))
}

/// A speaker on the real clock.
struct Session {
    speaker: Speaker,
    woken: mpsc::Receiver<()>,
    began: Instant,
}

impl Session {
    fn new(kind: EngineKind) -> Self {
        let (wake, woken) = mpsc::channel();
        let mut speaker = Speaker::new(kind);
        speaker.set_waker(Arc::new(move || wake.send(()).unwrap_or_default()));
        Self {
            speaker,
            woken,
            began: Instant::now(),
        }
    }

    /// The speaker's own time-outs see to it that this ends.
    fn poll_until<T>(&mut self, look: impl Fn(&Speaker, Vec<EngineNotice>) -> Option<T>) -> T {
        loop {
            let notices = self.speaker.poll(self.began.elapsed());
            if let Some(found) = look(&self.speaker, notices) {
                return found;
            }
            let wait = self.speaker.next_poll(self.began.elapsed());
            let _ = self
                .woken
                .recv_timeout(wait.unwrap_or(Duration::from_millis(100)));
        }
    }

    fn say(&mut self, text: &str, language: Option<&str>) -> Result<(), String> {
        if let Some(problem) = self.speaker.problem() {
            return Err(problem.to_owned());
        }
        let request = SpeechRequest::new(0, text).with_language(language.unwrap_or_default());
        self.speaker.speak(request, self.began.elapsed());
        self.poll_until(|_, notices| {
            notices.into_iter().find_map(|notice| match notice {
                EngineNotice::Ended { .. } => Some(Ok(())),
                EngineNotice::Interrupted { .. } => {
                    Some(Err("other speech interrupted it".to_owned()))
                }
                EngineNotice::Failed { reason, .. } | EngineNotice::Unavailable { reason, .. } => {
                    Some(Err(reason))
                }
                EngineNotice::VoiceMismatch { wanted, used, .. } => {
                    eprintln!("note: there is no voice for {wanted}, so the {used} one speaks");
                    None
                }
                _ => None,
            })
        })
    }
}

/// What to do about having no engine or no voice.
fn remedy(speaker: &Speaker) -> Option<&'static str> {
    let kind = speaker.engine_kind()?;
    let has_no_voice =
        speaker.voices().is_empty() && speaker.voices_status() == VoicesStatus::Loaded;
    if kind == EngineKind::Captions || !has_no_voice {
        None
    } else if !kind.is_built() {
        Some(
            "Choose another engine with --engine, or build aloud with this engine's Cargo feature.",
        )
    } else if cfg!(any(windows, target_os = "macos")) {
        Some("Add a voice in the system's speech settings.")
    } else {
        Some(
            "Install Speech Dispatcher and a synthesiser; on Debian and Ubuntu: \
             sudo apt install speech-dispatcher speech-dispatcher-espeak-ng. \
             If SPEECHD_ADDRESS is set, check that it names a running service.",
        )
    }
}

/// The unit in which the engine pauses and reports its place.
fn unit(speaker: &Speaker) -> &'static str {
    if speaker.features().word_boundaries {
        "word"
    } else {
        "sentence"
    }
}

fn as_json(speaker: &Speaker, voices: &[&Voice]) -> String {
    let report = json!({
        "format": 1,
        "engine": speaker.engine_name(),
        "features": speaker.features(),
        "pauses_by": unit(speaker),
        "problem": speaker.problem(),
        "remedy": remedy(speaker),
        "voices_timed_out": speaker.voices_status() == VoicesStatus::TimedOut,
        "voices": voices,
    });
    report.to_string()
}

fn summary(speaker: &Speaker) -> String {
    let features = speaker.features();
    let levels = [
        ("volume", features.volume),
        ("rate", features.rate),
        ("pitch", features.pitch),
    ];
    let levels: Vec<&str> = levels
        .into_iter()
        .filter_map(|(name, is_there)| is_there.then_some(name))
        .collect();
    let silent = if speaker.engine_name() == EngineKind::Captions.id() {
        " (silent)"
    } else {
        ""
    };
    let rows = [
        (
            "Engine:",
            Some(format!("{}{silent}", speaker.engine_name())),
        ),
        ("Problem:", speaker.problem().map(str::to_owned)),
        ("Remedy:", remedy(speaker).map(str::to_owned)),
        ("Highlights:", Some(format!("by {}", unit(speaker)))),
        ("Pauses:", Some(format!("by {}", unit(speaker)))),
        (
            "Markup:",
            Some(
                if features.markup {
                    "followed"
                } else {
                    "stripped"
                }
                .to_owned(),
            ),
        ),
        (
            "Adjusts:",
            Some(if levels.is_empty() {
                "nothing".to_owned()
            } else {
                levels.join(", ")
            }),
        ),
    ];
    rows.into_iter()
        .filter_map(|(name, value)| Some(format!("{name:<12}{}\n", value?)))
        .collect()
}

/// Every voice if `in_full`, and otherwise the first of each language.
fn voice_table(speaker: &Speaker, voices: &[&Voice], in_full: bool) -> String {
    let mut by_language = BTreeMap::<&str, Vec<&str>>::new();
    for voice in voices {
        by_language
            .entry(voice.language())
            .or_default()
            .push(voice.name());
    }
    let mut table = match (speaker.voices_status(), voices.len()) {
        (VoicesStatus::TimedOut, _) => {
            return "Voices:     the engine gave no list in time".to_owned();
        }
        (_, 0) => return "Voices:     none".to_owned(),
        (_, count) if in_full => format!("Voices:     {count}\n\n"),
        (_, count) => format!("Voices:     {count} (--language TAG lists all of one language)\n\n"),
    };
    let width = by_language
        .keys()
        .map(|tag| tag.len())
        .max()
        .unwrap_or_default();
    for (tag, names) in by_language {
        let shown = if in_full { names.len() } else { 1 };
        let more = match names.len() - shown {
            0 => String::new(),
            more => format!(" and {more} more"),
        };
        for name in &names[..shown] {
            let _ = writeln!(table, "  {tag:<width$}  {name}{more}");
        }
    }
    table
}
