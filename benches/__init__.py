"""Benchmarks of wtate beside other programs, and differential tests against Macaulay2."""
