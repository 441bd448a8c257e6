//! The sizes past which input is refused. `docs/reference.md` lists them for users.

/// Bytes in any file that is read.
pub(crate) const FILE_BYTES: usize = 2 << 20;
/// Bytes in a TOML document, whose parser needs far more memory than the text.
pub(crate) const TOML_BYTES: usize = 1 << 20;
/// Tables and lists inside one another.
pub(crate) const NESTING: usize = 32;
/// Values in a TOML or JSON document. A tiny table takes a kilobyte once it is parsed.
pub(crate) const VALUES: usize = 100_000;
