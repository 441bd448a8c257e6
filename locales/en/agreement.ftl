### The agreement story: one sentence, and the words that it agrees with.

# $noun and $colour are words from below. FORM picks the form that agrees with what follows it.
agreement-sentence =
    { $count ->
        [one] There is { $count } { FORM($colour, $noun, $count) } { FORM($noun, $count) }.
       *[other] There are { $count } { FORM($colour, $noun, $count) } { FORM($noun, $count) }.
    }

## Nouns: the singular, then .gender if the language has it, then a form for each plural category.

agreement-noun-dog = dog
    .other = dogs
agreement-noun-house = house
    .other = houses
agreement-noun-table = table
    .other = tables

## Adjectives: the plain form, then any others, such as .feminine, .other and .feminine-other.

agreement-colour-yellow = yellow
agreement-colour-green = green
agreement-colour-blue = blue
