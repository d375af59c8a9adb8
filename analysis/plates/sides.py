"""The names of a panel's sides, in the order of their numbers. Quick to import."""

SIDES = ("left", "right", "bottom", "top")
