//! Replays `keypad.jsonl`.
