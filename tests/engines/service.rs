//! The `speechd` engine against a real, private Speech Dispatcher.

use std::{
    io::{BufRead, BufReader, Write},
    os::unix::net::UnixStream,
    time::{Duration, Instant},
};

use aloud::{EngineState, SpeechRequest, VoiceSettings};

use crate::{
    rig::Rig,
    support::{PATIENCE, Sink, SpeechService},
};

/// About eight seconds of speech, in one sentence.
const LONG: &str = "the waves roll in from the left and spread through both of the slits \
    until they meet again on the far side and leave quiet lines between them";

fn rig_on(service: &SpeechService) -> Rig {
    let rig = Rig::new(|speaker| speaker.set_speechd_address(&service.address())).started();
    assert_eq!(rig.speaker.problem(), None);
    rig
}

/// The sound of one request. The sink holds back the end of a sound, so silence is sent after it.
fn record(service: &SpeechService, rig: &mut Rig, request: SpeechRequest) -> Vec<i16> {
    let before = service.samples().len();
    rig.request(request);
    rig.speaker.speak_next(
        SpeechRequest::new(99, "flush the sink").with_volume(0.0),
        rig.now(),
    );
    rig.expect("ended 99 speechd");
    let mut samples = service.samples().split_off(before);
    samples.retain(|&sample| sample != 0);
    samples
}

fn loudness(samples: &[i16]) -> f64 {
    (samples
        .iter()
        .map(|&sample| f64::from(sample).powi(2))
        .sum::<f64>()
        / samples.len().max(1) as f64)
        .sqrt()
}

