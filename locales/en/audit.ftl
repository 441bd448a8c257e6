## The audit's findings. Each follows the id or the name of the element that it is about.

audit-unnamed = It has no accessible name.
audit-same-name = Another control in the same group is also named “{ $name }”.
audit-unreachable = The keyboard cannot reach it.
audit-trap = Neither Tab nor Escape moves focus away from it.
audit-small = It is { $width } × { $height } points, and a target needs 24 × 24.
# $ink and $ground are colour codes such as #1d2430.
audit-faint = “{ $text }” has a contrast of { $ratio }:1 ({ $ink } on { $ground }), and text needs 4.5:1.
audit-clipped = “{ $text }” is cut off.

## The Audit panel.

audit-rule-name = Names
audit-rule-duplicate-name = Distinct names
audit-rule-keyboard = Keyboard
audit-rule-target-size = Target size
audit-rule-contrast = Contrast
audit-rule-clipped-text = Whole text

# What is true of a story that keeps each rule.
audit-holds-name = Every control has an accessible name.
audit-holds-duplicate-name = No two controls in a group share a name.
audit-holds-keyboard = The keyboard can reach and leave every control.
audit-holds-target-size = Every control is at least 24 × 24 points.
audit-holds-contrast = All text has a contrast of at least 4.5:1.
audit-holds-clipped-text = No text is cut off.

audit-clean = No problems found
audit-findings =
    { $count ->
        [one] { $count } problem found
       *[other] { $count } problems found
    }
audit-failed = The story could not be audited
audit-again = Audit again

# What a screen reader says for a row. $fault is one of the findings above.
audit-row-finding = { $rule }: problem in { $element }. { $fault } { $criterion }
audit-row-holds = { $rule }: passed. { $meaning }
