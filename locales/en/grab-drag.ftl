### Grab and drag, and its stories.

grab-drag-name = Object
grab-drag-grab = Grab { $name }
# Read by a screen reader in place of a role, while the object is grabbed.
grab-drag-role = movable
grab-drag-idle-description = { $position }. { $help }
grab-drag-grabbed-description = Movable. { $help }
grab-drag-cue = Press Space to grab
grab-drag-grabbed = Grabbed
grab-drag-released = Released

## How to use it.

grab-drag-help-keyboard = Press Space to grab it.
grab-drag-help-touch = Drag it to move it. With a screen reader, double-tap and hold first.
grab-drag-help-move = Move it with the arrow keys. Space lets go.
grab-drag-help-move-horizontal = Move it with the left and right arrow keys. Space lets go.
grab-drag-help-move-vertical = Move it with the up and down arrow keys. Space lets go.
# Actions that a screen reader offers.
grab-drag-move =
    { $direction ->
        [left] Move left
        [right] Move right
        [up] Move up
       *[down] Move down
    }

## Where it is. In grab-drag-place, $x and $y are the words further down.

grab-drag-position = { $coordinates }: { $place }
grab-drag-coordinates = x { $x }, y { $y }
grab-drag-coordinate-x = x { $x }
grab-drag-coordinate-y = y { $y }
grab-drag-place = { $x }, { $y }
grab-drag-far-left = far left
grab-drag-left = left of centre
grab-drag-centre = centre
grab-drag-right = right of centre
grab-drag-far-right = far right
grab-drag-top = near the top
grab-drag-high = above the middle
grab-drag-middle = halfway up
grab-drag-low = below the middle
grab-drag-bottom = near the bottom
grab-drag-edge =
    { $edge ->
        [left] At the left edge
        [right] At the right edge
        [up] At the top edge
       *[down] At the bottom edge
    }
grab-drag-corner =
    { $corner ->
        [up-left] In the top left corner
        [up-right] In the top right corner
        [down-left] In the bottom left corner
       *[down-right] In the bottom right corner
    }

## Stories.

story-grab-drag-title = Grab and drag
story-grab-drag-note = Press Space to grab the ball, move it with the arrow keys or WASD, and press Space to let go. Shift takes smaller steps. You can also drag it.
story-grab-drag-sort-title = Sorting shapes
story-grab-drag-sort-note = Move each shape to its own box. Tab goes between the shapes, Space grabs and drops, and the arrow keys move.
grab-drag-key-grab = Grab or release
grab-drag-key-move = Move the grabbed object
grab-drag-key-fine = Move it by a smaller step
grab-drag-key-release = Release
grab-drag-key-next = Release, and go to the next control
grab-drag-ball = Ball
grab-drag-sort-circle = Circle
grab-drag-sort-square = Square
grab-drag-sort-triangle = Triangle
grab-drag-sort-circles = Circles
grab-drag-sort-squares = Squares
grab-drag-sort-triangles = Triangles
grab-drag-sort-reset = Start again
# $box is one of the three names just above.
grab-drag-sort-over = Over the box for { $box }
grab-drag-sort-above =
    { $steps ->
        [one] Above the box for { $box }. Move down { $steps } step
       *[other] Above the box for { $box }. Move down { $steps } steps
    }
grab-drag-sort-inside = In the box for { $box }
grab-drag-sort-right = Right box. { $progress }
grab-drag-sort-wrong = { $shape } does not go with { $box }. It is back at the top.
grab-drag-sort-progress = Sorted: { $count } of { $total }
grab-drag-sort-done = All sorted!
grab-drag-sort-restarted = The shapes are back at the top.
