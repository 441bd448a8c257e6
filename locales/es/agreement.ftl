agreement-sentence = Hay { $count ->
        [one] { FORM(-un, $noun) }
        [many] { $count } de
       *[other] { $count }
    } { FORM($noun, $count) } { FORM($colour, $noun, $count) }.
-un = un
    .feminine = una
agreement-noun-dog = perro
    .gender = masculine
    .other = perros
agreement-noun-house = casa
    .gender = feminine
    .other = casas
agreement-noun-table = mesa
    .gender = feminine
    .other = mesas
agreement-colour-yellow = amarillo
    .feminine = amarilla
    .other = amarillos
    .feminine-other = amarillas
agreement-colour-green = verde
    .other = verdes
agreement-colour-blue = azul
    .other = azules
