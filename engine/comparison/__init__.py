"""One floor under each alternative: slab models, and floor systems."""
