"""The search of free text that every reader shares: what a text says, and whether a member bears it out."""
