//! The choice of voice: the chosen one, the exact locale, the language, the default.

use aloud::{SpeechRequest, Voice, VoiceSettings, VoicesStatus};

use crate::rig::scripted;

#[test]
fn each_step_of_the_fallback_is_taken_and_a_mismatch_is_noted() {
    let voices = [
        ("carib", "en-029"),
        ("sam", "en_us"),
        ("kate", "en-GB"),
        ("ana", "es"),
        ("luz", "es-419"),
        ("uwe", "de"),
        ("zoe", "fr-FR"),
    ];
    let (mut rig, script) = scripted(true, &voices.map(|(id, tag)| Voice::new(id, id, tag)));
    let mut settings = VoiceSettings::default();
    settings
        .voices
        .extend([("es".into(), "luz".into()), ("fr".into(), "gone".into())]);
    rig.speaker.set_settings(settings);
    let cases = [
        ("es-MX", Some("luz"), None),
        ("en-gb", Some("kate"), None),
        ("en", Some("sam"), None),
        ("de-DE", Some("uwe"), None),
        ("en-AU", Some("sam"), Some("en-AU en-US")),
        ("fr", Some("zoe"), Some("gone fr-FR")),
        ("pl", None, Some("pl default")),
    ];
    for (tag, voice, mismatch) in cases {
        rig.heard.clear();
        rig.request(SpeechRequest::new(1, "x").with_language(tag));
        assert_eq!(
            script.passage(&mut rig).0.voice().map(Voice::id),
            voice,
            "{tag}"
        );
        assert_eq!(
            rig.heard
                .iter()
                .find_map(|line| line.strip_prefix("mismatch 1 ")),
            mismatch,
            "{tag}"
        );
    }
}

#[test]
fn an_engine_with_no_voices_is_given_the_language() {
    let (mut rig, script) = scripted(true, &[]);
    assert_eq!(
        (rig.speaker.voices().len(), rig.speaker.voices_status()),
        (0, VoicesStatus::Loaded)
    );
    rig.request(SpeechRequest::new(1, "x").with_language("pt_br"));
    assert_eq!(script.passage(&mut rig).0.language(), Some("pt-BR"));
}

#[test]
fn odd_tags_keep_their_voice_and_unusable_voices_are_left_out() {
    let voices = [
        ("a", "chr-US-QAAA-X-WEST"),
        ("b", "??"),
        ("c", ""),
        ("d", "de_DE.UTF-8"),
        ("", "en"),
        ("two\r\nlines", "en"),
    ];
    let (rig, _script) = scripted(true, &voices.map(|(id, tag)| Voice::new(id, id, tag)));
    let tags: Vec<&str> = rig.speaker.voices().iter().map(Voice::language).collect();
    assert_eq!(tags, ["chr-US-qaaa-x-west", "und", "und", "de-DE"]);
}
