{test("labels and Weil polynomials", () ->
  same([etweilpol("2.5.a_ab"), etisogenylabel(x^4 - x^2 + 25, 5)], [x^4 - x^2 + 25, "2.5.a_ab"]);
  same([etisogenyinfo("2.5.a_ab"), etisogenyinfo("1.4.e")], [[2, 5, 1, 1], [1, 4, 0, 0]]);
  same(etisogenytwist("1.7.c"), "1.7.ac");
  my(sizes = [apply(eval, row) | row <- table("census-sizes")]);
  same(Set(Vec(etcensusparameters()~)), Set([row[1..2]~ | row <- sizes]));
  foreach(sizes, row, if (row[3] < 300, same(#Set(etisogenyclasses(row[1], row[2])), row[3])));
  refused(() -> etisogenyclasses(1, 6), "ETALE_INVALID");
  refused(() -> etisogenylabel(x^2 + 9*x + 5, 5), "ETALE_INVALID");
  refused(() -> etvarieties("1.4.e"), "ETALE_UNSUPPORTED", "squarefree");
  refused(() -> etvarieties(x^2 + 0.5), "e_TYPE");
  refused(() -> etvarieties(x^2 + 6), "ETALE_INVALID");
  foreach([x^4 - 2*x^2 + 25, 25*y^4 - 2*y^2 + 1, [1, 0, -2, 0, 25], "x^4 - 2*x^2 + 25"], h,
    same([etisogenylabel(h), etvarietycount(h), etvarietylabel(h, "2.5.a_ac-4.1.2.1")], ["2.5.a_ac", 12, "2.5.a_ac-4.1.2.1"]));
)}

{test("elliptic curves over F_13 have the groups that GP finds from their equations", () ->
  my(p = 13, seen = Map(), wanted = List(), found = List());
  forvec(c = [[0, p - 1], [0, p - 1]], if ((4*c[1]^3 + 27*c[2]^2) % p == 0 || mapisdefined(seen, c), next);
    for (u = 1, p - 1, mapput(seen, [c[1] * u^4, c[2] * u^6] % p, 1));
    listput(wanted, [ellgroup(ellinit(c, p)), ellgroup(ellinit(c, ffgen(p^2)))]));
  foreach(etisogenyclasses(1, p), label, foreach(etvarieties(label), A,
    listput(found, [etvarietypoints(label, A), etvarietypoints(label, A, 2)])));
  same(vecsort(Vec(found), cmp), vecsort(Vec(wanted), cmp));
)}

{test("varieties, their duals and their endomorphism rings", () ->
  my(label = "2.11.a_g", all = etvarieties(label), rings = etendomorphismrings(label));
  same([etvarietycount(label), etvarietycount("3.25.h_r_abx")], [#all, 624]);
  same([[row[1] | row <- rings], [row[2] | row <- rings]], [etoverordernames(label), etoverorders(label)]);
  foreach(rings, row, my(S = row[2]);
    same(row[3..7], [etindex(S), ettype(S), etwbarclasscount(S), etpicard(S).cyc, etidealclassrange(label, S)]);
    same(row[8], etorder(S, [subst(Polrev(b), x, 11/x) | b <- Vec(etbasis(S))]) == S));
  for (n = 1, #all, my(A = all[n]);
    same([etvariety(label, n), etvarietynumber(label, etvarietydual(label, etvarietydual(label, A)))], [A, n]);
    same(charpoly(etvarietyfrobenius(label, A)), etweilpol(label));
    same(matsnf(1 - etvarietyfrobenius(label, A), 4), etvarietypoints(label, A)));
)}

{test("every isogeny class, and varieties that are neither ordinary nor over a prime field", () ->
  same([#etisogenyclasses(2, 9, 1), etisogenyslopes("2.4.b_a"), etisogenyfactor("2.5.e_o")], [285, [0, 1/2, 1/2, 1], Mat(["1.5.c", 2])]);
  refused(() -> etweilpol("1.8.c"), "ETALE_INVALID", "Honda and Tate");
  my(label = "2.4.a_e", all = etvarieties(label));
  same([all, etvarietycount(label), #etendomorphismrings(label)], [[1..16], 16, 5]);
  same([vecsum([etvarietyanumber(label, A) | A <- all]), Set([etvarietypoints(label, A) | A <- all])], [24, [[21]]]);
  foreach(all, A, my([F, V, s] = etvarietydieudonne(label, A, 6));
    same(lift(F * subst(lift(V), x, s)) * Mod(1, 64), matid(4) * Mod(2, 64));
    same(lift(subst(etweilpol(label), x, F * subst(lift(F), x, s))) * Mod(1, 64) == 0, 1));
  refused(() -> etvarietydual(label, 1), "ETALE_UNSUPPORTED", "ordinary");
)}

{test("duals by number", () ->
  my(label = "2.5.a_g", duals = [etvarietydualnumber(label, n) | n <- [1..etvarietycount(label)]]);
  same(duals, [etvarietynumber(label, etvarietydual(label, A)) | A <- etvarieties(label)]);
  same([duals[n] | n <- duals], [1..#duals]);
  refused(() -> etvarietydualnumber(label, 0), "ETALE_OUT_OF_RANGE");
)}

{test("labels", () ->
  my(C = "2.11.c_ah", L = "2.11.c_ah-7.1.1.3", A = etvarietydistinguished(C, L));
  same([etvarietykey(C, A), etvarietylabel(C, 5 * A), etideal(C, L)], [[1, 1, 0, 0, 4, 1, 0, 6, 1, 1, 7], L, A]);
  same(etvarietylabel(C, etvariety(C, etvarietynumber(C, L))), L);
  refused(() -> etvarietylabel(C, "2.11.c_ah-7.1.1.9"), "ETALE_OUT_OF_RANGE", "j cannot be 9");
)}

{test("isogenies", () ->
  my(C = "1.17.ac", A = etvariety(C, 3), numbers = v -> vecsort([etvarietynumber(C, B) | B <- v]));
  same([numbers(etisogeniesinto(C, A, 2)), numbers(etisogeniesfrom(C, A, 2)), etisogenysources(C, 3, 2)], [[1, 2, 4] | i <- [1..3]]);
  same([edge[1] | edge <- etisogenygraph(C, 2), edge[2] == 3], [1, 2, 4]);
  same([etisogenygraph(C, 3), etisogenysources(C, 1, 3)], [[], []]);
  same(has(etisogenydrawing(C, [2, 5]), "4.1.1.2"), 1);
)}

{test("polarizations", () ->
  my(C = "2.11.c_ah", L = "2.11.c_ah-7.1.1.3-4.2", P = etpolarizedfromlabel(L), all = etpolarizations(C, 4), Q, basis);
  same([etcmtypes(C)[1], etpolarizedinfo(C, P)], [[1, 1], [4, [2, 2], [1, 1], [1470, -13, -14, 21, 4]]]);
  same([#all, etpolarization(C, 2, 4), etpolarizationcount("2.49.a_adt")], [etpolarizationcount(C, 4), all[2], #etpolarizations("2.49.a_adt", , [-1, 1])]);
  my(found = [R | R <- all, etpolarizedisomorphism(C, R, L)]);
  same([#found, etpolarizedlabel(C, found[1], &Q), Q, etvarietypolarizations(C, P[1], 4)[2]], [1, L, P, P]);
  same(etpolarizedautomorphisms(C, P), [2, [2], [-1]]);
  my(T = etperiods(C, P, 100, &basis));
  same([exponent(T - T~) < -98, matdet(imag(T)) > 0, etideal(C, basis)], [1, 1, P[1]]);
  refused(() -> etpolarizations("1.4.a"), "ETALE_UNSUPPORTED", "ordinary");
  refused(() -> etpolarizations(C, 2), "ETALE_INVALID", "square");
)}
