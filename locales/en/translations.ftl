### The Translations panel.

translations-open = Open locales folder…
translations-no-folder = Open a locales folder, and what you save in it is shown and said at once.
# $folder is the name of the open locales folder.
translations-watching = Reloading “{ $folder }” on every save.
# $language is a language's own name. $done of $total messages are translated into it.
translations-progress = { $language }: { $done } of { $total } translated
translations-copy = Copy missing as Fluent
translations-complete = Nothing is missing in this language.
translations-list = Problems and missing messages

## The kind of a row. A broken file cannot be used, so its last good text stays.

translations-broken = Not loaded
translations-error = Error
translations-warning = Warning
translations-missing = Missing
# A row for a screen reader. $subject is a message id or a place in a file; $details is not translated.
translations-row = { $kind }: { $subject }. { $details }
