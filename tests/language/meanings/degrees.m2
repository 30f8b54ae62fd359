-- The degrees of what is not homogeneous, and of what has become 0.
S = QQ[x,y,z, Degrees => {{1,0}, {-1,1}, {0,1}}];
print(degree(y^2+x*z), degree(x+y), degree(y+1), degree((x+z)*id_(S^1)), degrees ideal(x+z, 0))
print(degrees matrix{{y+1}}, degrees matrix{{x},{y}}, degrees map(S^{{1,1},{0,3}}, , {{x},{y}}))
N = QQ[a,b, Degrees => {-1,-2}]; print(degree(a+b), degrees matrix{{a},{b}})
R = QQ[u,v,w]/(u^2, v*w); print(degrees (ideal(u, v+w))^[2], degrees (ideal(u, v+w))^[1])
H = QQ[p,q, Heft => {2}]; print(degree poincare ideal(p*q), degree numerator reduceHilbert hilbertSeries ideal(p*q))
print degrees homogenize(matrix{{v^2+u, v^3+v}}, u)
print degrees homogenize(matrix{{v^2+u, v^3*u+v*u}}, w)
