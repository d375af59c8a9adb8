"""The calculation report, as PDF and as HTML, from one list of blocks."""
