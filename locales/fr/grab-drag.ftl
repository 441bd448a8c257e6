### Grab and drag, and its stories. Model-written.

grab-drag-name = Objet
grab-drag-grab = Saisir { $name }
grab-drag-role = déplaçable
grab-drag-idle-description = { $position }. { $help }
grab-drag-grabbed-description = Déplaçable. { $help }
grab-drag-cue = Appuyez sur Espace pour saisir
grab-drag-grabbed = Saisi
grab-drag-released = Relâché

grab-drag-help-keyboard = Appuyez sur Espace pour saisir.
grab-drag-help-touch = Faites glisser pour déplacer. Avec un lecteur d’écran, touchez d’abord deux fois et maintenez.
grab-drag-help-move = Déplacez avec les flèches. Espace relâche.
grab-drag-help-move-horizontal = Déplacez avec les flèches gauche et droite. Espace relâche.
grab-drag-help-move-vertical = Déplacez avec les flèches haut et bas. Espace relâche.
grab-drag-move =
    { $direction ->
        [left] Déplacer à gauche
        [right] Déplacer à droite
        [up] Déplacer vers le haut
       *[down] Déplacer vers le bas
    }

grab-drag-position = { $coordinates } : { $place }
grab-drag-coordinates = x { $x }, y { $y }
    .spoken = x { $x }, i grec { $y }
grab-drag-coordinate-x = x { $x }
grab-drag-coordinate-y = y { $y }
    .spoken = i grec { $y }
grab-drag-place = { $x }, { $y }
grab-drag-far-left = tout à gauche
grab-drag-left = à gauche du centre
grab-drag-centre = au centre
grab-drag-right = à droite du centre
grab-drag-far-right = tout à droite
grab-drag-top = tout en haut
grab-drag-high = au-dessus du milieu
grab-drag-middle = à mi-hauteur
grab-drag-low = au-dessous du milieu
grab-drag-bottom = tout en bas
grab-drag-edge =
    { $edge ->
        [left] Au bord gauche
        [right] Au bord droit
        [up] Au bord supérieur
       *[down] Au bord inférieur
    }
grab-drag-corner =
    { $corner ->
        [up-left] Dans le coin supérieur gauche
        [up-right] Dans le coin supérieur droit
        [down-left] Dans le coin inférieur gauche
       *[down-right] Dans le coin inférieur droit
    }

story-grab-drag-title = Saisir et déplacer
story-grab-drag-note = Appuyez sur Espace pour saisir la balle, déplacez-la avec les flèches ou ZQSD, puis appuyez sur Espace pour la relâcher. Maj réduit le pas. Vous pouvez aussi la faire glisser.
story-grab-drag-sort-title = Trier des formes
story-grab-drag-sort-note = Placez chaque forme dans sa boîte. Tab passe d’une forme à l’autre, Espace saisit et dépose, et les flèches déplacent.
grab-drag-key-grab = Saisir ou relâcher
grab-drag-key-move = Déplacer l’objet saisi
grab-drag-key-fine = Le déplacer d’un pas plus petit
grab-drag-key-release = Relâcher
grab-drag-key-next = Relâcher et passer à la commande suivante
grab-drag-ball = Balle
grab-drag-sort-circle = Cercle
grab-drag-sort-square = Carré
grab-drag-sort-triangle = Triangle
grab-drag-sort-circles = Cercles
grab-drag-sort-squares = Carrés
grab-drag-sort-triangles = Triangles
grab-drag-sort-reset = Recommencer
grab-drag-sort-over = Sur la boîte des { $box }
grab-drag-sort-above =
    { $steps ->
        [one] Au-dessus de la boîte des { $box }. Descendez d’un pas
       *[other] Au-dessus de la boîte des { $box }. Descendez de { $steps } pas
    }
grab-drag-sort-inside = Dans la boîte des { $box }
grab-drag-sort-right = Bonne boîte. { $progress }
grab-drag-sort-wrong = { $shape } ne va pas avec les { $box }. La forme est revenue en haut.
grab-drag-sort-progress = Formes triées : { $count } sur { $total }
grab-drag-sort-done = Tout est trié !
grab-drag-sort-restarted = Les formes sont revenues en haut.
