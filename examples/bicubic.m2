-- A Calabi-Yau threefold of degree (3, 3) in P^2 x P^2.
S = ZZ/32003[x_0..x_2, y_0..y_2, Degrees => {3:{1,0}, 3:{0,1}}]
I = ideal random({3,3}, S)
