### The wave lab. A quiet line is a line along which two waves cancel: a nodal line.
### Lengths such as $distance arrive with their unit: "2.4 centimetres".

story-wave-lab-title = Wave lab
story-wave-lab-note = Find the quiet lines, where waves cancel: grab the probe with Space, and move it up or down. Then change the frequency or the separation, and find them again.
story-wave-lab-key-grab = Grab or release the probe or the barrier
story-wave-lab-key-search = Move the probe across the quiet lines
story-wave-lab-key-across = Move the probe or the barrier towards or away from the sources
story-wave-lab-key-fine = Hold for finer moves

## Names of things and controls.

wave-lab-tank = Waves
wave-lab-plot = Plot of the wave at the probe
wave-lab-probe = Probe
wave-lab-barrier = Barrier
wave-lab-frequency = Frequency
wave-lab-exact-frequency = Exact frequency
wave-lab-amplitude = Amplitude
wave-lab-separation = Separation
wave-lab-play = Play
wave-lab-pause = Pause
wave-lab-step = Step forward
wave-lab-reset = Reset the lab
wave-lab-describe = Describe the scene
# Said when a button gains focus.
wave-lab-button = { $name }, button
wave-lab-choice-hint = Choose with the arrow keys
wave-lab-scene = Kind of wave
wave-lab-water = Water
wave-lab-sound = Sound
wave-lab-light = Light
wave-lab-sources = Sources
wave-lab-one-source = One source
wave-lab-two-sources = Two sources
wave-lab-slits = Barrier and slits
wave-lab-no-barrier = No barrier
wave-lab-one-slit = One slit
wave-lab-two-slits = Two slits
# The time that the plot spans. These are shown, not spoken.
wave-lab-milliseconds = { $value } ms
wave-lab-femtoseconds = { $value } fs

## What the probe finds.

wave-lab-quiet-line = Quiet line: the waves cancel here
wave-lab-still = No waves
wave-lab-at-barrier = In line with the barrier
wave-lab-almost-still = Almost still
wave-lab-faint = Faint waves
wave-lab-moderate = Moderate waves
wave-lab-strong = Strong waves
# $strength is one of the four messages above.
wave-lab-quiet-above = { $strength }, with a quiet line just above
wave-lab-quiet-below = { $strength }, with a quiet line just below

## Where it is.

wave-lab-on-centre = On the centre line
wave-lab-above-centre = { $distance } above the centre line
wave-lab-below-centre = { $distance } below the centre line
wave-lab-right-of-sources = { $distance } to the right of the sources
wave-lab-left-of-sources = { $distance } to the left of the sources
wave-lab-probe-position = { $reading }. { $down }, { $across }

## The scene.

wave-lab-wavelength = Wavelength: { $wavelength }.
wave-lab-no-lines = No quiet line lies above or below the probe.
wave-lab-lines =
    { $count ->
        [one] Up and down, the probe crosses { $count } quiet line.
       *[other] Up and down, the probe crosses { $count } quiet lines.
    }
# Said after a setting changes. $lines is one of the two messages above.
wave-lab-news = At the probe: { $reading }. { $lines }
wave-lab-water-waves = Ripples on water, seen from above
wave-lab-sound-waves = Sound in a room, seen from above
wave-lab-light-waves = Light, greatly enlarged
wave-lab-summary-one-source = One source is on the left.
wave-lab-summary-two-sources = Two sources are on the left, one above the other, { $separation } apart.
wave-lab-summary-no-barrier = There is no barrier.
wave-lab-summary-one-slit = A barrier with one slit stands { $place }.
wave-lab-summary-two-slits = A barrier stands { $place }, with two slits { $separation } apart.
wave-lab-summary = { $scene }, with a wavelength of { $wavelength }. { $sources } { $barrier } { $news }

## Responses.

wave-lab-closer = Crests closer together: { $wavelength }
wave-lab-farther = Crests farther apart: { $wavelength }
wave-lab-playing = Playing
wave-lab-paused = Paused
wave-lab-was-reset = The lab is back at its start
wave-lab-moment-crest = A crest at the probe
wave-lab-moment-trough = A trough at the probe
wave-lab-moment-rising = Rising at the probe
wave-lab-moment-falling = Falling at the probe
wave-lab-moment-flat = Nothing moves at the probe
# The colour of light, after its frequency.
wave-lab-red = red
wave-lab-orange = orange
wave-lab-yellow = yellow
wave-lab-green = green
wave-lab-blue = blue
wave-lab-violet = violet
