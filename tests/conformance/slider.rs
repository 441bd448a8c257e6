//! Replays `slider.jsonl`.
