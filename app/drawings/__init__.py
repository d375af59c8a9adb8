"""Drawings: views in millimetres of paper, packed on sheets, and written as DXF and SVG."""
