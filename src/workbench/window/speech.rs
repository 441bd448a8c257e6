//! Where the window's speech goes once it has been said.

use super::Window;
use crate::{
    LogEvent, LogRecord,
    workbench::{
        bench::{Alert, SOURCE},
        kit::Tone,
    },
};

impl Window {
    /// Gives what was said to the transcript, and to whatever is recording or checking it.
    pub(super) fn hand_on_speech(&mut self) {
        let speech = self.bench.aloud.speech_mut();
        let (records, handed) = (speech.take_records(), speech.take_handed());
        for record in handed
            .iter()
            .filter(|record| record.announcement().source() != Some(SOURCE))
        {
            self.recorder
                .iter_mut()
                .for_each(|recorder| recorder.hear(record.text()));
            self.replay
                .iter_mut()
                .for_each(|replay| replay.hear(record.text()));
        }
        if let Some(spoken) = &mut self.spoken {
            spoken.extend(handed);
        }
        if let Some(Err(error)) = self.transcript.as_mut().map(|file| file.append(&records)) {
            self.transcript = None;
            self.bench
                .complain(self.bench.text("workbench-transcript-stopped"), &error);
        }
        self.explain_silence(&records);
    }

    /// Says once what to install, if the engine has never worked.
    fn explain_silence(&mut self, records: &[LogRecord]) {
        let (bench, speaker) = (&self.bench, self.bench.aloud.speech().speaker());
        let id = if cfg!(target_os = "linux") {
            "workbench-no-speech-linux"
        } else {
            "workbench-no-speech"
        };
        match speaker.problem().map(str::to_owned) {
            Some(details) if !self.is_engine_known => {
                let text = bench.text(id);
                self.is_engine_known = true;
                if self.bench.alert.is_none() {
                    self.bench.alert = Some(Alert {
                        text: text.clone(),
                        details,
                        tone: Tone::Warning,
                    });
                }
                self.bench.announce(text, Tone::Warning);
            }
            Some(_) => {}
            None => {
                let is_ours = |record: &LogRecord| record.engine() == Some(speaker.engine_name());
                self.is_engine_known |= records
                    .iter()
                    .any(|record| record.event() == LogEvent::Started && is_ours(record));
                self.bench
                    .alert
                    .take_if(|alert| alert.tone == Tone::Warning);
            }
        }
    }
}
