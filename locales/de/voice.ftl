### The Voice menu. Model-written.

## The menu.

voice-mute = Stummschalten
voice-pause = Anhalten
voice-choose = Stimme wählen…
voice-volume = Lautstärke
voice-rate = Tempo
voice-pitch = Tonhöhe
voice-percent = { $percent } %
voice-preview = Hörprobe abspielen
voice-sample = So klingt die Stimme.
voice-engine = Sprachausgabe
voice-engine-auto = Automatisch
voice-engine-speechd = Speech Dispatcher
voice-engine-tts = Systemstimmen
voice-engine-captions = Nur Untertitel
voice-engine-unavailable = nicht verfügbar
voice-output = Sprechen über
voice-output-both = Stimme und Screenreader
voice-output-voice = Nur Stimme
voice-output-screen-reader = Nur Screenreader
voice-responses = Was gesagt wird
voice-response-name = Namen
voice-response-object = Zustand des Objekts
voice-response-context = Änderungen im Kontext
voice-response-hint = Hinweise

## The list of voices.

voice-back = Zurück zu den Stimmeinstellungen
voice-search = Stimmen suchen
voice-list = Stimmen
voice-automatic = Automatisch
voice-in-use = { $voice }, in Verwendung
voice-list-count =
    { $count ->
        [0] Keine Stimme passt.
        [one] { $count } Stimme
       *[other] { $count } Stimmen
    }
voice-list-loading = Stimmen werden geladen…
voice-list-none = Diese Sprachausgabe hat keine Stimmen.
voice-list-timed-out = Die Sprachausgabe hat ihre Stimmen nicht rechtzeitig genannt.
