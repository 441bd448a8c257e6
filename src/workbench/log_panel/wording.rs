//! Puts a log entry into the user's language.

use std::borrow::Cow;
use std::collections::HashMap;
use std::time::Duration;

use crate::workbench::kit::Tone;
use crate::{
    Locale, LogEntry, LogEvent, LogReason, MessageArg, Number, Phrase, QueueKind, ResponsePart,
    Speech,
};

pub(super) const QUEUES: [QueueKind; 2] = [QueueKind::Voice, QueueKind::ScreenReader];

pub(super) struct Wording<'a> {
    pub locale: &'a Locale,
    /// The time left to each entry that is waiting, by its number.
    countdowns: HashMap<u64, Duration>,
}

/// Where an entry stands.
pub(super) struct Status {
    /// The end of the ids `log-status-…`, a word or two, and `log-why-…`, a sentence.
    key: Cow<'static, str>,
    pub tone: Tone,
}

impl<'a> Wording<'a> {
    pub fn new(locale: &'a Locale, speech: &Speech) -> Self {
        let waiting = QUEUES.into_iter().flat_map(|queue| speech.waiting(queue));
        let countdowns = waiting
            .map(|entry| (entry.entry(), entry.ready_at().saturating_sub(speech.now())))
            .collect();
        Self { locale, countdowns }
    }

    pub fn text(&self, id: &str) -> Phrase {
        self.locale.text(id)
    }

