"""Schedules of beams."""
