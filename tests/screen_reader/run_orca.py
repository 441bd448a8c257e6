"""Runs the installed Orca with its debug output written line by line.

Orca's own launcher buffers that output, and refuses to start beside another Orca of the same user.
Usage: run_orca.py DEBUG_FILE
"""

import ctypes
import sys

from orca import debug

PR_SET_NAME = 15


def main(debug_file: str) -> int:
    ctypes.CDLL(None).prctl(PR_SET_NAME, b"orca", 0, 0, 0)
    debug.debugLevel = debug.LEVEL_ALL
    debug.eventDebugLevel = debug.LEVEL_OFF
    debug.debugFile = open(debug_file, "w", buffering=1, encoding="utf-8")

    from orca import orca

    orca.getSettingsManager().activate(None, {"enableKeyEcho": False})
    return int(orca.main())


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
