"""The cutting list of each element. Steel, cost, drawings and schedule all come from it."""
