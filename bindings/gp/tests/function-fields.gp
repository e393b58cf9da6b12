{test("the table, from text and from GP's polynomials", () ->
  foreach(table("function-fields"), row, my(R = etorder(row[1]));
    same([#etoverorders(R), #etweakclasses(R)], [eval(row[2]), eval(row[3])]);
    same(etorder(etpol(R), etbasis(R)) === R, 1));
)}

{test("a cusp over Mod", () ->
  my(one = Mod(1, 5), f = one * (x^3 - t^4), R = etorder(f), S = etmaximalorder(R));
  same([R === etorder("x^3-t^4 over GF(5)"), R === etorder(x^3 - one * t^4)], [1, 1]);
  same([etpol(R), etbasering(R), etindex(R), etdelta(R), etcount(R)], [f, [5, t, one], t^3, 3, [t^3, 4, 5, 2]]);
  same([etbasis(S), S], [one * matdiagonal([1, 1/t, 1/t^2]), etorder(f, [x/t])]);
  same(etidealquotient(R, S, R), [t^2, t]);
  same([etprimeinfo(R, P) | P <- etsingularprimes(R)], [[t, 1, 1]]);
  same(etelt(R, (t + 1) / (t + 6) + t/x), 1 + t / Mod(x, f));
  for (n = 1, 5, same(etweakclassnumber(R, etweakclass(R, n) * (t + 2) / (t^2 + 2)), n));
  same([etpicard(R).cyc, etassumesgrh(R), #etidealclasses(R)], [[25, 5], 0, 181]);
)}

{test("the Picard group of an elliptic curve is its group of points", () ->
  foreach([ffgen(4), ffgen(27), Mod(2, 101), ffgen([47, 2])], g,
    my(R = etorder(x^2 + t*x + g*x - t^3 - g), G = etpicard(R), a);
    same(G.cyc, ellgroup(ellinit([1, 0, g, 0, g])));
    same(etisprincipal(R, etidealpow(R, G.gen[1], G.cyc[1]), &a), 1);
    same(etideal(R, a), etidealpow(R, G.gen[1], G.cyc[1])));
)}

{test("units of a curve with two points at infinity", () ->
  my(R = etorder(Mod(1, 5) * (x^2 - t^4 - t - 1)), U = etunits(R, 1), u = U[2][1]);
  same([U[1].cyc, poldegree(eteltnorm(R, u), t), etunitlog(R, u^-3)], [[4], 0, [0, -3]~]);
)}

{test("matrices over F_q[t]", () ->
  foreach([Mod(1, 3), ffgen(9, 'w)], g,
    my(f = x^2 - g * y^2 * (y^3 + y + 1), v = etconjugacyclasses(f), U = [1, y; y, y^2 + 1], P);
    same(#v, #etidealclasses(f));
    for (n = 1, min(#v, 8), my(M = v[n], N = U * M * matadjoint(U));
      same([charpoly(M) == f, etconjugacyclassnumber(N), etisconjugate(M, N, &P), etisconjugate(v[1], N)], [1, n, 1, n == 1]);
      same([P * M == N * P, poldegree(matdet(P), y)], [1, 0]);
      same(etconjugacyclassnumber(etidealtomatrix(f, etidealfrommatrix(N))), n)));
  refused(() -> etisconjugate(Mod(1, 2) * [0, 1; t, 0], [0, t; 1, 0]), "ETALE_UNSUPPORTED", "inseparable");
  refused(() -> etisconjugate(Mod(1, 3) * [0, 1; t, 0], Mod(1, 5) * [0, t; 1, 0]), "ETALE_MISMATCH");
  refused(() -> etconjugacyclassnumber(Mod(1, 3) * [0, 1; 1 / t, 0]), "ETALE_INVALID");
)}

{test("results hold the caller's ffgen and variables", () ->
  foreach([ffgen(Mod(1, 3) * (w^2 + w + 2), 'w), ffgen(8), ffgen([2^64 + 13, 2], 'w), ffprimroot(ffgen(7, 'w))], g,
    my(f = x^3 - g * (y + g + 1)^4 - if (g.p == 3, (y + g + 1)^3 * x), R = etorder(f), a = Mod(x / (y + g), f) + g);
    same([etpol(R), etbasering(R)[1..2], etindex(R)], [f, [g.p^g.f, y], (y + g + 1)^3]);
    same([etelt(R, a), eteltnorm(R, a), eteltinv(R, a) * a], [a, norm(a), 1]);
    foreach(etweakclasses(R), A, same(etideal(R, A) === A, 1)));
)}

{test("what is not over one F_q[t] is refused", () ->
  my(g = ffgen(Mod(1, 3) * (w^2 + 1), 'w), h = ffgen(Mod(1, 3) * (w^2 + w + 2), 'w), R = etorder(x^2 - g * t^3));
  refused(() -> etorder(Mod(1, 4) * (x^2 + x + t)), "ETALE_INVALID", "ffgen");
  refused(() -> etorder(Mod(1, 3) * (x^3 - t)), "ETALE_INVALID", "separable");
  refused(() -> etorder(Mod(1, 3) * (x^2 - t * y)), "ETALE_INVALID", "too many");
  refused(() -> etorder(Mod(1, 3) * (z^2 - t^3)), "ETALE_INVALID", "main variable");
  foreach([h, Mod(1, 5), y, 0.5], a, refused(() -> etelt(R, a), "ETALE_MISMATCH"));
  refused(() -> etelt(R, 1 / (3*t + 3) + x), "ETALE_ZERO_DIVISOR");
)}
