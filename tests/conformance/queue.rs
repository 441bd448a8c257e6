//! Replays `queue.jsonl`.
