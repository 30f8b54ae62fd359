-- Methods, options, types of the script's, and what is mutable.
f = method(); f ZZ := n -> n+1; f(ZZ, ZZ) := (a,b) -> a*b; f(Thing, ZZ) := (a,b) -> "TZ"; f(String, Thing) := (a,b) -> "ST"; f VisibleList := L -> "list"; f QQ := QQ => q -> 2*q;
print(f 1, f(2,3), f("a",1), f({},1), f{1,2}, f(3/1), apply({1,2}, f), f_2 5, try f "a" else "no method", instance(f, Function))
g = method(Options => {Twist => 1, Other => null}); g ZZ := o -> n -> (n, o.Twist, o#Other); g List := o -> L -> g(#L, o);
print(g 1, g(1, Twist => 2), g(Twist => 3, 1), g({5,6}, Other => 4), g(1, Twist => 2, Twist => 3), try g(1, Third => 2) else "no option", class g)
print options g
h = {Twist => 1} >> o -> x -> (x, o.Twist); print(h 1, h(1,2), h(1, Twist => 5), h(), h(1, 2, Twist => 5), ((options g) ++ {Twist => 9}).Twist)
k = method(Dispatch => Thing); k Sequence := s -> #s; print(k(1,2,3), ((i -> i+1) @@ (i -> 2*i)) 5, (f @@ f)(2,3))
Point = new Type of HashTable; Corner = new Type of Point; p = new Corner from {first => 1, cache => new CacheTable};
f Point := q -> q#first; print(class p, parent Corner, f p, instance(p, Point), instance(p, HashTable), instance(hashTable{}, Point), p.?cache, p.?nothing, class Point)
p.cache.seen = 7; print(p.cache.seen, p.cache, new Point from {1 => 2})
Point + Point := (a,b) -> a#first + b#first; - Point := a -> 5; Point _ ZZ := (a,i) -> i; Point ZZ := (a,i) -> 2*i; dim Point := a -> 17; print(p+p, -p, p_3, p 4, dim p, 1+1)
net Point := a -> "a point"; toString Point := a -> "pt"; print({p, 1}, toString p)
Word = new Type of BasicList; w = new Word from {1,2}; print(w, w#0, #w, toList w, class w, w === new Word from {1,2})
L = new MutableList from {1,2}; L#4 = 7; L#0 = L#0 + 1; print(L, toList L, #L, L#-1, L#?5, for i in L list i, class apply(L, i -> i), L === copy L)
H = new MutableHashTable; for i to 5 do H#i = i^2; remove(H, 2); remove(H, 9); H#7 = L; print(sort keys H, H#5, H#?2, H#7#0)
S = QQ[x,y,z]; I = ideal(x,y); I.cache.note = 3; print toString(I.cache.note, I.cache.?other, I.ring, I.generators, (vars S).source, (ideal(x,y)).cache.?note)
A = mutableMatrix(S, 2, 2); A_(0,1) = x; B = matrix A; A_(1,0) = y; print toString(B, matrix A, numRows A, entries A, A_(0,1), ring A, class A, degrees matrix A, matrix mutableIdentity(S, 2))
A = mutableMatrix{{1,2},{3,4}}; rowSwap(A,0,1); rowAdd(A,0,2,1); columnMult(A,0,3); columnSwap(A,0,1); rowMult(A,1,2); columnAdd(A,0,-1,1); print(A, A*A, rank A, det A)
print(value "1+2", value "u = 3; u+1", u, toString value "x^2+y")
