### Grab and drag, and its stories. Model-written.

grab-drag-name = Objekt
grab-drag-grab = { $name } greifen
grab-drag-role = beweglich
grab-drag-idle-description = { $position }. { $help }
grab-drag-grabbed-description = Beweglich. { $help }
grab-drag-cue = Zum Greifen Leertaste drücken
grab-drag-grabbed = Gegriffen
grab-drag-released = Losgelassen

grab-drag-help-keyboard = Zum Greifen die Leertaste drücken.
grab-drag-help-touch = Zum Bewegen ziehen. Mit einem Screenreader zuerst doppeltippen und halten.
grab-drag-help-move = Mit den Pfeiltasten bewegen. Die Leertaste lässt los.
grab-drag-help-move-horizontal = Mit den Pfeiltasten links und rechts bewegen. Die Leertaste lässt los.
grab-drag-help-move-vertical = Mit den Pfeiltasten oben und unten bewegen. Die Leertaste lässt los.
grab-drag-move =
    { $direction ->
        [left] Nach links bewegen
        [right] Nach rechts bewegen
        [up] Nach oben bewegen
       *[down] Nach unten bewegen
    }

grab-drag-position = { $coordinates }: { $place }
grab-drag-coordinates = x { $x }, y { $y }
grab-drag-coordinate-x = x { $x }
grab-drag-coordinate-y = y { $y }
grab-drag-place = { $x }, { $y }
grab-drag-far-left = ganz links
grab-drag-left = links der Mitte
grab-drag-centre = in der Mitte
grab-drag-right = rechts der Mitte
grab-drag-far-right = ganz rechts
grab-drag-top = ganz oben
grab-drag-high = eher oben
grab-drag-middle = auf halber Höhe
grab-drag-low = eher unten
grab-drag-bottom = ganz unten
grab-drag-edge =
    { $edge ->
        [left] Am linken Rand
        [right] Am rechten Rand
        [up] Am oberen Rand
       *[down] Am unteren Rand
    }
grab-drag-corner =
    { $corner ->
        [up-left] In der Ecke oben links
        [up-right] In der Ecke oben rechts
        [down-left] In der Ecke unten links
       *[down-right] In der Ecke unten rechts
    }

story-grab-drag-title = Greifen und ziehen
story-grab-drag-note = Greifen Sie den Ball mit der Leertaste, bewegen Sie ihn mit den Pfeiltasten oder WASD und lassen Sie ihn mit der Leertaste los. Mit der Umschalttaste sind die Schritte kleiner. Sie können ihn auch ziehen.
story-grab-drag-sort-title = Formen sortieren
story-grab-drag-sort-note = Bringen Sie jede Form in ihre Kiste. Tab wechselt die Form, die Leertaste greift und legt ab, die Pfeiltasten bewegen.
grab-drag-key-grab = Greifen oder loslassen
grab-drag-key-move = Das gegriffene Objekt bewegen
grab-drag-key-fine = Es in kleineren Schritten bewegen
grab-drag-key-release = Loslassen
grab-drag-key-next = Loslassen und zum nächsten Element gehen
grab-drag-ball = Ball
grab-drag-sort-circle = Kreis
grab-drag-sort-square = Quadrat
grab-drag-sort-triangle = Dreieck
grab-drag-sort-circles = Kreise
grab-drag-sort-squares = Quadrate
grab-drag-sort-triangles = Dreiecke
grab-drag-sort-reset = Neu beginnen
grab-drag-sort-over = An der Kiste für { $box }
grab-drag-sort-above =
    { $steps ->
        [one] Oberhalb der Kiste für { $box }. Noch ein Schritt nach unten
       *[other] Oberhalb der Kiste für { $box }. Noch { $steps } Schritte nach unten
    }
grab-drag-sort-inside = In der Kiste für { $box }
grab-drag-sort-right = Richtige Kiste. { $progress }
grab-drag-sort-wrong = { $shape } gehört nicht in die Kiste für { $box }. Die Form liegt wieder oben.
grab-drag-sort-progress = Sortiert: { $count } von { $total }
grab-drag-sort-done = Alles sortiert!
grab-drag-sort-restarted = Die Formen liegen wieder oben.
