"""Prints `ready`, then each AT-SPI announcement as its politeness and its text."""

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi

POLITENESS = {1: "polite", 2: "assertive"}


def on_announcement(event: Atspi.Event) -> None:
    print(POLITENESS.get(event.detail1), event.any_data, flush=True)


def main() -> None:
    listener = Atspi.EventListener.new(on_announcement)
    listener.register("object:announcement")
    print("ready", flush=True)
    Atspi.event_main()


if __name__ == "__main__":
    main()
