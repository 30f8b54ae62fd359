"""Compares wtate with Macaulay2 on seeded random input."""
