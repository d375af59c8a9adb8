"""Columns: their loads down the building, their bars and their quantities."""
