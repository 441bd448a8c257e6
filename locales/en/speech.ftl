### The punctuation between the parts of a response: name, object, context, hint.

speech-after-name = { ", " }
# An object often ends in a number. Avoid a full stop where that would make it an ordinal.
speech-after-object = { ". " }
speech-after-context = { ". " }
# After a part that ends in punctuation of its own.
speech-after-punctuation = { " " }
