### The keypad, its pop-up editor and their stories. Model-written.

keypad-name = Pavé numérique
keypad-hint = Tapez, ou choisissez une touche avec les flèches et appuyez sur Espace.
keypad-description = { $fact }. { $hint }

keypad-label-sign = +/−
keypad-label-clear = C
keypad-label-x = x
keypad-label-x-squared = x²

keypad-key-point = Virgule
keypad-key-sign = Changer de signe
keypad-key-backspace = Retour arrière
keypad-key-clear = Tout effacer
keypad-key-x = x
keypad-key-x-squared = x au carré

keypad-entry-empty = Vide
keypad-entry-minus = moins
keypad-entry-point =
    { $point ->
        [comma] virgule
       *[point] point
    }
keypad-entry-trailing-point =
    { $point ->
        [comma] { $whole } virgule
       *[point] { $whole } point
    }
keypad-display = Saisie : { $entry }
keypad-deleted = Effacé. { $entry }
keypad-pasted = Collé : { $entry }
keypad-cleared = Tout est effacé

keypad-term-x-shown = { $coefficient }x
keypad-term-x-squared-shown = { $coefficient }x²
keypad-term-x = { $coefficient } x
keypad-term-x-squared = { $coefficient } x au carré

keypad-refused-digits =
    { $max ->
        [one] Au plus { $max } chiffre.
        [many] Au plus { $max } de chiffres.
       *[other] Au plus { $max } chiffres.
    }
keypad-refused-places =
    { $max ->
        [one] Au plus { $max } décimale.
        [many] Au plus { $max } de décimales.
       *[other] Au plus { $max } décimales.
    }
keypad-refused-full = C’est trop long.
keypad-refused-point = Nombres entiers seulement.
keypad-refused-second-point = Il y a déjà une virgule.
keypad-refused-sign = Pas de nombres négatifs.
keypad-refused-backspace = Rien à effacer.
keypad-refused-range = Hors limites. Saisissez un nombre de { $min } à { $max }.
keypad-refused-no-value = Aucun nombre. Saisissez-en un de { $min } à { $max }.
keypad-refused-key = Ce pavé n’a pas de touche « { $key } ».
keypad-refused-paste = Ce texte ne convient pas à ce pavé.
keypad-refused-separator =
    { $typed ->
        [comma] Virgule ignorée.
        [space] Espace ignorée.
       *[other] Séparateur ignoré.
    } { $point ->
        [point] Utilisez un point pour les décimales.
        [comma] Utilisez une virgule pour les décimales.
       *[other] Utilisez la touche du séparateur décimal.
    }
keypad-refused-separator-whole =
    { $typed ->
        [comma] Virgule ignorée.
        [space] Espace ignorée.
       *[other] Séparateur ignoré.
    } Nombres entiers seulement.

keypad-field-title = Valeur
keypad-field-value = { $value }
keypad-field-value-with-unit = { $value } { $unit }
keypad-field-name = { $title } : { $value }
keypad-field-enter = Saisir…
keypad-field-enter-name = Saisir { $title }, actuellement { $value }
keypad-field-hint = Appuyez sur Entrée pour modifier.
keypad-field-open-hint = Tapez un nombre. Entrée le valide, Échap annule.
keypad-field-range = De { $min } à { $max }
keypad-field-commit = Valider
keypad-field-cancel = Annuler
keypad-field-committed = { $title } : maintenant { $value }
keypad-field-cancelled = Annulé. { $title } reste à { $value }

story-keypad-title = Pavé numérique
story-keypad-note = Tapez un nombre, cliquez sur les touches, ou parcourez-les avec les flèches et appuyez sur Espace. Une touche refusée dit pourquoi.
story-keypad-term-title = Pavé pour un terme
story-keypad-term-note = Saisissez un coefficient avec x ou x². Tapez x pour x, et X majuscule pour x². La même touche retire la puissance.
story-keypad-duration-title = Pavé pour une durée
story-keypad-duration-note = Saisissez les minutes, un deux-points et les secondes. Cet exemple apporte son propre accumulateur et ses propres touches.
story-keypad-popup-title = Pavé dans une fenêtre
story-keypad-popup-note = Activez le champ pour le modifier. Entrée valide la valeur, Échap annule. Essayez un nombre hors limites.
keypad-help-type = Appuyer sur cette touche
keypad-help-arrows = Passer d’une touche à l’autre
keypad-help-ends = Aller à la première ou à la dernière touche
keypad-help-press = Appuyer sur la touche choisie
keypad-help-backspace = Effacer le dernier caractère
keypad-help-clear = Effacer la saisie
keypad-help-paste = Coller à la place de la saisie
keypad-help-x = Ajouter ou retirer x
keypad-help-x-squared = Ajouter ou retirer x²
keypad-help-colon = Passer aux secondes
keypad-help-open = Ouvrir la fenêtre, puis valider la valeur
keypad-help-cancel = Fermer la fenêtre sans rien changer
keypad-term-name = Terme
keypad-duration-name = Durée
keypad-duration-key-colon = Deux-points
keypad-duration-shown = { $minutes }:{ $seconds }
keypad-duration-minutes =
    { $minutes ->
        [one] { $minutes } minute
        [many] { $minutes } de minutes
       *[other] { $minutes } minutes
    }
keypad-duration-seconds =
    { $seconds ->
        [one] { $seconds } seconde
        [many] { $seconds } de secondes
       *[other] { $seconds } secondes
    }
keypad-duration-both = { $minutes } et { $seconds }
keypad-duration-awaiting-seconds = { $minutes }, maintenant les secondes
keypad-duration-refused-minutes = Au plus 999 minutes.
keypad-duration-refused-seconds = Les secondes vont jusqu’à 59.
keypad-duration-refused-colon = Il y a déjà un deux-points.
keypad-duration-refused-paste = Collez des minutes et des secondes, comme 12:30.
keypad-popup-volume = Volume
keypad-popup-temperature = Température
keypad-popup-litres =
    { $value ->
        [one] { $value } litre
        [many] { $value } de litres
       *[other] { $value } litres
    }
keypad-popup-celsius = { $value } °C
    .spoken =
        { $value ->
            [one] { $value } degré Celsius
            [many] { $value } de degrés Celsius
           *[other] { $value } degrés Celsius
        }