/// Speaks the way Orca does, and returns the service's lines from the start of the sound on.
fn screen_reader_says(service: &SpeechService, text: &str) -> impl Iterator<Item = String> + use<> {
    let mut socket = UnixStream::connect(service.socket()).unwrap();
    socket.set_read_timeout(Some(PATIENCE)).unwrap();
    write!(
        socket,
        "SET SELF NOTIFICATION ALL on\r\nSET SELF PRIORITY message\r\nSPEAK\r\n{text}\r\n.\r\n"
    )
    .unwrap();
    let mut lines = BufReader::new(socket).lines().map(Result::unwrap);
    lines.find(|line| line == "701 BEGIN").unwrap();
    lines.filter(|line| line.starts_with("702 ") || line.starts_with("703 "))
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn the_sound_is_not_silence_and_follows_the_settings() {
    let service = SpeechService::with_sink(Sink::Recorded);
    let mut rig = rig_on(&service);
    let phrase = || SpeechRequest::new(1, "Frequency, 3 hertz").with_language("en");
    let normal = record(&service, &mut rig, phrase());
    assert!(
        normal.len() > 15_000 && loudness(&normal) > 1000.0,
        "{} samples at {}",
        normal.len(),
        loudness(&normal)
    );
    assert!(
        loudness(&record(&service, &mut rig, phrase().with_volume(0.3))) < loudness(&normal) * 0.5
    );
    assert!(loudness(&record(&service, &mut rig, phrase().with_volume(0.0))) < 10.0);
    let speed_up =
        normal.len() as f64 / record(&service, &mut rig, phrase().with_rate(2.0)).len() as f64;
    assert!((1.6..2.6).contains(&speed_up), "{speed_up}");
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn language_and_voice_change_the_sound_and_change_back() {
    let service = SpeechService::with_sink(Sink::Recorded);
    let mut rig = rig_on(&service);
    assert!(rig.speaker.voices().len() > 100);
    let length = |rig: &mut Rig, tag| {
        record(
            &service,
            rig,
            SpeechRequest::new(1, "1976, 27, 4").with_language(tag),
        )
        .len() as f64
    };
    let differs = |a: f64, b: f64| (a / b - 1.0).abs() > 0.03;
    let english = length(&mut rig, "en");
    let spanish = length(&mut rig, "es");
    assert!(differs(english, spanish), "{english} {spanish}");
    let mut settings = VoiceSettings::default();
    settings
        .voices
        .insert("en".into(), "Spanish (Spain)".into());
    rig.speaker.set_settings(settings);
    assert!(!differs(length(&mut rig, "en"), spanish));
    rig.speaker.set_settings(VoiceSettings::default());
    assert!(!differs(length(&mut rig, "en"), english));
    for tag in ["fr", "de", "pl", "ar"] {
        assert!(differs(length(&mut rig, tag), english), "{tag}");
    }
    assert_eq!(rig.count("mismatch"), 0);
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn markup_and_protocol_words_in_text_are_spoken() {
    let service = SpeechService::with_sink(Sink::Recorded);
    let mut rig = rig_on(&service);
    let mut length = |text: &str| record(&service, &mut rig, SpeechRequest::new(1, text)).len();
    let plain = length("one");
    for text in [
        "one <break time=\"1s\"/>",
        "one <!-- and two more -->",
        "one\r\n.\r\nCANCEL SELF\r\nQUIT",
        "one\0 and two more",
        "one &amp; &lt;",
    ] {
        assert!(length(text) > plain * 2, "{text:?}");
    }
    assert_eq!(
        (rig.count("ended 1 speechd"), rig.count("unavailable")),
        (6, 0)
    );
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn each_word_is_reported_in_order() {
    let service = SpeechService::start();
    let mut rig = rig_on(&service);
    rig.request(SpeechRequest::new(1, "Más ondas. Son −5 aquí.").with_language("es"));
    rig.expect("ended 1");
    let words =
        ["0..4", "5..11", "12..15", "16..20", "21..27"].map(|range| format!("word 1 {range}"));
    assert_eq!(rig.heard[1..rig.heard.len() - 1], words);
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn the_last_of_a_burst_is_always_spoken_once() {
    let service = SpeechService::with_sink(Sink::Paced);
    let mut rig = rig_on(&service);
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..10 {
        for _ in 0..8 {
            rig.say(0, "twenty seven");
            std::thread::sleep(Duration::from_micros(random.u64(..8000)));
        }
        rig.request(SpeechRequest::new(100 + round, "go").with_rate(3.0));
        rig.expect(&format!("ended {} speechd", 100 + round));
    }
    assert_eq!(
        (
            rig.count("started 10"),
            rig.count("failed"),
            rig.count("unavailable")
        ),
        (10, 0, 0)
    );
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn a_pause_stops_the_words_and_resuming_goes_on_from_there() {
    let service = SpeechService::with_sink(Sink::Paced);
    let mut rig = rig_on(&service);
    rig.request(SpeechRequest::new(1, LONG).with_rate(1.5));
    rig.expect("word 1 32..35");
    rig.speaker.pause();
    let last = rig.heard.clone();
    std::thread::sleep(Duration::from_millis(500));
    rig.poll();
    assert_eq!(
        (&rig.heard, rig.speaker.state()),
        (&last, EngineState::Paused)
    );
    rig.speaker.resume();
    rig.expect("ended 1 speechd");
    assert_eq!(rig.heard[last.len()], last[last.len() - 1]);
}

/// Breaks the service in mid-utterance, and checks the way down to captions and back.
fn survives(reason: &str, damage: impl Fn(&mut SpeechService), mend: impl Fn(&mut SpeechService)) {
    let mut service = SpeechService::with_sink(Sink::Paced);
    let mut rig = rig_on(&service);
    rig.say(1, LONG);
    rig.expect("word 1 4..9");
    damage(&mut service);
    assert!(rig.expect("failed 1").contains(reason), "{:?}", rig.heard);
    rig.expect("unavailable speechd");
    rig.say(2, "Still here");
    rig.expect("ended 2 captions");
    mend(&mut service);
    let mended = Instant::now();
    rig.expect("restored speechd");
    rig.say(3, "Back");
    rig.expect("started 3 speechd");
    println!(
        "speech returned after {:?}; the slowest poll took {:?}",
        mended.elapsed(),
        rig.slowest_poll
    );
    assert!(
        mended.elapsed() < Duration::from_secs(5),
        "{:?}",
        mended.elapsed()
    );
    assert!(rig.slowest_poll < Duration::from_secs(1));
    rig.expect("ended 3 speechd");
    assert_eq!(rig.count("unavailable"), 1);
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn speech_returns_after_the_service_is_killed() {
    survives(
        "closed the connection",
        SpeechService::kill,
        SpeechService::restart,
    );
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn speech_returns_after_the_service_is_frozen() {
    survives(
        "did not answer",
        |service| service.freeze(),
        |service| service.thaw(),
    );
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn a_screen_reader_interrupts_us_and_we_never_interrupt_it() {
    let service = SpeechService::with_sink(Sink::Paced);
    let mut rig = rig_on(&service);
    rig.say(1, LONG);
    rig.expect("started 1");
    let mut reader = screen_reader_says(
        &service,
        "Frequency slider, three hertz, use the arrow keys to change it",
    );
    rig.expect("interrupted 1");
    rig.say(2, "Cancelled");
    std::thread::sleep(Duration::from_millis(100));
    rig.say(3, "After you");
    assert_eq!(reader.next().unwrap(), "702 END");
    rig.expect("ended 3 speechd");

    let mut reader = screen_reader_says(
        &service,
        "Closing the window, and going back to the desktop",
    );
    rig.say(4, LONG);
    std::thread::sleep(Duration::from_millis(100));
    drop(rig);
    assert_eq!(reader.next().unwrap(), "702 END");
}
