### The keypad, its pop-up editor and their stories. Model-written.

keypad-name = Ziffernblock
keypad-hint = Tippen Sie, oder wählen Sie mit den Pfeiltasten eine Taste und drücken Sie die Leertaste.
keypad-description = { $fact }. { $hint }

keypad-label-sign = +/−
keypad-label-clear = C
keypad-label-x = x
keypad-label-x-squared = x²

keypad-key-point = Komma
keypad-key-sign = Vorzeichen wechseln
keypad-key-backspace = Rücktaste
keypad-key-clear = Alles löschen
keypad-key-x = x
keypad-key-x-squared = x Quadrat

keypad-entry-empty = Leer
keypad-entry-minus = minus
keypad-entry-point =
    { $point ->
        [comma] Komma
       *[point] Punkt
    }
keypad-entry-trailing-point =
    { $point ->
        [comma] { $whole } Komma
       *[point] { $whole } Punkt
    }
keypad-display = Eingabe: { $entry }
keypad-deleted = Gelöscht. { $entry }
keypad-pasted = Eingefügt: { $entry }
keypad-cleared = Alles gelöscht

keypad-term-x-shown = { $coefficient }x
keypad-term-x-squared-shown = { $coefficient }x²
keypad-term-x = { $coefficient } x
keypad-term-x-squared = { $coefficient } x Quadrat

keypad-refused-digits =
    { $max ->
        [one] Höchstens eine Ziffer.
       *[other] Höchstens { $max } Ziffern.
    }
keypad-refused-places =
    { $max ->
        [one] Höchstens eine Nachkommastelle.
       *[other] Höchstens { $max } Nachkommastellen.
    }
keypad-refused-full = Das ist zu lang.
keypad-refused-point = Nur ganze Zahlen.
keypad-refused-second-point = Es gibt schon ein Komma.
keypad-refused-sign = Keine negativen Zahlen.
keypad-refused-backspace = Nichts zu löschen.
keypad-refused-range = Nicht im Bereich. Geben Sie eine Zahl von { $min } bis { $max } ein.
keypad-refused-no-value = Noch keine Zahl. Geben Sie eine von { $min } bis { $max } ein.
keypad-refused-key = Dieser Ziffernblock hat keine Taste „{ $key }“.
keypad-refused-paste = Dieser Text passt nicht zu diesem Ziffernblock.
keypad-refused-separator =
    { $typed ->
        [comma] Komma ignoriert.
        [space] Leerzeichen ignoriert.
       *[other] Trennzeichen ignoriert.
    } { $point ->
        [point] Verwenden Sie einen Punkt für Dezimalstellen.
        [comma] Verwenden Sie ein Komma für Dezimalstellen.
       *[other] Verwenden Sie die Dezimaltaste.
    }
keypad-refused-separator-whole =
    { $typed ->
        [comma] Komma ignoriert.
        [space] Leerzeichen ignoriert.
       *[other] Trennzeichen ignoriert.
    } Nur ganze Zahlen.

keypad-field-title = Wert
keypad-field-value = { $value }
keypad-field-value-with-unit = { $value } { $unit }
keypad-field-name = { $title }: { $value }
keypad-field-enter = Eingeben…
keypad-field-enter-name = Eingeben: { $title }, jetzt { $value }
keypad-field-hint = Zum Ändern die Eingabetaste drücken.
keypad-field-open-hint = Tippen Sie eine Zahl. Die Eingabetaste übernimmt sie, Escape bricht ab.
keypad-field-range = Von { $min } bis { $max }
keypad-field-commit = Übernehmen
keypad-field-cancel = Abbrechen
keypad-field-committed = { $title } ist jetzt { $value }
keypad-field-cancelled = Abgebrochen. { $title } bleibt { $value }

story-keypad-title = Ziffernblock
story-keypad-note = Tippen Sie eine Zahl, klicken Sie auf die Tasten, oder wählen Sie sie mit den Pfeiltasten und drücken Sie die Leertaste. Eine abgelehnte Taste nennt den Grund.
story-keypad-term-title = Ziffernblock für Terme
story-keypad-term-note = Geben Sie einen Koeffizienten mit x oder x² ein. Tippen Sie x für x und ein großes X für x². Dieselbe Taste entfernt die Potenz wieder.
story-keypad-duration-title = Ziffernblock für Dauer
story-keypad-duration-note = Geben Sie Minuten, einen Doppelpunkt und Sekunden ein. Das Beispiel bringt einen eigenen Akkumulator und eigene Tasten mit.
story-keypad-popup-title = Ziffernblock im Dialog
story-keypad-popup-note = Drücken Sie auf das Feld, um es zu ändern. Die Eingabetaste übernimmt den Wert, Escape bricht ab. Probieren Sie eine Zahl außerhalb des Bereichs.
keypad-help-type = Diese Taste drücken
keypad-help-arrows = Zwischen den Tasten wechseln
keypad-help-ends = Zur ersten oder letzten Taste gehen
keypad-help-press = Die gewählte Taste drücken
keypad-help-backspace = Das letzte Zeichen löschen
keypad-help-clear = Die Eingabe löschen
keypad-help-paste = Anstelle der Eingabe einfügen
keypad-help-x = x hinzufügen oder entfernen
keypad-help-x-squared = x² hinzufügen oder entfernen
keypad-help-colon = Zu den Sekunden gehen
keypad-help-open = Den Dialog öffnen, dann den Wert übernehmen
keypad-help-cancel = Den Dialog ohne Änderung schließen
keypad-term-name = Term
keypad-duration-name = Dauer
keypad-duration-key-colon = Doppelpunkt
keypad-duration-shown = { $minutes }:{ $seconds }
keypad-duration-minutes =
    { $minutes ->
        [one] eine Minute
       *[other] { $minutes } Minuten
    }
keypad-duration-seconds =
    { $seconds ->
        [one] eine Sekunde
       *[other] { $seconds } Sekunden
    }
keypad-duration-both = { $minutes } und { $seconds }
keypad-duration-awaiting-seconds = { $minutes }, jetzt die Sekunden
keypad-duration-refused-minutes = Höchstens 999 Minuten.
keypad-duration-refused-seconds = Sekunden gehen bis 59.
keypad-duration-refused-colon = Es gibt schon einen Doppelpunkt.
keypad-duration-refused-paste = Fügen Sie Minuten und Sekunden ein, etwa 12:30.
keypad-popup-volume = Volumen
keypad-popup-temperature = Temperatur
keypad-popup-litres =
    { $value ->
        [one] { $value } Liter
       *[other] { $value } Liter
    }
keypad-popup-celsius = { $value } °C
    .spoken =
        { $value ->
            [one] { $value } Grad Celsius
           *[other] { $value } Grad Celsius
        }
