### Model-written, and not yet reviewed. The English file explains each message.

number-control-title = Valeur
number-control-hint = Réglez avec les touches fléchées
number-control-hint-typing = Réglez avec les touches fléchées ou saisissez un nombre
number-control-decrease = Diminuer : { $title }
number-control-increase = Augmenter : { $title }
number-control-value = { $value }
number-control-pattern = { $before }{ $value }{ $after }
number-control-value-in-region = { $value }, { $region }
number-control-at-min = Minimum
number-control-at-max = Maximum
number-control-note-and-context = { $note }. { $context }
number-control-type = Saisissez un nombre de { $min } à { $max }, puis appuyez sur Entrée
number-control-out-of-range = C’était hors de la plage, de { $min } à { $max }
number-control-empty = Vide
number-control-clamped = { $title } vaut maintenant { $value }
unit-percent-symbol = { $value } %
unit-percent = { $value } pour cent
unit-degree-symbol = { $value }°
unit-degree =
    { $value ->
        [one] { $value } degré
        [many] { $value } de degrés
       *[other] { $value } degrés
    }
unit-celsius-symbol = { $value } °C
unit-celsius =
    { $value ->
        [one] { $value } degré Celsius
        [many] { $value } de degrés Celsius
       *[other] { $value } degrés Celsius
    }
unit-metre-symbol = { $value } m
unit-metre =
    { $value ->
        [one] { $value } mètre
        [many] { $value } de mètres
       *[other] { $value } mètres
    }
unit-centimetre-symbol = { $value } cm
unit-centimetre =
    { $value ->
        [one] { $value } centimètre
        [many] { $value } de centimètres
       *[other] { $value } centimètres
    }
unit-nanometre-symbol = { $value } nm
unit-nanometre =
    { $value ->
        [one] { $value } nanomètre
        [many] { $value } de nanomètres
       *[other] { $value } nanomètres
    }
unit-kilogram-symbol = { $value } kg
unit-kilogram =
    { $value ->
        [one] { $value } kilogramme
        [many] { $value } de kilogrammes
       *[other] { $value } kilogrammes
    }
unit-second-symbol = { $value } s
unit-second =
    { $value ->
        [one] { $value } seconde
        [many] { $value } de secondes
       *[other] { $value } secondes
    }
unit-hertz-symbol = { $value } Hz
unit-hertz = { $value } hertz
unit-terahertz-symbol = { $value } THz
unit-terahertz = { $value } térahertz
story-number-control-title = Réglage numérique
story-number-control-note = Atteignez le curseur avec Tab et utilisez les flèches, avec Maj pour des pas plus fins. Saisissez un nombre pour une valeur exacte.
story-number-control-gallery-title = Galerie de réglages numériques
story-number-control-gallery-note = Toutes les dispositions, avec unités, graduations, plage restreinte et curseur sur mesure. Chaque réglage est un seul arrêt de tabulation.
story-number-control-key-step = Augmenter ou diminuer la valeur
story-number-control-key-along = Déplacer la poignée dans ce sens
story-number-control-key-shift = Faire un pas plus fin
story-number-control-key-page = Faire un pas plus grand
story-number-control-key-ends = Aller au minimum ou au maximum
story-number-control-key-type = Commencer à saisir un nombre, ou le valider. Un chiffre lance aussi la saisie.
story-number-control-key-cancel = Annuler la saisie
story-number-control-frequency = Fréquence
story-number-control-length = Longueur
story-number-control-speed = Vitesse
story-number-control-mass = Masse
story-number-control-volume = Volume
story-number-control-temperature = Température
story-number-control-times-symbol = { $value }×
story-number-control-times = { $value } fois la vitesse normale
story-number-control-slow = Lente
story-number-control-fast = Rapide
story-number-control-very-low = très basse
story-number-control-low = basse
story-number-control-medium = moyenne
story-number-control-high = élevée
story-number-control-very-high = très élevée
story-number-control-freezing = glaciale
story-number-control-cool = fraîche
story-number-control-warm = chaude
