//! The system's own voices, through the `tts` crate.

use std::{
    collections::{HashMap, VecDeque},
    sync::{Arc, Mutex},
    time::{Duration, Instant},
};

use tts::{Features, Tts, UtteranceId};

use super::{
    Engine, EngineFeatures, Passage, SpeechProgress, Voice, scale,
    worker::{Connect, lock},
};
use crate::Error;

/// How long closing waits for the last callback.
const CLOSE_TIMEOUT: Duration = Duration::from_millis(200);
/// How many callbacks are kept for an utterance whose id is not known yet.
const MAX_EARLY: usize = 8;

/// The voices by id, shared from the engine that lists them to the one that speaks.
type KnownVoices = Arc<Mutex<HashMap<String, tts::Voice>>>;

pub(super) fn connector() -> Connect {
    let voices = KnownVoices::default();
    Arc::new(move || Ok(Box::new(System::new(voices.clone()).map_err(failure)?)))
}

fn failure(error: tts::Error) -> Error {
    Error::new(format!("the system's speech failed: {error}"))
}

#[derive(Clone, Copy)]
enum Event {
    Begin,
    End,
    Stop,
}

/// Matches callbacks to the passage under way. A callback can come before `speak` has returned
/// the id that it names. Ids are kept as text, since on macOS they cannot be compared.
#[derive(Default)]
struct Callbacks {
    current: Option<(String, SpeechProgress)>,
    early: VecDeque<(String, Event)>,
}

impl Callbacks {
    fn receive(&mut self, id: String, event: Event) {
        let Some((_, progress)) = self.current.as_ref().filter(|(current, _)| *current == id)
        else {
            self.early
                .drain(..self.early.len().saturating_sub(MAX_EARLY));
            return self.early.push_back((id, event));
        };
        match event {
            Event::Begin => return progress.started(),
            Event::End => progress.ended(),
            Event::Stop => progress.interrupted(),
        }
        self.current = None;
    }

    fn expect(&mut self, id: String, progress: SpeechProgress) {
        self.current = Some((id, progress));
        for (id, event) in std::mem::take(&mut self.early) {
            self.receive(id, event);
        }
        self.early.clear();
    }
}

struct System {
    tts: Tts,
    features: Features,
    callbacks: Arc<Mutex<Callbacks>>,
    /// The passage whose end is found by asking, on a backend without callbacks.
    polled: Option<SpeechProgress>,
    voices: KnownVoices,
    default_voice: Option<tts::Voice>,
    voice_id: Option<String>,
    volume: f32,
}

impl System {
    fn new(voices: KnownVoices) -> Result<Self, tts::Error> {
        let tts = Tts::default()?;
        let features = tts.supported_features();
        let callbacks = Arc::<Mutex<Callbacks>>::default();
        if features.utterance_callbacks {
            let callback = |event| -> Option<Box<dyn FnMut(UtteranceId)>> {
                let callbacks = callbacks.clone();
                Some(Box::new(move |id| {
                    lock(&callbacks).receive(format!("{id:?}"), event)
                }))
            };
            tts.on_utterance_begin(callback(Event::Begin))?;
            tts.on_utterance_end(callback(Event::End))?;
            tts.on_utterance_stop(callback(Event::Stop))?;
        }
        // Where the backend does not offer `voice()`, calling it panics.
        let default_voice = if features.get_voice {
            tts.voice().ok().flatten()
        } else {
            None
        };
        Ok(Self {
            tts,
            features,
            callbacks,
            polled: None,
            voices,
            default_voice,
            voice_id: None,
            volume: 1.0,
        })
    }

    /// Changes voice only when it must, since on Linux each change lists every voice.
    fn set_voice(&mut self, id: Option<&str>) -> Result<(), tts::Error> {
        if !self.features.voice || self.voice_id.as_deref() == id {
            return Ok(());
        }
        let voice = id.and_then(|id| lock(&self.voices).get(id).cloned());
        if let Some(voice) = voice.as_ref().or(self.default_voice.as_ref()) {
            self.tts.set_voice(voice)?;
            self.voice_id = id.map(str::to_owned);
        }
        Ok(())
    }

    fn set_volume(&mut self, volume: f32) -> Result<(), tts::Error> {
        self.volume = volume;
        if self.features.volume {
            self.tts.set_volume(scale::volume(
                volume,
                self.tts.min_volume(),
                self.tts.max_volume(),
            ))?;
        }
        Ok(())
    }

    fn say(&mut self, passage: &Passage, progress: SpeechProgress) -> Result<(), tts::Error> {
        self.set_voice(passage.voice().map(Voice::id))?;
        self.set_volume(passage.volume())?;
        let tts = &mut self.tts;
        if self.features.rate {
            tts.set_rate(scale::rate(
                passage.rate(),
                tts.min_rate(),
                tts.normal_rate(),
                tts.max_rate(),
            ))?;
        }
        if self.features.pitch {
            tts.set_pitch(scale::pitch(
                passage.pitch(),
                tts.min_pitch(),
                tts.normal_pitch(),
                tts.max_pitch(),
            ))?;
        }
        lock(&self.callbacks).early.clear();
        // The trailing space keeps a lone dot from reading as the end of Speech Dispatcher's input.
        match tts.speak(format!("{} ", passage.text()), false)? {
            Some(id) if self.features.utterance_callbacks => {
                lock(&self.callbacks).expect(format!("{id:?}"), progress)
            }
            _ => {
                progress.started();
                self.polled = Some(progress);
            }
        }
        Ok(())
    }

    fn is_awaiting_callback(&self) -> bool {
        lock(&self.callbacks).current.is_some()
    }
}

impl Engine for System {
    fn speak(&mut self, passage: &Passage, progress: SpeechProgress) -> Result<(), Error> {
        self.say(passage, progress).map_err(failure)
    }

    fn stop(&mut self) -> Result<(), Error> {
        self.polled = None;
        if self.features.stop {
            self.tts.stop().map_err(failure)?;
        }
        Ok(())
    }

    fn features(&self) -> EngineFeatures {
        let Features {
            volume,
            rate,
            pitch,
            ..
        } = self.features;
        EngineFeatures {
            volume,
            rate,
            pitch,
            ..EngineFeatures::default()
        }
    }

    fn voices(&mut self) -> Result<Vec<Voice>, Error> {
        let voices = if self.features.voice {
            self.tts.voices().map_err(failure)?
        } else {
            Vec::new()
        };
        *lock(&self.voices) = voices
            .iter()
            .map(|voice| (voice.id(), voice.clone()))
            .collect();
        Ok(voices
            .iter()
            .map(|voice| Voice::new(voice.id(), voice.name(), voice.language().as_str()))
            .collect())
    }

    fn check(&mut self) -> Result<(), Error> {
        let is_over =
            |_: &mut _| !(self.features.is_speaking && self.tts.is_speaking().unwrap_or(false));
        if let Some(progress) = self.polled.take_if(is_over) {
            progress.ended();
        }
        // On Linux there is a service that can die, and only a command finds that out.
        if cfg!(target_os = "linux") && self.is_awaiting_callback() {
            self.set_volume(self.volume).map_err(failure)?;
        }
        Ok(())
    }
}

impl Drop for System {
    fn drop(&mut self) {
        let began = Instant::now();
        while self.is_awaiting_callback() && began.elapsed() < CLOSE_TIMEOUT {
            std::thread::sleep(Duration::from_millis(2));
        }
        // `tts` aborts the process if a callback comes after its last handle is gone.
        if self.is_awaiting_callback() {
            std::mem::forget(self.tts.clone());
        }
    }
}
