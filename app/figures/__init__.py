"""Charts and diagrams, drawn with matplotlib."""
