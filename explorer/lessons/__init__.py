"""Lessons: each retells the events of a real run as frames for the player."""
