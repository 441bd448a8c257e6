//! The window: its menus and panels.
//!
//! `window` draws it and needs only an egui context, so the same code runs in `desktop`'s eframe
//! window and under `headless`'s runner. Panels are lent a `bench::Bench` and are built from `kit`.

mod actions;
mod audit_panel;
mod bench;
mod canvas;
mod commands;
mod description_panel;
mod desktop;
mod dialogs;
mod docs_panel;
mod events_panel;
mod file_actions;
mod focus;
mod headless;
mod help;
mod inspector;
mod kit;
mod layout;
mod log_panel;
mod menu_bar;
mod menus;
mod modal;
mod options_panel;
mod pacer;
mod replay;
mod settings;
mod start;
mod state_panel;
mod status_bar;
mod story_list;
mod toolbar;
mod transcript;
mod translations_panel;
mod voice_menu;
mod window;

pub(crate) use desktop::open;
pub(crate) use start::Launch;