    /// The entry's words, or what stands for them where it has none.
    pub fn headline<'e>(&self, entry: &'e LogEntry) -> Cow<'e, str> {
        match entry.latest().event() {
            LogEvent::Notice => String::from(self.explanation(entry)).into(),
            _ if entry.text().trim().is_empty() => String::from(self.text("log-no-text")).into(),
            _ => entry.text().into(),
        }
    }

    /// Minutes, seconds and tenths since the start.
    pub fn time(&self, at: Duration) -> Phrase {
        let (seconds, tenths) = (at.as_secs(), at.subsec_millis() / 100);
        let minutes = self.locale.entry(&(seconds / 60).to_string());
        let seconds = self.locale.entry(&format!("{:02}.{tenths}", seconds % 60));
        format!("{minutes}:{seconds}").into()
    }

    pub fn queue(&self, queue: QueueKind) -> Phrase {
        self.text(&format!("log-queue-{queue}"))
    }

    /// The element that spoke, or else the utterance.
    pub fn source<'e>(&self, entry: &'e LogEntry) -> &'e str {
        let record = entry.latest();
        match record.event() {
            LogEvent::Notice => record.engine().unwrap_or_default(),
            _ => record
                .announcement()
                .source()
                .unwrap_or(record.announcement().id()),
        }
    }

    /// The parts of a response, or what kind of plain text it is.
    pub fn kind(&self, entry: &LogEntry) -> String {
        let words = entry.latest().announcement();
        let part_id = |part| match part {
            ResponsePart::Name => "log-kind-name",
            ResponsePart::Object => "log-kind-object",
            ResponsePart::Context => "log-kind-context",
            ResponsePart::Hint => "log-kind-hint",
        };
        let mut ids: Vec<_> = words.parts().map(part_id).collect();
        if ids.is_empty() {
            let is_notice = entry.latest().event() == LogEvent::Notice;
            ids.push(if is_notice {
                "log-kind-notice"
            } else {
                "log-kind-alert"
            });
        }
        if words.is_assertive() && words.queue() == QueueKind::ScreenReader {
            ids.push("log-kind-assertive");
        }
        let names: Vec<String> = ids.into_iter().map(|id| self.text(id).into()).collect();
        names.join(&self.text("log-kind-separator"))
    }

    pub fn status(&self, entry: &LogEntry) -> Status {
        let record = entry.latest();
        let (key, tone) = match (record.event(), record.reason()) {
            (LogEvent::Queued, _) => match self.countdowns.get(&record.entry()) {
                Some(left) if left.is_zero() => ("ready", Tone::Accent),
                Some(_) => ("waiting", Tone::Accent),
                None => ("starting", Tone::Accent),
            },
            (LogEvent::Started, _) => ("speaking", Tone::Accent),
            (LogEvent::Ended, _) if record.queue() == QueueKind::ScreenReader => {
                ("sent", Tone::Good)
            }
            (LogEvent::Ended, _) if record.engine() == Some("captions") => {
                ("captioned", Tone::Good)
            }
            (LogEvent::Ended, _) => ("spoken", Tone::Good),
            (LogEvent::Interrupted, _) => ("interrupted", Tone::Warning),
            (LogEvent::Notice, Some(LogReason::Restored)) => ("restored", Tone::Good),
            (LogEvent::Notice, _) => ("unavailable", Tone::Bad),
            (LogEvent::Failed, _) | (_, None | Some(LogReason::Engine { .. })) => {
                ("failed", Tone::Bad)
            }
            (_, Some(reason)) => {
                let tone = match reason {
                    LogReason::Overflow | LogReason::TooLong => Tone::Bad,
                    LogReason::Outranked { .. } | LogReason::PredicateFalse => Tone::Warning,
                    _ => Tone::Weak,
                };
                return Status {
                    key: reason.to_string().into(),
                    tone,
                };
            }
        };
        Status {
            key: key.into(),
            tone,
        }
    }

    pub fn status_name(&self, status: &Status) -> Phrase {
        self.text(&format!("log-status-{}", status.key))
    }

    /// The status, or the time left while there is some.
    pub fn badge(&self, entry: &LogEntry, status: &Status) -> Phrase {
        match self.countdowns.get(&entry.latest().entry()) {
            Some(left) if !left.is_zero() => self.countdown(*left),
            _ => self.status_name(status),
        }
    }

    pub fn countdown(&self, left: Duration) -> Phrase {
        let tenths = (left.as_secs_f64() * 10.0).ceil();
        let seconds = Number::fixed(tenths / 10.0, 1);
        self.locale
            .format("log-countdown", &[("seconds", seconds.into())])
    }

    /// A sentence that says what became of the entry, and why.
    pub fn explanation(&self, entry: &LogEntry) -> Phrase {
        let record = entry.latest();
        let mut args: Vec<(&str, MessageArg)> =
            vec![("engine", record.engine().unwrap_or_default().into())];
        match record.reason() {
            Some(LogReason::Outranked { by }) => args.push(("by", by.into())),
            Some(LogReason::Engine { message }) => args.push(("message", message.into())),
            _ => {}
        }
        let key = match (record.event(), record.reason()) {
            (LogEvent::Interrupted, Some(LogReason::Replaced)) => "interrupted-itself".into(),
            (LogEvent::Interrupted, Some(reason)) => reason.to_string().into(),
            _ => self.status(entry).key,
        };
        self.locale.format(&format!("log-why-{key}"), &args)
    }

    /// What a screen reader calls the entry's row. It leaves out the countdown, which never rests.
    pub fn row_name(&self, entry: &LogEntry, status: &Status) -> String {
        let args = [
            ("text", self.headline(entry).as_ref().into()),
            ("status", self.status_name(status).into()),
            ("queue", self.queue(entry.latest().queue()).into()),
            ("source", self.source(entry).into()),
            ("time", self.time(entry.queued_at()).into()),
        ];
        self.locale.format("log-row", &args).into()
    }

    /// The entry as one line of tab-separated columns.
    pub fn table_line(&self, entry: &LogEntry) -> String {
        let columns: [&str; 6] = [
            &self.time(entry.queued_at()),
            &self.queue(entry.latest().queue()),
            self.source(entry),
            &self.kind(entry),
            &self.status_name(&self.status(entry)),
            &self.headline(entry),
        ];
        columns
            .map(|column| column.replace(char::is_control, " "))
            .join("\t")
            + "\n"
    }
}
