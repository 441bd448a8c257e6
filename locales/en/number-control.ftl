### The number control.

# The title of a control that was given none.
number-control-title = Value
number-control-hint = Adjust with the arrow keys
number-control-hint-typing = Adjust with the arrow keys, or type a number
number-control-decrease = Decrease { $title }
number-control-increase = Increase { $title }
number-control-value = { $value }
# Wraps the number in an app's own text. There is nothing to translate.
number-control-pattern = { $before }{ $value }{ $after }
# $region is a phrase such as "very low".
number-control-value-in-region = { $value }, { $region }
number-control-at-min = Minimum
number-control-at-max = Maximum
# $note is one of the two messages above, or the out-of-range message. $context is the app's.
number-control-note-and-context = { $note }. { $context }
# $min is a bare number. $max has its unit.
number-control-type = Type a number from { $min } to { $max }, then press Enter
number-control-out-of-range = That was outside the range, { $min } to { $max }
number-control-empty = Empty
# Said when a change of range moves the value.
number-control-clamped = { $title } is now { $value }

## Units. The `-symbol` message is shown, and the other is spoken.

unit-percent-symbol = { $value }%
unit-percent = { $value } percent
unit-degree-symbol = { $value }°
unit-degree =
    { $value ->
        [one] { $value } degree
       *[other] { $value } degrees
    }
unit-celsius-symbol = { $value } °C
unit-celsius =
    { $value ->
        [one] { $value } degree Celsius
       *[other] { $value } degrees Celsius
    }
unit-metre-symbol = { $value } m
unit-metre =
    { $value ->
        [one] { $value } metre
       *[other] { $value } metres
    }
unit-centimetre-symbol = { $value } cm
unit-centimetre =
    { $value ->
        [one] { $value } centimetre
       *[other] { $value } centimetres
    }
unit-nanometre-symbol = { $value } nm
unit-nanometre =
    { $value ->
        [one] { $value } nanometre
       *[other] { $value } nanometres
    }
unit-kilogram-symbol = { $value } kg
unit-kilogram =
    { $value ->
        [one] { $value } kilogram
       *[other] { $value } kilograms
    }
unit-second-symbol = { $value } s
unit-second =
    { $value ->
        [one] { $value } second
       *[other] { $value } seconds
    }
unit-hertz-symbol = { $value } Hz
unit-hertz = { $value } hertz
unit-terahertz-symbol = { $value } THz
unit-terahertz = { $value } terahertz

## The stories.

story-number-control-title = Number control
story-number-control-note = Tab to the slider and use the arrow keys, with Shift for finer steps. Type a number to set it exactly.
story-number-control-gallery-title = Number control gallery
story-number-control-gallery-note = Every layout, with units, ticks, a sub-range and a slider of the story's own. Each control is one tab stop.
story-number-control-key-step = Raise or lower the value
story-number-control-key-along = Move the thumb that way
story-number-control-key-shift = Take a finer step
story-number-control-key-page = Take a larger step
story-number-control-key-ends = Go to the minimum or the maximum
story-number-control-key-type = Start typing a number, or commit it. A digit also starts typing.
story-number-control-key-cancel = Cancel typing
story-number-control-frequency = Frequency
story-number-control-length = Length
story-number-control-speed = Speed
story-number-control-mass = Mass
story-number-control-volume = Volume
story-number-control-temperature = Temperature
story-number-control-times-symbol = { $value }×
story-number-control-times = { $value } times normal speed
story-number-control-slow = Slow
story-number-control-fast = Fast
# These five describe the frequency.
story-number-control-very-low = very low
story-number-control-low = low
story-number-control-medium = medium
story-number-control-high = high
story-number-control-very-high = very high
# These three describe the temperature.
story-number-control-freezing = freezing
story-number-control-cool = cool
story-number-control-warm = warm
