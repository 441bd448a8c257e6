### The workbench window.

workbench-title = { $story } - aloud
# $host is the name of the app whose stories are on show.
workbench-title-hosted = { $story } - { $host } - aloud

## The parts of the window.

workbench-menus = Menus
workbench-parts = Parts of the window
workbench-stories = Stories
workbench-canvas = Canvas
workbench-panels = Panels
workbench-search = Search stories
workbench-search-hint = Search
workbench-search-none = No story matches.
workbench-status-hint = F6 moves between the parts of the window. F1 lists the keys.
# $engine is an id, such as speechd or captions.
workbench-status-engine = Engine: { $engine }
workbench-status-muted = Engine: { $engine }, muted
workbench-drop = Drop a saved state, a scenario or a locales folder to open it
workbench-cancel = Cancel
workbench-close = Close
workbench-dismiss = Dismiss

## Menus.

workbench-menu-file = File
workbench-menu-language = Language
workbench-menu-voice = Voice
workbench-menu-view = View
workbench-menu-help = Help
workbench-open = Open state…
workbench-save = Save state…
workbench-save-screenshot = Save screenshot…
workbench-record = Record a scenario
workbench-record-stop = Stop and save the recording…
workbench-replay = Replay a scenario…
workbench-reset = Start the story again
workbench-open-locales = Open locales folder…
workbench-recent = Recent files
workbench-quit = Quit
workbench-pseudo-locales = Pseudo-locales
workbench-theme-light = Light
workbench-theme-dark = Dark
workbench-theme-high-contrast = High contrast
workbench-zoom = Zoom: { $percent }%
workbench-zoom-in = Zoom in
workbench-zoom-out = Zoom out
workbench-zoom-reset = Actual size
workbench-story-list = Story list
workbench-hit-areas = Pointer and touch areas
workbench-wider = Wider panels
workbench-narrower = Narrower panels

## Help.

workbench-keys-title = Keyboard shortcuts
workbench-keys-next-part = Next part of the window
workbench-keys-previous-part = Previous part of the window
workbench-keys-menus = Menu bar
workbench-keys-tabs = Go to a panel
workbench-keys-next-story = Next story
workbench-keys-previous-story = Previous story
workbench-keys-mute = Mute or unmute the voice
workbench-keys-record = Start or stop recording
workbench-keys-pause = Pause or continue a replay
workbench-keys-story-list = Show or hide the story list
# How a screen reader reads one line of a table of keys.
workbench-keys-row = { $keys }: { $meaning }
workbench-keys-note = Arrow keys move within menus, lists and tabs. A story's own keys are in the Docs panel.
workbench-about = About
workbench-about-version = Version { $version }
workbench-about-built-with = Built with aloud { $version }
workbench-about-summary = A workbench for egui components that speak.
workbench-about-translations = Its translations are model-written and have not been reviewed.

## Keys, as keyboards label them.

workbench-key-ctrl = Ctrl
workbench-key-shift = Shift
workbench-key-enter = Enter
workbench-key-space = Space
workbench-key-escape = Esc
workbench-key-tab = Tab
workbench-key-backspace = Backspace
workbench-key-delete = Delete
workbench-key-home = Home
workbench-key-end = End
workbench-key-pageup = Page Up
workbench-key-pagedown = Page Down

## File dialogs, and the path field that stands in for them.

workbench-dialog-open = Open state
workbench-dialog-save = Save state
workbench-dialog-screenshot = Save screenshot
workbench-dialog-recording = Save recording
workbench-dialog-replay = Replay a scenario
workbench-dialog-locales = Open locales folder
workbench-dialog-elsewhere = Save somewhere else
workbench-path-no-service = No file dialog is available. Type the path instead.
workbench-path-label = Path
workbench-path-help = Type the path, then press Enter.
workbench-path-open = Open
workbench-path-save = Save
workbench-path-replace = Replace
workbench-path-exists = That file exists. Press Enter again to replace it.
workbench-path-no-name = Add the name of a file.
workbench-path-no-file = There is no such file.
workbench-path-no-folder = There is no such folder.
workbench-path-not-temporary = Without a desktop, only paths in the temporary folder can be used.

