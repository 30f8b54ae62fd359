-- The plane, embedded in P^20 by all forms of degree 5. With basis(6, T) and 28 variables, it takes a few minutes.
T = ZZ/32003[a,b,c]
S = ZZ/32003[x_1..x_21]
I = ker map(T, S, basis(5, T))
