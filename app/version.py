"""The release, apart from the API so that any module may name it."""

__version__ = "0.1.0"
