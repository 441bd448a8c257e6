### The language's name, and numbers.

# This language's name in itself, for the Language menu.
language-name = English

# How a voice says a negative number. Use a word if the voice does not know the minus sign.
# $number is the number without its sign.
numeral-negative = −{ $number }

## Why typed or pasted text was not read as a number.

numeral-empty = That is not a number: it has no digits.
numeral-unexpected = That is not a number: it contains “{ $character }”.
# $separator is the locale's decimal separator, "comma" or "point". $example is 2.5.
numeral-ambiguous =
    { $separator ->
        [comma] That number is unclear. Use a comma for decimals, as in { $example }, and no other separator.
       *[point] That number is unclear. Use a point for decimals, as in { $example }, and no other separator.
    }
numeral-too-long = That number is too long.
