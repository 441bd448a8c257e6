//! Stories without a window: scenarios, pictures, snapshots and audits.

pub(crate) mod audit;
pub(crate) mod render;
pub(crate) mod snapshot;

pub use audit::*;
pub use render::*;
pub use snapshot::*;
