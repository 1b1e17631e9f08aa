"""Reads the program's sources and its tests, for test_tables.py."""
