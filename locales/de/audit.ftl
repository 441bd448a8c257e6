audit-unnamed = Das Element hat keinen zugänglichen Namen.
audit-same-name = Ein anderes Bedienelement derselben Gruppe heißt ebenfalls „{ $name }“.
audit-unreachable = Es ist mit der Tastatur nicht erreichbar.
audit-trap = Es lässt sich weder mit Tab noch mit Escape verlassen.
audit-small = Es misst { $width } × { $height } Punkte; ein Ziel braucht 24 × 24.
audit-faint = „{ $text }“ hat einen Kontrast von { $ratio }:1 ({ $ink } auf { $ground }); Text braucht 4,5:1.
audit-clipped = „{ $text }“ ist abgeschnitten.

audit-rule-name = Namen
audit-rule-duplicate-name = Eindeutige Namen
audit-rule-keyboard = Tastatur
audit-rule-target-size = Zielgröße
audit-rule-contrast = Kontrast
audit-rule-clipped-text = Vollständiger Text

audit-holds-name = Jedes Bedienelement hat einen zugänglichen Namen.
audit-holds-duplicate-name = Kein Name kommt in einer Gruppe doppelt vor.
audit-holds-keyboard = Jedes Bedienelement lässt sich mit der Tastatur erreichen und verlassen.
audit-holds-target-size = Jedes Bedienelement misst mindestens 24 × 24 Punkte.
audit-holds-contrast = Jeder Text hat einen Kontrast von mindestens 4,5:1.
audit-holds-clipped-text = Kein Text ist abgeschnitten.

audit-clean = Keine Probleme gefunden
audit-findings =
    { $count ->
        [one] { $count } Problem gefunden
       *[other] { $count } Probleme gefunden
    }
audit-failed = Die Prüfung ist fehlgeschlagen
audit-again = Erneut prüfen

audit-row-finding = { $rule }: Problem bei { $element }. { $fault } { $criterion }
audit-row-holds = { $rule }: erfüllt. { $meaning }
