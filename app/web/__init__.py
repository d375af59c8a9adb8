"""The local web page: a thin view of the engine and of one project file."""
