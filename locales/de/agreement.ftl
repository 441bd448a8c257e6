# Nach „es gibt“ stehen Artikel und Adjektiv im Akkusativ.
agreement-sentence = Es gibt { $count ->
        [one] { FORM(-ein, $noun) }
       *[other] { $count }
    } { FORM($colour, $noun, $count) } { FORM($noun, $count) }.
-ein = ein
    .masculine = einen
    .feminine = eine
agreement-noun-dog = Hund
    .gender = masculine
    .other = Hunde
agreement-noun-house = Haus
    .gender = neuter
    .other = Häuser
agreement-noun-table = Tisch
    .gender = masculine
    .other = Tische
agreement-colour-yellow = gelb
    .masculine = gelben
    .feminine = gelbe
    .neuter = gelbes
    .other = gelbe
agreement-colour-green = grün
    .masculine = grünen
    .feminine = grüne
    .neuter = grünes
    .other = grüne
agreement-colour-blue = blau
    .masculine = blauen
    .feminine = blaue
    .neuter = blaues
    .other = blaue
