speech-after-name = { ", " }
# A full stop would make a number before it an ordinal.
speech-after-object = { "; " }
speech-after-context = { ". " }
speech-after-punctuation = { " " }
