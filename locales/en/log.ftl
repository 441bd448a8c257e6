### The speech log.

log-entries = Speech log
log-search = Search the log
log-filter = Filter
log-pause = Pause the voice
log-copy-all = Copy the entries shown
log-export = Export the entries shown…
log-export-title = Export the speech log
log-clear = Clear the log
log-show-voice = Voice
log-show-screen-reader = Screen reader
log-show-spoken = Spoken
log-show-unspoken = Not spoken
log-empty = Nothing has been said yet. Use the story, and its words appear here.
log-no-matches = No entry matches.
log-details = Details of the entry
log-hear-again = Hear again
log-copy = Copy the words
log-close = Close the details
log-no-text = (no text)
# What a screen reader calls a row. $source is an element id.
log-row = { $text }: { $status }, { $queue }, from { $source }, at { $time }
log-queue-voice = Voice
log-queue-screen-reader = Screen reader
log-countdown = in { $seconds } s
log-waiting-none = Nothing is waiting
log-waiting = Waiting: { $count }
log-waiting-paused = Paused. Waiting: { $count }

## The kind of response

log-kind-name = name
log-kind-object = object
log-kind-context = context
log-kind-hint = hint
# Plain text, not made of parts.
log-kind-alert = alert
log-kind-assertive = assertive
log-kind-notice = notice
log-kind-separator = { ", " }

## Where an entry stands: a badge of a word or two, and the sentence that explains it

log-status-waiting = Waiting
log-why-waiting = It waits out its delay, in case newer words replace it.
log-status-ready = Ready
log-why-ready = Its delay is over. It waits for its turn.
log-status-starting = Starting
log-why-starting = The engine has it, and has not begun yet.
log-status-speaking = Speaking
log-why-speaking = It is being spoken by { $engine }.
log-status-spoken = Spoken
log-why-spoken = It was spoken to the end by { $engine }.
log-status-captioned = Captioned
log-why-captioned = It was shown to the end, with no sound: the engine is “captions”.
log-status-sent = Sent
log-why-sent = It was put in a live region, for a screen reader to speak if one is running.
log-status-interrupted = Interrupted
log-why-interrupted-itself = Newer words of the same utterance cut it short.
log-why-yielded = The engine stopped it, as it does when a screen reader speaks.
log-status-replaced = Replaced
log-why-replaced = Newer words of the same utterance took its place while it waited.
log-status-outranked = Outranked
# $by is the id of another utterance.
log-why-outranked = It gave way to { $by }, which has a higher priority or cancels others.
log-status-muted = Muted
log-why-muted = The voice was muted.
log-status-predicate-false = Predicate false
log-why-predicate-false = When its turn came, its predicate said that it no longer applied.
log-status-empty = Empty
log-why-empty = When its turn came, it had no words.
log-status-switched-off = Switched off
log-why-switched-off = Every part of this response is switched off in the Voice menu.
log-status-too-long = Too long
log-why-too-long = It is longer than an engine can take.
log-status-cancelled = Cancelled
log-why-cancelled = It was cancelled.
log-status-cleared = Cleared
log-why-cleared = The queue was cleared while it waited.
log-status-overflow = Overflow
log-why-overflow = The queue was full, and this was the oldest entry of the lowest priority.
log-status-disabled = Queue off
log-why-disabled = This queue is switched off in the Voice menu.
log-status-failed = Failed
# $message is the engine's own report, in English.
log-why-failed = The engine failed: { $message }
log-status-unavailable = No voice
log-why-unavailable = { $engine } cannot be reached, so captions go on: { $message }
log-status-restored = Voice back
log-why-restored = { $engine } is speaking again.

## Details

log-fact-fallback = Not translated: this is the text of “{ $language }”.
log-fact-stand-in = The wanted voice is missing; “{ $voice }” stood in.
log-fact-spoken = Spoken as: { $text }
# $place is a file and a line.
log-fact-message = Message { $id }, in { $place }
log-fact-source = From { $source } ({ $kind })
log-fact-utterance = Utterance { $id }, priority { $priority }
log-fact-queued-voice = Queued for the voice at { $time }
log-fact-queued-screen-reader = Queued for the screen reader at { $time }
log-fact-lasted = Over after { $seconds } s
