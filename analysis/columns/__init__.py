"""Rectangular columns of braced frames."""