## Notices, which are shown and spoken.

workbench-saved = Saved { $file }.
workbench-opened = Opened { $file }.
workbench-save-failed = { $file } could not be saved.
workbench-open-failed = { $file } could not be opened. Nothing has changed.
workbench-failed = That could not be done.
workbench-copied = Copied.
workbench-muted = Voice muted.
workbench-unmuted = Voice on.
workbench-was-reset = The story has started again.
workbench-story-failed = This story has stopped with an error.
workbench-story-restart = Try again
workbench-locales-opened = Watching { $folder }. Translations reload when you save them.
workbench-locales-reloaded = Translations reloaded.
workbench-locales-broken = A translation file has an error. Its last good text is still in use.
workbench-settings-set-aside = The settings could not be read, and were set aside as { $file }.
workbench-settings-unusable = The settings could not be read. Changes will not be remembered.
workbench-settings-unsaved = The settings could not be saved. Changes will not be remembered.
workbench-transcript-stopped = The transcript could not be written, and has stopped.
workbench-no-speech = No voice is available, so speech is shown as captions.
workbench-no-speech-linux = No voice is available, so speech is shown as captions. To hear it, install speech-dispatcher and speech-dispatcher-espeak-ng.

## Record and replay.

workbench-record-started = Recording.
# $keys is a shortcut, such as Ctrl+R.
workbench-recording =
    { $count ->
        [one] Recording: { $count } step. { $keys } stops and saves.
       *[other] Recording: { $count } steps. { $keys } stops and saves.
    }
workbench-replay-pause = Pause
workbench-replay-continue = Continue
workbench-replay-again = Replay again
workbench-replay-step = Play one step
workbench-replay-close = Close the replay
workbench-replay-status-playing = { $file }: step { $step } of { $steps }
workbench-replay-status-paused = { $file }: paused at step { $step } of { $steps }
workbench-replay-status-passed = { $file }: passed
workbench-replay-status-failed = { $file }: failed
workbench-replay-passed = The replay passed.
workbench-replay-failed =
    { $count ->
        [one] The replay failed at { $count } step.
       *[other] The replay failed at { $count } steps.
    }

## Panels.

workbench-tab-log = Log
workbench-tab-description = Description
workbench-tab-options = Options
workbench-tab-state = State
workbench-tab-events = Events
workbench-tab-audit = Audit
workbench-tab-translations = Translations
workbench-tab-docs = Docs
workbench-description-intro = What a screen reader finds, in reading order.
workbench-description-copy = Copy the description
workbench-description-none = A screen reader finds nothing in this story.
workbench-description-unnamed = (no name)
workbench-description-focused = focused
workbench-description-disabled = disabled
workbench-state-only-changed = Only what changed
workbench-state-copy = Copy as JSON
workbench-state-reset-all = Reset every field
# $field is a field's id, such as value.
workbench-state-reset-field = Reset { $field }
workbench-state-read-only = read-only
workbench-state-changed = changed
workbench-state-none = This story lists no elements.
workbench-state-unchanged = Nothing has changed.
# $reason is a diagnostic, in English.
workbench-state-refused = { $field } was not changed: { $reason }
workbench-events-count =
    { $count ->
        [one] { $count } event
       *[other] { $count } events
    }
workbench-events-export = Export events
workbench-events-clear = Clear events
workbench-events-none = Use the story, and each action appears here with what it caused.
workbench-events-user = user
workbench-events-model = model
workbench-events-time = { $seconds } s
workbench-docs-keys = Keys
workbench-docs-usage = Usage
workbench-docs-copy = Copy the code
workbench-docs-presets = Presets
workbench-docs-scenario = In a scenario

## Roles in the Description panel, besides the widget-role messages.

workbench-role-group = group
workbench-role-label = text
workbench-role-heading = heading
workbench-role-image = image
workbench-role-dialog = dialog
workbench-role-status = status
workbench-role-grid = grid
workbench-role-application = application
