story-queues-title = Utterance queues
story-queues-note = Send utterances and watch the log. Press Value quickly, or interrupt Description with Warning. Delays and priorities are in Options.

queues-key-move = Move to the next control
queues-key-press = Send, cancel or switch
queues-both = Both queues
queues-voice = Voice
queues-screen-reader = Screen reader
queues-to-front = Add to the front
queues-allowed = Predicate is true
queues-on = on
queues-off = off
queues-cancel = Cancel
# $name is one of the four names below.
queues-cancel-one = Cancel { $name }
queues-clear = Clear the queues
queues-cancel-all = Cancel all
# Delays are in seconds.
queues-rules = Priority { $priority }, waits { $delay } s
queues-rules-with-limit = Priority { $priority }, waits { $delay } s, at most { $limit } s

## The four utterances and what they say

queues-value = Value
queues-value-text = The value is { $count }
queues-description = Description
queues-description-text = A slow wave leaves the left side, crosses the whole tank, and fades away at the far edge.
queues-warning = Warning
queues-warning-text = The tank is overflowing!
queues-hint = Hint
queues-hint-first = Try sending the value twice.
queues-hint-second = Try a warning during the description.
queues-hint-third = Try sending to one queue only.
