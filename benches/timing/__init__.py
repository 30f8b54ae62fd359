"""Times wtate beside other programs, and checks that their answers agree."""
