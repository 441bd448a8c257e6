### The workbench window. Model-written and unreviewed.

workbench-title = { $story } - aloud
workbench-title-hosted = { $story } - { $host } - aloud

## The parts of the window.

workbench-menus = Menüs
workbench-parts = Bereiche des Fensters
workbench-stories = Beispiele
workbench-canvas = Arbeitsfläche
workbench-panels = Ansichten
workbench-search = Beispiele suchen
workbench-search-hint = Suchen
workbench-search-none = Kein Beispiel passt.
workbench-status-hint = F6 wechselt zwischen den Bereichen des Fensters. F1 zeigt die Tasten.
workbench-status-engine = Sprachausgabe: { $engine }
workbench-status-muted = Sprachausgabe: { $engine }, stumm
workbench-drop = Zustand, Szenario oder Übersetzungsordner zum Öffnen hier ablegen
workbench-cancel = Abbrechen
workbench-close = Schließen
workbench-dismiss = Ausblenden

## Menus.

workbench-menu-file = Datei
workbench-menu-language = Sprache
workbench-menu-voice = Stimme
workbench-menu-view = Ansicht
workbench-menu-help = Hilfe
workbench-open = Zustand öffnen…
workbench-save = Zustand speichern…
workbench-save-screenshot = Bildschirmfoto speichern…
workbench-record = Szenario aufzeichnen
workbench-record-stop = Aufzeichnung beenden und speichern…
workbench-replay = Szenario abspielen…
workbench-reset = Beispiel neu starten
workbench-open-locales = Übersetzungsordner öffnen…
workbench-recent = Zuletzt verwendet
workbench-quit = Beenden
workbench-pseudo-locales = Pseudosprachen
workbench-theme-light = Hell
workbench-theme-dark = Dunkel
workbench-theme-high-contrast = Hoher Kontrast
workbench-zoom = Zoom: { $percent } %
workbench-zoom-in = Vergrößern
workbench-zoom-out = Verkleinern
workbench-zoom-reset = Originalgröße
workbench-story-list = Beispielliste
workbench-hit-areas = Zeiger- und Berührungsflächen
workbench-wider = Ansichten verbreitern
workbench-narrower = Ansichten verschmälern

## Help.

workbench-keys-title = Tastenkürzel
workbench-keys-next-part = Nächster Bereich des Fensters
workbench-keys-previous-part = Vorheriger Bereich des Fensters
workbench-keys-menus = Menüleiste
workbench-keys-tabs = Zu einer Ansicht wechseln
workbench-keys-next-story = Nächstes Beispiel
workbench-keys-previous-story = Vorheriges Beispiel
workbench-keys-mute = Stimme aus- oder einschalten
workbench-keys-record = Aufzeichnung starten oder beenden
workbench-keys-pause = Wiedergabe anhalten oder fortsetzen
workbench-keys-story-list = Beispielliste ein- oder ausblenden
workbench-keys-row = { $keys }: { $meaning }
workbench-keys-note = Die Pfeiltasten bewegen in Menüs, Listen und Reitern. Die Tasten eines Beispiels stehen in der Ansicht Doku.
workbench-about = Info
workbench-about-version = Version { $version }
workbench-about-built-with = Erstellt mit aloud { $version }
workbench-about-summary = Eine Werkbank für sprechende egui-Komponenten.
workbench-about-translations = Die Übersetzungen stammen von einem Modell und wurden nicht geprüft.

## Keys, as keyboards label them.

workbench-key-ctrl = Strg
workbench-key-shift = Umschalt
workbench-key-enter = Eingabe
workbench-key-space = Leertaste
workbench-key-escape = Esc
workbench-key-tab = Tab
workbench-key-backspace = Rücktaste
workbench-key-delete = Entf
workbench-key-home = Pos1
workbench-key-end = Ende
workbench-key-pageup = Bild auf
workbench-key-pagedown = Bild ab

## File dialogs, and the path field that stands in for them.

workbench-dialog-open = Zustand öffnen
workbench-dialog-save = Zustand speichern
workbench-dialog-screenshot = Bildschirmfoto speichern
workbench-dialog-recording = Aufzeichnung speichern
workbench-dialog-replay = Szenario abspielen
workbench-dialog-locales = Übersetzungsordner öffnen
workbench-dialog-elsewhere = An anderem Ort speichern
workbench-path-no-service = Es ist kein Dateidialog verfügbar. Bitte den Pfad eingeben.
workbench-path-label = Pfad
workbench-path-help = Pfad eingeben und die Eingabetaste drücken.
workbench-path-open = Öffnen
workbench-path-save = Speichern
workbench-path-replace = Ersetzen
workbench-path-exists = Diese Datei gibt es schon. Zum Ersetzen noch einmal die Eingabetaste drücken.
workbench-path-no-name = Es fehlt der Name einer Datei.
workbench-path-no-file = Diese Datei gibt es nicht.
workbench-path-no-folder = Diesen Ordner gibt es nicht.
workbench-path-not-temporary = Ohne Desktop sind nur Pfade im temporären Ordner möglich.

