translations-open = Übersetzungsordner öffnen…
translations-no-folder = Einen Sprachordner öffnen: Was darin gespeichert wird, ist sofort zu sehen und zu hören.
translations-watching = „{ $folder }“ wird bei jedem Speichern neu geladen.
translations-progress = { $language }: { $done } von { $total } übersetzt
translations-copy = Fehlende als Fluent kopieren
translations-complete = In dieser Sprache fehlt nichts.
translations-list = Probleme und fehlende Texte

translations-broken = Nicht geladen
translations-error = Fehler
translations-warning = Warnung
translations-missing = Fehlt
translations-row = { $kind }: { $subject }. { $details }
