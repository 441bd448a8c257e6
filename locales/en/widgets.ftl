### Words for plain egui widgets, which are voiced from their accessibility nodes.

# Said when a widget gains focus. $role is one of the widget-role messages.
widget-title = { $name }, { $role }
widget-role-button = button
widget-role-toggle = toggle button
widget-role-checkbox = check box
widget-role-radio = radio button
widget-role-slider = slider
widget-role-number = number field
widget-role-list = drop-down list
widget-role-link = link
widget-role-tab = tab
widget-role-password = password field
widget-role-text = text field
widget-checked = checked
widget-unchecked = not checked
widget-mixed = partly checked
widget-selected = selected
widget-unselected = not selected
widget-expanded = expanded
widget-collapsed = collapsed

## Headings of the story list.

story-group-components = Components
story-group-speech = Speech
story-group-language = Language
story-group-labs = Labs
