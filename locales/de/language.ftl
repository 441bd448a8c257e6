language-name = Deutsch

numeral-negative = −{ $number }
numeral-empty = Das ist keine Zahl: Es fehlen Ziffern.
numeral-unexpected = Das ist keine Zahl: Der Text enthält „{ $character }“.
numeral-ambiguous =
    { $separator ->
        [comma] Diese Zahl ist nicht eindeutig. Nachkommastellen mit einem Komma abtrennen, wie in { $example }, ohne weitere Trennzeichen.
       *[point] Diese Zahl ist nicht eindeutig. Nachkommastellen mit einem Punkt abtrennen, wie in { $example }, ohne weitere Trennzeichen.
    }
numeral-too-long = Diese Zahl ist zu lang.
