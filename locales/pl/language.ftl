language-name = Polski

numeral-negative = minus { $number }
numeral-empty = To nie jest liczba: brak cyfr.
numeral-unexpected = To nie jest liczba: zawiera znak „{ $character }”.
numeral-ambiguous =
    { $separator ->
        [comma] Ta liczba jest niejednoznaczna. Oddziel część dziesiętną przecinkiem, np. { $example }, bez innych separatorów.
       *[point] Ta liczba jest niejednoznaczna. Oddziel część dziesiętną kropką, np. { $example }, bez innych separatorów.
    }
numeral-too-long = Ta liczba jest za długa.
