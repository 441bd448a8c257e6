//! Limits on Fluent files and numbers, all well above real use.

/// Bytes in one Fluent file.
pub(super) const FILE_BYTES: usize = 2 << 20;
/// Bytes in all the Fluent files of one locales folder.
pub(super) const FOLDER_BYTES: usize = 32 << 20;
/// Bytes in the source of one message or term.
pub(super) const ENTRY_BYTES: usize = 32 << 10;
/// Braces and parentheses open at once in one message.
pub(super) const NESTING: usize = 16;
/// Patterns inside one another while a message is formatted, through selections and references.
pub(super) const DEPTH: usize = 32;
/// Placeables filled in while one message is formatted.
pub(super) const PLACEABLES: usize = 2_000;
/// Bytes that one message may expand to, not counting what the app passes in.
pub(super) const EXPANSION_BYTES: usize = 64 << 10;
/// Bytes in one formatted message, with its arguments.
pub(super) const PHRASE_BYTES: usize = 4 << 20;
/// Characters in a number, which leaves room for every `f64` written out.
pub(super) const NUMBER_CHARS: usize = 1_000;
/// Regions in one mapper.
pub(super) const REGIONS: usize = 1_000;