## Notices, which are shown and spoken.

workbench-saved = { $file } wurde gespeichert.
workbench-opened = { $file } wurde geöffnet.
workbench-save-failed = { $file } konnte nicht gespeichert werden.
workbench-open-failed = { $file } konnte nicht geöffnet werden. Nichts wurde geändert.
workbench-failed = Das hat nicht geklappt.
workbench-copied = Kopiert.
workbench-muted = Stimme aus.
workbench-unmuted = Stimme an.
workbench-was-reset = Das Beispiel wurde neu gestartet.
workbench-story-failed = Dieses Beispiel wurde mit einem Fehler beendet.
workbench-story-restart = Erneut versuchen
workbench-locales-opened = { $folder } wird beobachtet. Übersetzungen werden beim Speichern neu geladen.
workbench-locales-reloaded = Übersetzungen neu geladen.
workbench-locales-broken = Eine Übersetzungsdatei enthält einen Fehler. Ihr letzter gültiger Text gilt weiter.
workbench-settings-set-aside = Die Einstellungen waren nicht lesbar und wurden als { $file } beiseitegelegt.
workbench-settings-unusable = Die Einstellungen waren nicht lesbar. Änderungen werden nicht gespeichert.
workbench-settings-unsaved = Die Einstellungen konnten nicht gespeichert werden. Änderungen gehen verloren.
workbench-transcript-stopped = Das Protokoll konnte nicht geschrieben werden und wurde beendet.
workbench-no-speech = Es ist keine Stimme verfügbar, daher erscheint Gesprochenes als Untertitel.
workbench-no-speech-linux = Es ist keine Stimme verfügbar, daher erscheint Gesprochenes als Untertitel. Zum Hören speech-dispatcher und speech-dispatcher-espeak-ng installieren.

## Record and replay.

workbench-record-started = Aufzeichnung läuft.
workbench-recording =
    { $count ->
        [one] Aufzeichnung: { $count } Schritt. { $keys } beendet und speichert.
       *[other] Aufzeichnung: { $count } Schritte. { $keys } beendet und speichert.
    }
workbench-replay-pause = Anhalten
workbench-replay-continue = Fortsetzen
workbench-replay-again = Noch einmal abspielen
workbench-replay-step = Einen Schritt abspielen
workbench-replay-close = Wiedergabe schließen
workbench-replay-status-playing = { $file }: Schritt { $step } von { $steps }
workbench-replay-status-paused = { $file }: angehalten bei Schritt { $step } von { $steps }
workbench-replay-status-passed = { $file }: bestanden
workbench-replay-status-failed = { $file }: fehlgeschlagen
workbench-replay-passed = Das Szenario wurde bestanden.
workbench-replay-failed =
    { $count ->
        [one] Das Szenario ist in { $count } Schritt fehlgeschlagen.
       *[other] Das Szenario ist in { $count } Schritten fehlgeschlagen.
    }

## Panels.

workbench-tab-log = Protokoll
workbench-tab-description = Struktur
workbench-tab-options = Optionen
workbench-tab-state = Zustand
workbench-tab-events = Ereignisse
workbench-tab-audit = Prüfung
workbench-tab-translations = Übersetzung
workbench-tab-docs = Doku
workbench-description-intro = Was ein Screenreader vorfindet, in Lesereihenfolge.
workbench-description-copy = Struktur kopieren
workbench-description-none = Ein Screenreader findet in diesem Beispiel nichts.
workbench-description-unnamed = (ohne Namen)
workbench-description-focused = fokussiert
workbench-description-disabled = deaktiviert
workbench-state-only-changed = Nur Geändertes
workbench-state-copy = Als JSON kopieren
workbench-state-reset-all = Alle Felder zurücksetzen
workbench-state-reset-field = { $field } zurücksetzen
workbench-state-read-only = nur lesbar
workbench-state-changed = geändert
workbench-state-none = Dieses Beispiel nennt keine Elemente.
workbench-state-unchanged = Nichts hat sich geändert.
workbench-state-refused = { $field } wurde nicht geändert: { $reason }
workbench-events-count =
    { $count ->
        [one] { $count } Ereignis
       *[other] { $count } Ereignisse
    }
workbench-events-export = Ereignisse exportieren
workbench-events-clear = Ereignisse löschen
workbench-events-none = Jede Aktion im Beispiel erscheint hier mit dem, was sie ausgelöst hat.
workbench-events-user = Eingabe
workbench-events-model = Modell
workbench-events-time = { $seconds } s
workbench-docs-keys = Tasten
workbench-docs-usage = Verwendung
workbench-docs-copy = Code kopieren
workbench-docs-presets = Vorgaben
workbench-docs-scenario = In einem Szenario

## Roles in the Description panel, besides the widget-role messages.

workbench-role-group = Gruppe
workbench-role-label = Text
workbench-role-heading = Überschrift
workbench-role-image = Bild
workbench-role-dialog = Dialog
workbench-role-status = Status
workbench-role-grid = Raster
workbench-role-application = Anwendung
