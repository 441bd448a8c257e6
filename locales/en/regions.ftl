### The regions story.

story-regions-title = Regions
story-regions-note = Move the slider to hear its value in words, or press a region to hear that one. Edit the regions in Options.
regions-key-value = Raise the value
regions-key-hear = Hear the region that has focus

## A region's button: its words, then the values that it holds.

regions-row = { $words }: { $range }
regions-exactly = only { $low }
regions-from-to = { $low } to { $high }
regions-from-below = { $low } to under { $high }
regions-above-to = over { $low } to { $high }
regions-above-below = between { $low } and { $high }

## Words for a level, said after its number.

regions-level = Level
regions-empty = empty
regions-very-low = very low
regions-low = low
regions-under-half = just under half
regions-half = exactly half
regions-medium = medium
regions-over-half = just over half
regions-high = high
regions-very-high = very high
regions-full = full

## Words for water at a temperature.

regions-water = Water
regions-ice = frozen
regions-cold = cold
regions-warm = warm
regions-hot = hot
regions-steam = boiling
