"""Sweeps: many designs of one project, or of one calculation, over ranges of values."""
