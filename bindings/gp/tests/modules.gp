{test("the classes of modules are listed and recognised", () ->
  my(R = etorder(x^2 + 9), all = etmodules(R, 2), T);
  same([#all, etmodulecount(R, 2), etmodulegenuscount(R, 2), [etmodulegenus(R, 2, n) | n <- [1..4]]], [4, 4, 3, [1, 2, 3, 3]]);
  same(etmoduleclass(R, [2], [4, 1]), [all[4], all[1]]);
  for (n = 1, 4, my(M = all[n], N = etmodule(R, 2, [1, 0, 2, -9; 0, 1, 1, 2; 3, 0, 1, 0; 0, 3, 0, 1] * M[2]));
    same([etmodulenumber(R, N), etmoduleisisomorphic(R, M, N, &T), etmoduleisisomorphic(R, M, all[n % 4 + 1])], [n, 1, 0]);
    same([T * etmodulematrix(R, M, x), abs(matdet(T))], [etmodulematrix(R, N, x) * T, 1]));
  same([etmoduleislocallyisomorphic(R, all[4], M) | M <- all], [0, 0, 1, 1]);
  refused(() -> etmodules(R, [2, 1]), "ETALE_INVALID", "one polynomial");
  refused(() -> etmoduleadd(R, all[1], etmodule(R, 3)), "ETALE_MISMATCH", "ranks");
  refused(() -> etmoduledual(R, matid(4)), "e_TYPE");
)}

{test("the arithmetic of modules", () ->
  my(R = etorder(x^2 + 5), A = etideal(R, [2, x + 1]), I = etmodulefromideal(R, A));
  my(M = etmoduledirectsum(R, etmodule(R, 1), I), F = etmodule(R, 2));
  same([etmoduleadd(R, M, F), etmoduleintersect(R, M, F), etmoduleindex(R, M, F)], [F, M, 1/2]);
  same([etmoduledual(R, etmoduledual(R, M)), etmodulesteinitz(R, M)], [M, A]);
  same([#etmodulehom(R, M), apply(matsize, etmodulehom(R, I, M))], [8, vector(4, i, [4, 2])]);
)}

{test("varieties in a class that is not squarefree", () ->
  my(C = "2.5.e_o", V = etvarieties(C));
  same([V[1][1], etvarietycount(C), vecsort([etvarietypoints(C, M) | M <- V])], [[2], 3, vecsort([[8, 8], [4, 4, 2, 2], [8, 4, 2]])]);
  same([charpoly(etvarietyfrobenius(C, V[3])), vecprod(etvarietypoints(C, V[3], 2))], [(x^2 + 2*x + 5)^2, 32^2]);
  same([[etvarietynumber(C, M) | M <- V], [etvarietyisisomorphic(C, V[1], M) | M <- V]], [[1, 2, 3], [1, 0, 0]]);
)}
