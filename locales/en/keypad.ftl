### The keypad, its pop-up editor and their stories.

keypad-name = Keypad
keypad-hint = Type, or choose a key with the arrow keys and press Space.
# For a screen reader. $fact is the entry, or a pop-up's range.
keypad-description = { $fact }. { $hint }

## What the keys show. Keep these very short.

keypad-label-sign = +/−
keypad-label-clear = C
keypad-label-x = x
keypad-label-x-squared = x²

## What the keys are called.

keypad-key-point = Decimal point
keypad-key-sign = Change sign
keypad-key-backspace = Backspace
keypad-key-clear = Clear
keypad-key-x = x
keypad-key-x-squared = x squared

## The entry, as spoken. $point is "point" or "comma": the locale's decimal separator.

keypad-entry-empty = Empty
keypad-entry-minus = minus
keypad-entry-point =
    { $point ->
        [comma] comma
       *[point] point
    }
keypad-entry-trailing-point =
    { $point ->
        [comma] { $whole } comma
       *[point] { $whole } point
    }
keypad-display = Entry: { $entry }
keypad-deleted = Deleted. { $entry }
keypad-pasted = Pasted { $entry }
keypad-cleared = Cleared

## A term, as shown and as spoken. The coefficient may be only a minus, and when shown, empty.

keypad-term-x-shown = { $coefficient }x
keypad-term-x-squared-shown = { $coefficient }x²
keypad-term-x = { $coefficient } x
keypad-term-x-squared = { $coefficient } x squared

## Why a key was refused. These are shown under the keys, and spoken.

keypad-refused-digits =
    { $max ->
        [one] At most { $max } digit.
       *[other] At most { $max } digits.
    }
keypad-refused-places =
    { $max ->
        [one] At most { $max } decimal place.
       *[other] At most { $max } decimal places.
    }
keypad-refused-full = That is too long.
keypad-refused-point = Whole numbers only.
keypad-refused-second-point = There is already a decimal point.
keypad-refused-sign = No negative numbers.
keypad-refused-backspace = Nothing to delete.
keypad-refused-range = Out of range. Enter a number from { $min } to { $max }.
keypad-refused-no-value = No number yet. Enter one from { $min } to { $max }.
keypad-refused-key = This keypad has no “{ $key }” key.
keypad-refused-paste = That text does not fit this keypad.
# $typed is "comma", "space" or "other".
keypad-refused-separator =
    { $typed ->
        [comma] Comma ignored.
        [space] Space ignored.
       *[other] Separator ignored.
    } { $point ->
        [point] Use a point for decimals.
        [comma] Use a comma for decimals.
       *[other] Use the decimal point key for decimals.
    }
keypad-refused-separator-whole =
    { $typed ->
        [comma] Comma ignored.
        [space] Space ignored.
       *[other] Separator ignored.
    } Whole numbers only.

## The field that opens a keypad in a pop-up.

keypad-field-title = Value
keypad-field-value = { $value }
keypad-field-value-with-unit = { $value } { $unit }
keypad-field-name = { $title }: { $value }
keypad-field-enter = Enter…
# The accessible name of the button above, which should start with the same word.
keypad-field-enter-name = Enter { $title }, now { $value }
keypad-field-hint = Press Enter to edit.
keypad-field-open-hint = Type a number. Enter sets it, and Escape cancels.
keypad-field-range = From { $min } to { $max }
keypad-field-commit = Set
keypad-field-cancel = Cancel
keypad-field-committed = { $title } set to { $value }
keypad-field-cancelled = Cancelled. { $title } is still { $value }

## Stories.

story-keypad-title = Keypad
story-keypad-note = Type a number, click the keys, or move between them with the arrow keys and press Space. A key that is refused says why.
story-keypad-term-title = Term keypad
story-keypad-term-note = Enter a coefficient with x or x². Type x for x, and a capital X for x². The same key again removes the power.
story-keypad-duration-title = Duration keypad
story-keypad-duration-note = Enter minutes, a colon and seconds. The story brings its own accumulator and its own keys.
story-keypad-popup-title = Keypad in a pop-up
story-keypad-popup-note = Press the field to edit it. Enter sets the value and Escape cancels. Try a number that is out of range.
keypad-help-type = Press that key
keypad-help-arrows = Move between the keys
keypad-help-ends = Go to the first or the last key
keypad-help-press = Press the chosen key
keypad-help-backspace = Delete the last character
keypad-help-clear = Clear the entry
keypad-help-paste = Paste in place of the entry
keypad-help-x = Add or remove x
keypad-help-x-squared = Add or remove x²
keypad-help-colon = Go on to the seconds
keypad-help-open = Open the pop-up, then set the value
keypad-help-cancel = Close the pop-up without a change
keypad-term-name = Term
keypad-duration-name = Duration
keypad-duration-key-colon = Colon
keypad-duration-shown = { $minutes }:{ $seconds }
keypad-duration-minutes =
    { $minutes ->
        [one] { $minutes } minute
       *[other] { $minutes } minutes
    }
keypad-duration-seconds =
    { $seconds ->
        [one] { $seconds } second
       *[other] { $seconds } seconds
    }
# $minutes and $seconds are the two messages above.
keypad-duration-both = { $minutes } and { $seconds }
keypad-duration-awaiting-seconds = { $minutes }, now the seconds
keypad-duration-refused-minutes = At most 999 minutes.
keypad-duration-refused-seconds = Seconds go up to 59.
keypad-duration-refused-colon = There is already a colon.
keypad-duration-refused-paste = Paste minutes and seconds, such as 12:30.
keypad-popup-volume = Volume
keypad-popup-temperature = Temperature
keypad-popup-litres =
    { $value ->
        [one] { $value } litre
       *[other] { $value } litres
    }
keypad-popup-celsius = { $value } °C
    .spoken =
        { $value ->
            [one] { $value } degree Celsius
           *[other] { $value } degrees Celsius
        }
