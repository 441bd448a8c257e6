//! Replays `numbers.jsonl`.
