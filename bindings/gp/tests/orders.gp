{test("each way to name an order gives the same value", () ->
  my(R = etorder(x^8+16, [x, 2/x]));
  same(etorder("x^8+16 : x, 2/x") === R, 1);
  same(etorder("x^8+16", ["x", Mod(2, x^8+16) / x]) === R, 1);
  same(etorder(x^8+16, etbasis(R) * matrix(8, 8, i, j, i >= j)) === R, 1);
  same(etorder(etorder(x^8+16), Vec(etbasis(R))) === R, 1);
  same(etorder(etstr(R)) === R, 1);
  same(etorder(R) === R, 1);
  same(R == etorder(x^8+16), 0);
  same(etorder("2.5.a_ab"), etorder(x^4 - x^2 + 25, [x, 5/x]));
  same(etorder([x^2+1, x^2+1], [[x, x], [2, 0]]), etorder("[x^2+1, x^2+1] : [x,x], [2,0]"));
  same([etpol(R), etdegree(R), etbasering(R)], [x^8+16, 8, []]);
)}

{test("an nf or a bnf gives its ring of integers, in its own variable", () ->
  my(f = subst(cubic, x, y), nf = nfinit(f), R = etorder(f));
  same(etorder(nf), etmaximalorder(R));
  same(etorder(bnfinit(f)), etorder(nf));
  same(etorder(nf, [y]), R);
  same([etpol(nf), etdisc(nf), etdisc(R), etindex(R), etindex(R, nf)], [f, nf.disc, poldisc(f), nf.index, nf.index]);
  same([etismaximal(nf), etismaximal(R), etissubset(R, nf), etissubset(nf, R)], [1, 0, 1, 0]);
  same(etindex(R, etmaximalorder(R, 2)), 2^valuation(nf.index, 2));
)}

{test("vectors of polynomials as long as an nf or a bnf are products", () ->
  foreach([6, 9, 10], n, same(etdegree(vector(n, i, x - i)), n));
)}

{test("a polynomial need not be monic or integral", () ->
  my(R = etorder(2*x^2 + 1/3, [6*x]));
  same([etpol(R), etdisc(R), etbasis(R)], [x^2 + 1/6, -24, [1, 0; 0, 6]]);
  same(etcontains(R, Mod(6*x, 6*x^2 + 1)), 1);
)}

{test("integers cross at the edges of words", () ->
  my(R = etorder(x^2+1));
  foreach([62, 63, 64, 127, 128, 192], bits, foreach([-1, 0, 1], step, foreach([-1, 1], s,
    my(n = s * (2^bits + step));
    foreach([[n, -1]~, [1/n, 0]~, [n/2, 1/2]~], v, same(eteltcol(R, v) === v, 1));
    same(eteltnorm(R, n + x), n^2 + 1))));
)}

{test("elements agree with GP's Mod", () ->
  my(R = etorder(cubic));
  for (i = 1, 20, my(a = random_element(R, 10^30) / 7, b = random_element(R));
    same([eteltadd(R, a, b), eteltsub(R, a, b), eteltmul(R, a, b), eteltdiv(R, a, b)], [a + b, a - b, a * b, a / b]);
    same([eteltinv(R, a), eteltpow(R, b, -3), etelttrace(R, a), eteltnorm(R, a)], [1 / a, b^-3, trace(a), norm(a)]);
    same([eteltminpoly(R, a), eteltcharpoly(R, 2)], [charpoly(a), (x - 2)^3]);
    same(etelt(R, eteltstr(R, a)), a);
    same(etbasis(nfinit(cubic)) * etcoordinates(nfinit(cubic), a), Colrev(lift(a), 3)));
)}

{test("an element of a product has a value for each factor", () ->
  my(f = [x^2+1, x-3], R = etorder(f));
  same(etpol(R), f);
  same(etelt(R, 1/x), [Mod(-x, x^2+1), Mod(1/3, x-3)]);
  same(eteltcol(R, [2*x + 1, x]), [1, 2, 3]~);
  same(eteltmul(R, [x, 2], [x, 5]), [Mod(-1, x^2+1), Mod(10, x-3)]);
  same([etcontains(R, [1, 0]), etcontains(R, [10, 0]), eteltiszerodivisor(R, [1, 0])], [0, 1, 1]);
  same(etideal(R, etelt(R, [2, 3])), etideal(R, [[2, 3]]));
  same(etideal(R, [2, 3]), etbasis(R));
  refused(() -> etelt(R, Mod(x, x^2+1)), "ETALE_MISMATCH", "each factor");
)}

