//! Stories: agreement.
