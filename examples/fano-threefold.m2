-- A Fano threefold of codimension 2 whose anticanonical system is empty.
S = ZZ/32003[x_0..x_5, Degrees => {2, 3, 4, 5, 6, 7}]
I = ideal(random(12, S), random(14, S))
