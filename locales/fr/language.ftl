language-name = Français

numeral-negative = moins { $number }
numeral-empty = Ce n’est pas un nombre : il n’y a aucun chiffre.
numeral-unexpected = Ce n’est pas un nombre : le texte contient « { $character } ».
numeral-ambiguous =
    { $separator ->
        [comma] Ce nombre est ambigu. Utilisez une virgule pour les décimales, comme dans { $example }, et aucun autre séparateur.
       *[point] Ce nombre est ambigu. Utilisez un point pour les décimales, comme dans { $example }, et aucun autre séparateur.
    }
numeral-too-long = Ce nombre est trop long.
