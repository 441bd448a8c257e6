language-name = Español

numeral-negative = menos { $number }
numeral-empty = Eso no es un número: no tiene cifras.
numeral-unexpected = Eso no es un número: contiene «{ $character }».
numeral-ambiguous =
    { $separator ->
        [comma] Ese número es ambiguo. Usa una coma para los decimales, como en { $example }, y ningún otro separador.
       *[point] Ese número es ambiguo. Usa un punto para los decimales, como en { $example }, y ningún otro separador.
    }
numeral-too-long = Ese número es demasiado largo.
