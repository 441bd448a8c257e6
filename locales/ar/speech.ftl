speech-after-name = { "، " }
speech-after-object = { ". " }
speech-after-context = { ". " }
speech-after-punctuation = { " " }