{test("maximal ideals", () ->
  my(R = etorder(x^3 - 2, [2*x, 2*x^2]), [P] = etsingularprimes(R), nf = nfinit(x^3 - 2));
  same([P, etconductor(R)], [2 * matid(3), 2 * matid(3)]);
  same([etprimeinfo(R, P), ettype(R, P), ettype(R), etisgorenstein(R), etisbass(R)], [[2, 1, 1], 2, 2, 0, 0]);
  same([etisgorenstein(x^2 + 16), etisbass(x^2 + 16)], [1, 1]);
  same(vecsort([etprimeinfo(R, Q) | Q <- etprimesabove(R, 5)]), [[5, Q.f, 0] | Q <- idealprimedec(nf, 5)]);
  my(S = etorder(x^2 + 144), [Q] = etprimesabove(S, 2));
  same([etindex(etlocaloverorder(S, Q)), etindex(etlocaloverorder(S, Q, 1))], [4, 2]);
  refused(() -> ettype(R, 4), "ETALE_INVALID");
)}

{test("bad orders and elements are refused with the cause", () ->
  refused(() -> etorder((x+1)^2), "ETALE_INVALID");
  refused(() -> etorder(x^2 + 1/2), "ETALE_INVALID", "integral");
  refused(() -> etorder("x^2+"), "ETALE_SYNTAX");
  refused(() -> etorder(x^2 - y), "ETALE_INVALID", "Mod(1,p)");
  refused(() -> etorder([x^2+1, y^2+1]), "e_VAR");
  foreach([3, [], [1, 2], x^2 + 0.5, matid(2), 1/x, List([x]), ["etorder", 1]], f, refused(() -> etorder(f), "e_TYPE"));
  refused(() -> etorder(x^2+1, x), "e_TYPE");
  refused(() -> etorder(x^2+1, [1, 0; 0, 1/2]), "ETALE_INVALID");
  refused(() -> etorder(x^2-1, [1/(x-1)]), "ETALE_ZERO_DIVISOR");
  refused(() -> etelt(x^2+1, Mod(x, x^2+2)), "ETALE_MISMATCH");
  refused(() -> etelt(x^2+1, [1, 2, 3]~), "ETALE_INVALID");
  refused(() -> etelt(x^2+1, y), "ETALE_MISMATCH", "variable of this algebra");
  foreach([Mod(1, 5), 0.5, I, List([1]), [[x]]], a, refused(() -> etelt(x^2+1, a), "e_TYPE"));
  refused(() -> etissubset(x^2+1, x^2+2), "ETALE_MISMATCH");
  refused(() -> eteltpow(x^2+1, x, 2^64), "ETALE_OUT_OF_RANGE");
)}

{test("an order that was tampered with is checked again", () ->
  my(R = etorder(x^2+4), changed = (i, value) -> my(S = R); S[i] = value; S);
  refused(() -> etdisc(changed(2, 2)), "ETALE_UNSUPPORTED", "later release");
  refused(() -> etdisc(changed(6, 2)), "ETALE_INVALID");
  refused(() -> etdisc(changed(6, 0)), "ETALE_ZERO_DIVISOR");
  refused(() -> my(nf = nfinit(x^2+4)); nf[7] = []; etdisc(nf), "e_TYPE");
  for (i = 3, 6, refused(() -> etdisc(changed(i, "text")), "e_TYPE"));
)}

{test("the singular primes that need no long search", () ->
  my(n = nextprime(10^39) * nextprime(10^40), R = etorder(x^2 + (6 * n)^2), rest);
  same([[etprimeinfo(R, P)[1] | P <- etsingularprimes(R, &rest)], rest], [[2, 3], n]);
  same([etsingularprimes(cubic, &rest), rest], [etsingularprimes(cubic), 1]);
)}
