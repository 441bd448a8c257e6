### The controls of the agreement story.

story-agreement-title = Agreement
story-agreement-note = Change the count, the colour and the thing, then the language. One sentence agrees with them all.
agreement-count = Count
agreement-choose-colour = Colour
agreement-choose-noun = Thing
agreement-key-count = Add one to the count
agreement-key-word = Choose the word that has focus
