//! Stories: wave lab.
