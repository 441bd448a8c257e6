//! A speaker on the real clock, and an engine that a test plays by hand.

use std::{
    sync::{Arc, Mutex, mpsc},
    time::{Duration, Instant},
};

use aloud::{
    Engine, EngineFeatures, EngineKind, EngineNotice, Error, Passage, Speaker, SpeechProgress,
    SpeechRequest, Voice, VoicesStatus,
};

const PATIENCE: Duration = Duration::from_secs(60);

/// A notice as one short line.
pub fn brief(notice: &EngineNotice) -> String {
    match notice {
        EngineNotice::Started { id, engine, .. } => format!("started {id} {engine}"),
        EngineNotice::Word { id, range, .. } => format!("word {id} {range:?}"),
        EngineNotice::Ended { id, engine, .. } => format!("ended {id} {engine}"),
        EngineNotice::Interrupted { id, .. } => format!("interrupted {id}"),
        EngineNotice::Failed { id, reason, .. } => format!("failed {id} {reason}"),
        EngineNotice::VoiceMismatch {
            id, wanted, used, ..
        } => format!("mismatch {id} {wanted} {used}"),
        EngineNotice::Unavailable { engine, reason, .. } => {
            format!("unavailable {engine} {reason}")
        }
        EngineNotice::Restored { engine, .. } => format!("restored {engine}"),
        other => panic!("unknown notice {other:?}"),
    }
}

pub struct Rig {
    pub speaker: Speaker,
    /// Every notice so far.
    pub heard: Vec<String>,
    /// Added to the clock, to reach a time-out without waiting for it.
    pub skipped: Duration,
    pub slowest_poll: Duration,
    read: usize,
    began: Instant,
}

impl Rig {
    pub fn new(set_up: impl FnOnce(&mut Speaker)) -> Self {
        let mut speaker = Speaker::new(EngineKind::Captions);
        set_up(&mut speaker);
        Self {
            speaker,
            heard: Vec::new(),
            skipped: Duration::ZERO,
            slowest_poll: Duration::ZERO,
            read: 0,
            began: Instant::now(),
        }
    }

    /// Waits for the engine to start.
    pub fn started(mut self) -> Self {
        self.poll_until("the engine", |rig| {
            (rig.speaker.voices_status() != VoicesStatus::Loading).then_some(())
        });
        self
    }

    pub fn now(&self) -> Duration {
        self.began.elapsed() + self.skipped
    }

    pub fn say(&mut self, id: u64, text: &str) {
        self.request(SpeechRequest::new(id, text));
    }

    pub fn request(&mut self, request: SpeechRequest) {
        self.speaker.speak(request, self.now());
    }

    pub fn poll(&mut self) {
        let began = Instant::now();
        let notices = self.speaker.poll(self.now());
        self.slowest_poll = self.slowest_poll.max(began.elapsed());
        self.heard.extend(notices.iter().map(brief));
    }

    #[track_caller]
    pub fn poll_until<T>(&mut self, what: &str, mut look: impl FnMut(&mut Self) -> Option<T>) -> T {
        let began = Instant::now();
        loop {
            self.poll();
            if let Some(found) = look(self) {
                return found;
            }
            assert!(began.elapsed() < PATIENCE, "no {what} in {:#?}", self.heard);
            std::thread::sleep(Duration::from_millis(2));
        }
    }

    /// Waits for a notice that starts with `start`, later than the last one waited for.
    #[track_caller]
    pub fn expect(&mut self, start: &str) -> String {
        let at = self.poll_until(start, |rig| {
            rig.heard[rig.read..]
                .iter()
                .position(|line| line.starts_with(start))
        });
        self.read += at + 1;
        self.heard[self.read - 1].clone()
    }

    pub fn count(&self, start: &str) -> usize {
        self.heard
            .iter()
            .filter(|line| line.starts_with(start))
            .count()
    }
}

/// What the speaker asked of a [`Script`]'s engine.
pub enum Call {
    Speak(Box<Passage>, SpeechProgress),
    Stop,
}

/// The test's side of a scripted engine.
pub struct Script {
    pub calls: mpsc::Receiver<Call>,
    /// While a test holds this, the engine's `speak` blocks.
    pub gate: Arc<Mutex<()>>,
}

struct Scripted {
    calls: mpsc::Sender<Call>,
    gate: Arc<Mutex<()>>,
    features: EngineFeatures,
    voices: Vec<Voice>,
}

impl Engine for Scripted {
    fn speak(&mut self, passage: &Passage, progress: SpeechProgress) -> Result<(), Error> {
        assert_ne!(passage.text(), "panic");
        let _ = self
            .calls
            .send(Call::Speak(Box::new(passage.clone()), progress));
        drop(self.gate.lock());
        Ok(())
    }

    fn stop(&mut self) -> Result<(), Error> {
        let _ = self.calls.send(Call::Stop);
        Ok(())
    }

    fn features(&self) -> EngineFeatures {
        self.features.clone()
    }

    fn voices(&mut self) -> Result<Vec<Voice>, Error> {
        Ok(self.voices.clone())
    }
}

/// A started speaker on an engine called `script`.
pub fn scripted(word_boundaries: bool, voices: &[Voice]) -> (Rig, Script) {
    let (sender, calls) = mpsc::channel();
    let script = Script {
        calls,
        gate: Arc::default(),
    };
    let (gate, voices) = (script.gate.clone(), voices.to_vec());
    let mut features = EngineFeatures::default();
    features.word_boundaries = word_boundaries;
    let connect = move || {
        Ok(Scripted {
            calls: sender.clone(),
            gate: gate.clone(),
            features: features.clone(),
            voices: voices.clone(),
        })
    };
    (
        Rig::new(|speaker| speaker.set_custom_engine("script", connect)).started(),
        script,
    )
}

impl Script {
    /// The next passage that the engine is given.
    #[track_caller]
    pub fn passage(&self, rig: &mut Rig) -> (Passage, SpeechProgress) {
        rig.poll_until("a passage", |_| {
            self.calls.try_iter().find_map(|call| match call {
                Call::Speak(passage, progress) => Some((*passage, progress)),
                Call::Stop => None,
            })
        })
    }

    #[track_caller]
    pub fn expect_stop(&self) {
        assert!(matches!(self.calls.recv_timeout(PATIENCE), Ok(Call::Stop)));
    }
}
