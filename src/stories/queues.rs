//! Stories: queues.
