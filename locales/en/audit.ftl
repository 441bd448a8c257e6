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
