{test("each way to name an ideal gives its Hermite form", () ->
  my(R = etorder(x^2+3), P = [2, 1; 0, 1]);
  foreach([[2, x+1], "2, x+1", [1, 1, 4; 1, -1, 0], [[2, 0]~, Mod(x+1, x^2+3)], etstr(R, P), etidealgens(R, P)], A,
    same(etideal(R, A) === P, 1));
  same(etideal(R, x), [3, 0; 0, 1]);
  same(etideal(R, etmaximalorder(R)), P / 2);
  same(etmultiplicatorring(R, P), etmaximalorder(R));
  same([etidealisinvertible(R, P), etidealisinvertible(etmaximalorder(R), P)], [0, 1]);
  refused(() -> etideal(R, [1, 0; 0, 2]), "ETALE_INVALID");
  foreach([0, [], [;], Mat([1, 0]~), matid(3)], A, refused(() -> etideal(R, A), "ETALE_INVALID"));
  refused(() -> etidealinv(R, P), "ETALE_INVALID");
)}

{test("in a maximal order, arithmetic agrees with PARI's", () ->
  my(nf = nfinit(cubic), R = etorder(nf), to = A -> etidealtonf(R, A, nf));
  for (i = 1, 15, my(A = random_ideal(R), B = random_ideal(R), a = random_element(R));
    same(hermite(A), A);
    same(etidealfromnf(R, to(A), nf), A);
    same(to(etidealadd(R, A, B)), idealadd(nf, to(A), to(B)));
    same(to(etidealmul(R, A, B)), idealmul(nf, to(A), to(B)));
    same(to(etidealintersect(R, A, B)), idealintersect(nf, to(A), to(B)));
    same(to(etidealcolon(R, A, B)), idealdiv(nf, to(A), to(B)));
    same(to(etidealscale(R, A, a)), idealmul(nf, to(A), a));
    same([to(etidealpow(R, A, -2)), to(etidealinv(R, A))], [idealpow(nf, to(A), -2), idealinv(nf, to(A))]);
    same(to(etidealdual(R, A)), idealdiv(nf, nf.codiff, to(A)));
    same(etidealindex(R, A, B), idealnorm(nf, to(B)) / idealnorm(nf, to(A)));
    same(A * etidealcoordinates(R, A, a), eteltcol(R, a)));
)}

{test("ideals of a smaller order go to and from an nf", () ->
  my(nf = nfinit(cubic), R = etorder(cubic), [P] = idealprimedec(nf, 2), A = etidealfromnf(R, P, nf));
  same(etidealtonf(R, A, nf), idealhnf(nf, P));
  same(etidealtonf(R, [4, x+1], nf), idealhnf(nf, 4, x+1));
  same([etidealextend(R, 1, nf), etideal(R, nf)], [etbasis(nf), etbasis(nf)]);
  refused(() -> etideal(R, P), "ETALE_MISMATCH", "etidealfromnf");
  refused(() -> etidealtonf(R, 1, nfinit(x^3-2)), "ETALE_MISMATCH");
  refused(() -> etidealfromnf(R, 1, nfinit(x^3-2)), "ETALE_MISMATCH");
  refused(() -> etidealfromnf(R, 0, nf), "ETALE_INVALID");
  refused(() -> etidealtonf(R, 1, cubic), "e_TYPE");
)}

{test("quotients and containment", () ->
  my(R = etorder(x^2+3), A = etideal(R, [12, 4*x]));
  same(etidealquotient(R, 1, A), matsnf(A));
  same(etidealquotient(R, A, A), []);
  same([etidealissubset(R, A, 2), etidealissubset(R, 2, A)], [1, 0]);
  same([etidealcontains(R, A, 4*x), etidealcontains(R, A, 4)], [1, 0]);
)}

{test("local and weak equivalence", () ->
  my(R = etorder(x^2+36), S = etmaximalorder(R), [P] = etprimesabove(R, 2), [Q] = etprimesabove(R, 3));
  my(A = etglue(R, [P, Q], [R, S]), B = etidealmul(R, A, [5, x+2]), a = etlocalmultiplier(R, A, 1, [P]));
  same([etisweaklyequivalent(R, A, 1), etisweaklyequivalent(R, A, 1, [P]), etisweaklyequivalent(R, A, S, [Q])], [0, 1, 1]);
  same(etidealmul(R, etweakmultiplier(R, B, A), A), B);
  same([etweakmultiplier(R, A, 1), etlocalmultiplier(R, A, 1, [Q])], [0, 0]);
  same(valuation(etidealindex(R, etidealadd(R, A, a), etidealintersect(R, A, a)), 2), 0);
  refused(() -> etglue(R, [P, Q], [R]), "e_DIM");
  refused(() -> etisweaklyequivalent(R, A, 1, P), "e_TYPE");
)}

{test("a matrix that is known as an ideal of one order is checked again for another", () ->
  my(R = etorder(x^2 + 4), S = etmaximalorder(R), A = etidealmul(R, matid(2), matid(2)));
  same(etidealadd(R, A, A), A);
  refused(() -> etidealadd(S, A, A), "ETALE_INVALID");
  \\ These differ from A only below the diagonal, and by a multiple of 2^64.
  refused(() -> etideal(R, [1, 0; 1/3, 1]), "ETALE_INVALID");
  refused(() -> etideal(R, [1, 0; 0, 1 + 2^64]), "ETALE_INVALID");
  my(L = etweakmultiplier(R, etbasis(S), etbasis(S)), B = etidealextend(R, A, S));
  same([etidealadd(R, L, A), etidealmul(R, B, A)], [etbasis(S), etbasis(S)]);
)}

{test("more ideals than the cache holds agree with GP's Hermite forms, at the edges of words too", () ->
  my(R = etorder(cubic), pool = [random_ideal(R) * c | c <- [1, 1/7, 2^58, 2^62, 2^63, 1/2^61, 1/2^63, 3^40/5^27, 1/5^27]]);
  for (i = 1, 3000, my(A = pool[random(#pool) + 1] * (random(1000) + 1), B = pool[random(#pool) + 1]);
    same(etidealadd(R, A, B) === hermite(concat(A, B)), 1));
)}
