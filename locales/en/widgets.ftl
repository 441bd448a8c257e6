### Words for plain egui widgets, which are voiced from their accessibility nodes.
