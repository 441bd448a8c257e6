//! The built-in stories. They use the public API only.

mod agreement;
mod grab_drags;
mod keypads;
mod number_controls;
mod queues;
mod regions;
mod wave_lab;
