"""Runs a student's search, and reports what it does. It knows no algorithm and no right answer.

Start with `requests`, which lists what the page can ask. `symbols` has the idea on which the rest
stands: a string that remembers where each of its symbols comes from.
"""
