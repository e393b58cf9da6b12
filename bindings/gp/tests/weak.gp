{test("the published counts", () ->
  foreach(table("published"), row, my(R = etorder(row[1]), counts = etcount(R));
    for (i = 1, 4, same_if_known(() -> counts[i], row[i + 1])));
  same(#etweakclasses(etorder(cubic)), 23);
  same([#etoverorders(x^8+16), etoverordercount(x^8+16), etoverorderedgecount(x^8+16)], [89, 89, 186]);
)}

{test("the paper's first example, built from PARI's primes", () ->
  my(f = [x^2+6*x+25, x^4-6*x^3+42*x^2-150*x+625], fields = apply(nfinit, f), E = etorder(f));
  my(part = (i, A) -> etidealfromnf(fields[i], A, fields[i]), primes = idealprimedec(fields[2], 2));
  my(conjugate = P -> idealhnf(fields[2], 2, subst(lift(nfbasistoalg(fields[2], P.gen[2])), x, Mod(25/x, f[2]))));
  my([stable] = [P | P <- primes, conjugate(P) == idealhnf(fields[2], P)], pair = [P | P <- primes, P != stable]);
  my(first = part(1, idealpow(fields[1], idealprimedec(fields[1], 2)[1], 7)));
  my(second = part(2, idealfactorback(fields[2], [stable, pair[1], pair[2]], [2, 2, 4])));
  my(conductor = matconcat(matdiagonal([first, second])), R = etorder(f, matconcat([etbasis(E), conductor])));
  same(etconductor(R), conductor);
  my([P] = etsingularprimes(R), T = etmultiplicatorring(R, P), classes = etwbarclasses(T));
  same([ettype(R), etwbarclasscount(R), #classes, etweakclasscount(R)], [3, 14, 46, 1155]);
  my(dimensions = [#etidealquotient(R, J, etidealmul(R, P, J)) | J <- classes]);
  same(matreduce(dimensions), [3, 30; 4, 16]);
)}

{test("overorders and their numbers", () ->
  my(R = etorder(cubic), all = etoverorders(R));
  same([all[1], all[#all], #Set(all)], [R, etmaximalorder(R), 15]);
  for (n = 1, #all, my(S = all[n], above = vecsort([etoverordernumber(R, T) | T <- etminimaloverorders(S)]));
    same([etoverorder(R, n), etoverordernumber(R, S)], [S, n]);
    same(etoverorderinfo(R, n), [etindex(S), ettype(S), etwbarclasscount(S), above]));
  refused(() -> etoverordernumber(R, etorder(cubic, [2*x])), "ETALE_MISMATCH", "not an overorder");
)}

{test("the monoid, at all primes and at each", () ->
  my(R = etorder(x^3 - 6^4), primes = etsingularprimes(R), W = etweakclasses(R));
  for (n = 1, #W, my(m = random(#W) + 1, S = etweakclassring(R, n));
    same([etweakclass(R, n), etweakclassnumber(R, etidealscale(R, W[n], random_element(R)))], [W[n], n]);
    same(etweakclassmul(R, m, n), etweakclassnumber(R, etidealmul(R, W[m], W[n])));
    same(etweakclassdual(R, n), etweakclassnumber(R, etidealdual(R, W[n])));
    same(S, etmultiplicatorring(R, W[n]));
    same(Set(etweakclassesof(R, S)), [k | k <- [1..#W], etweakclassring(R, k) == S]));
  same(etweakclass(R, [3, 1, 3]), [W[3], W[1], W[3]]);
  same(vecprod([#etweakclasses(R, [P]) | P <- primes]), #W);
  same(etweakclasscount(R, []), 1);
  foreach(primes, P, for (n = 1, etweakclasscount(R, [P]), same(etweakclassnumber(R, etweakclass(R, n, [P]), [P]), n)));
  foreach([0, -1, #W + 1, 2^64 + 1, [1, 0]], n, refused(() -> etweakclass(R, n), "ETALE_OUT_OF_RANGE", "between 1 and"));
  refused(() -> etweakclass(R, 1/2), "e_TYPE");
)}

{test("the classes of one multiplicator ring", () ->
  my(R = etorder(x^3 - 2, [6*x, 6*x^2]), [P] = etsingularprimes(R), W = etwbarclasses(R));
  same([#W, etwbarclasscount(R, [P]), #etwbarclasses(R, [P])], [4, 2, 2]);
  for (n = 1, 4, same([etwbarclass(R, n), etwbarclassnumber(R, W[n]), etmultiplicatorring(R, W[n])], [W[n], n, R]));
  same(etwbarclassnumber(R, etwbarclass(R, 2, [P]), [P]), 2);
)}

{test("numbers past 64 bits", () ->
  my(R = etorder(x^2 + vecprod(primes(70))^2), size = etweakclasscount(R));
  same([size, etoverordercount(R)], [2^70, 2^70]);
  foreach([1, 2^64 - 1, 2^64, 2^64 + 1, size], n, same(etweakclassnumber(R, etweakclass(R, n)), n));
  same(etoverorder(R, size), etmaximalorder(R));
  refused(() -> etweakclasses(R), "ETALE_LIMIT", "by number");
)}
