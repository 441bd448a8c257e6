//! Any bytes from the speech service are read or refused.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| drop(aloud::fuzz_speech_replies(bytes)));
