agreement-sentence = { $count ->
        [one] Jest
        [few] Są
        [many] Jest
       *[other] Jest
    } { $count } { FORM($colour, $noun, $count) } { FORM($noun, $count) }.
agreement-noun-dog = pies
    .gender = masculine
    .few = psy
    .many = psów
    .other = psa
agreement-noun-house = dom
    .gender = masculine
    .few = domy
    .many = domów
    .other = domu
agreement-noun-table = stół
    .gender = masculine
    .few = stoły
    .many = stołów
    .other = stołu
agreement-colour-yellow = żółty
    .feminine = żółta
    .neuter = żółte
    .few = żółte
    .many = żółtych
    .other = żółtego
    .feminine-other = żółtej
agreement-colour-green = zielony
    .feminine = zielona
    .neuter = zielone
    .few = zielone
    .many = zielonych
    .other = zielonego
    .feminine-other = zielonej
agreement-colour-blue = niebieski
    .feminine = niebieska
    .neuter = niebieskie
    .few = niebieskie
    .many = niebieskich
    .other = niebieskiego
    .feminine-other = niebieskiej
