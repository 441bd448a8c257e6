agreement-sentence = Il y a { $count ->
        [1] { FORM(-un, $noun) }
        [one] { $count }
        [many] { $count } de
       *[other] { $count }
    } { FORM($noun, $count) } { FORM($colour, $noun, $count) }.
-un = un
    .feminine = une
agreement-noun-dog = chien
    .gender = masculine
    .other = chiens
agreement-noun-house = maison
    .gender = feminine
    .other = maisons
agreement-noun-table = table
    .gender = feminine
    .other = tables
agreement-colour-yellow = jaune
    .other = jaunes
agreement-colour-green = vert
    .feminine = verte
    .other = verts
    .feminine-other = vertes
agreement-colour-blue = bleu
    .feminine = bleue
    .other = bleus
    .feminine-other = bleues
