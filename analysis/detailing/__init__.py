"""From the bars of each section to the bars that are cut and bent."""
