"""Many members: find them, check each on its own, and hand the results on in order."""
