\\ The side of gp in benches/ratios/sweep.rs: seeded orders and operands, and the time of each operation on them.

\\ The CPU seconds of one call, which is repeated until the clock can tell.
each(work) = {
  my(repeats = 1, spent);
  while(1,
    spent = getabstime(); for(i = 1, repeats, work()); spent = getabstime() - spent;
    if(spent >= 30, return(spent / 1000. / repeats));
    repeats *= if(spent < 4, 8, 2));
}

say(name, value) = print(name, "\t", value);
timed(name, work) = say(name, strprintf("%.9f", each(work)));

\\ A monic irreducible polynomial with so many further terms, whose coefficients are at most the bound.
randomfield(n, terms, bound) = {
  my(f = 0);
  until(polisirreducible(f), f = x^n + sum(i = 1, terms, random([-bound, bound]) * x^if(i == 1, 0, random(n))));
  f;
}

\\ The polynomial whose roots are m times those of f.
scaled(f, m) = m^poldegree(f) * subst(f, x, x / m);

\\ A product of three primes of K above rational primes from `least` on, by two generators.
randomideal(K, least) = {
  my(above = vector(3, i, idealprimedec(K, randomprime([least, 5 * least]))[1]));
  idealtwoelt(K, idealfactorback(K, above));
}

astext(K, pair) = Str(pair[1], ", ", lift(nfbasistoalg(K, pair[2])));

\\ Elements, ideals and the maximal order.
arithmetic(f) = {
  my(K = nfinit(f), n = poldegree(f), pairs = [randomideal(K, 20), randomideal(K, 20)]);
  my([a, b] = vector(2, i, nfbasistoalg(K, vectorv(n, j, random([1, 99])))));
  my([A, B] = [idealhnf(K, pair[1], pair[2]) | pair <- pairs]);
  say("f", f); say("a", lift(a)); say("b", lift(b)); say("A", astext(K, pairs[1])); say("B", astext(K, pairs[2]));
  timed("poldisc", () -> poldisc(f));
  timed("nfbasis", () -> nfbasis(f));
  timed("nfbasis at p", () -> nfbasis([f, [2]]));
  timed("idealprimedec", () -> [idealhnf(K, P) | P <- concat(idealprimedec(K, 2), idealprimedec(K, 1009))]);
  timed("+", () -> a + b);
  timed("*", () -> a * b);
  timed("1/", () -> 1 / a);
  timed("^", () -> a^20);
  timed("trace", () -> trace(a));
  timed("norm", () -> norm(a));
  timed("charpoly", () -> charpoly(a));
  timed("minpoly", () -> minpoly(a));
  my(generator = nfbasistoalg(K, pairs[1][2]));
  timed("idealhnf", () -> idealhnf(K, pairs[1][1], generator));
  timed("idealadd", () -> idealadd(K, A, B));
  timed("idealmul", () -> idealmul(K, A, B));
  timed("idealintersect", () -> idealintersect(K, A, B));
  timed("idealinv", () -> idealinv(K, A));
  timed("idealdiv", () -> idealdiv(K, A, B));
  timed("idealpow", () -> idealpow(K, A, 10));
  timed("idealmul, by an element", () -> idealmul(K, a, A));
  timed("idealinv, times the different", () -> idealinv(K, idealmul(K, A, K.diff)));
  timed("idealnorm", () -> idealnorm(K, A));
  timed("matsnf", () -> matsnf(A, 4));
  timed("idealtwoelt", () -> idealtwoelt(K, A));
  timed("matsolve", () -> denominator(matsolve(A, nfalgtobasis(K, a))) == 1);
}

\\ Places, residue rings and short elements.
kit(f) = {
  my(K = nfinit(f), n = poldegree(f), pairs = [randomideal(K, 20), randomideal(K, 200)]);
  my([A, B] = [idealhnf(K, pair[1], pair[2]) | pair <- pairs], P = idealprimedec(K, 2)[1], G = idealstar(K, A));
  my(a = 0, AB = idealmul(K, A, B), F = idealfactor(K, AB), deep = idealpow(K, P, 10));
  until(idealadd(K, A, a) == 1, a = nfbasistoalg(K, vectorv(n, j, random([1, 99]))));
  my(b = 32 * a, residues = [if(idealval(K, A, pr), a, 1) | pr <- F[, 1]~]);
  say("f", f); say("a", lift(a)); say("A", astext(K, pairs[1])); say("B", astext(K, pairs[2]));
  say("P", astext(K, [P.p, P.gen[2]]));
  timed("idealfactor", () -> [idealhnf(K, pr) | pr <- idealfactor(K, AB)[, 1]]);
  timed("nfeltval", () -> nfeltval(K, b, P));
  timed("idealval", () -> idealval(K, deep, P));
  timed("idealstar", () -> idealstar(K, A));
  timed("idealstar, at a power", () -> idealstar(K, deep));
  timed("ideallog", () -> ideallog(K, a, G));
  timed("idealchinese", () -> idealchinese(K, F, residues));
  timed("ideallist", () -> ideallist(K, 60));
  timed("idealred", () -> idealred(K, [AB, 1]));
  timed("idealcoprime", () -> idealcoprime(K, A, AB));
  timed("nfeltembed", () -> nfeltembed(K, a));
}

\\ Class groups and units. The ray class group modulo c is the nearest that gp has to Pic(Z + cO).
classes(f) = {
  my(K = bnfinit(f, 1), pair = randomideal(K, 1000), A = idealhnf(K, pair[1], pair[2]));
  my(P = idealprimedec(K, 2)[1], a = nfbasistoalg(K, vectorv(poldegree(f), j, random([1, 99]))));
  my(principal = idealhnf(K, a), e = [random(d) | d <- K.cyc]);
  say("f", f); say("A", astext(K, pair)); say("P", astext(K, [P.p, P.gen[2]])); say("a", lift(a));
  timed("bnfinit", () -> bnfinit(f));
  timed("bnfunits", () -> bnfunits(bnfinit(f, 1)));
  timed("bnrinit 12", () -> bnrinit(bnfinit(f, 1), 12));
  \\ In higher degrees gp needs logarithms in a field with 1009^n elements.
  if(poldegree(f) <= 12, timed("bnrinit 1009", () -> bnrinit(bnfinit(f, 1), 1009)));
  timed("bnfisprincipal, class", () -> bnfisprincipal(K, A, 0));
  timed("bnfisprincipal, small prime", () -> bnfisprincipal(K, P, 5));
  timed("bnfisprincipal, generator", () -> bnfisprincipal(K, principal, 5));
  my(U = bnfunits(K), u = U[1][1]);
  timed("bnfisunit", () -> bnfisunit(K, u, U));
  if(K.no > 1, timed("idealfactorback", () -> idealfactorback(K, K.gen, e, 1)));
}

\\ The four operations of the binding, and the product of two Hermite forms in gp.
binding(f) = {
  my(K = nfinit(f), R = etorder(K));
  my([A, B] = [idealhnf(K, pair[1], pair[2]) | pair <- [randomideal(K, 20), randomideal(K, 20)]]);
  my(S = etidealfromnf(R, A, K), T = etidealfromnf(R, B, K));
  timed("idealmul", () -> idealmul(K, A, B));
  timed("etidealadd", () -> etidealadd(R, S, T));
  timed("etidealmul", () -> etidealmul(R, S, T));
  timed("etidealinv", () -> etidealinv(R, S));
  timed("etidealcolon", () -> etidealcolon(R, S, T));
}

\\ The classes of many ideals in one field, by the binding and by gp.
logarithms(f) = {
  my(K = bnfinit(f, 1), R = etorder(K));
  my(ours = vector(400), theirs = vector(400));
  for(i = 1, 400,
    my(pair = randomideal(K, 1000));
    theirs[i] = idealhnf(K, pair[1], pair[2]); ours[i] = etidealfromnf(R, theirs[i], K));
  etpicard(R);
  timed("bnfisprincipal", () -> [bnfisprincipal(K, A, 0) | A <- theirs]);
  timed("etpicardlog", () -> [etpicardlog(R, A) | A <- ours]);
}

\\ The Hecke operators of weight 2 and prime level N up to Sturm's bound, and their ring as polynomials in one of them.
hecke(N) = {
  my(M = msinit(N, 2, 1), S = mscuspidal(M), T = [mshecke(M, p, S) | p <- primes([2, ceil((N + 1) / 6)])]);
  my(n = #T[1], X = T[1], v = vectorv(n, i, random(5)), solution);
  while(!issquarefree(charpoly(X)), X += T[random([2, #T])]);
  my(linear = () -> my(K = matrix(n, n), w = v);
    for(i = 1, n, K[, i] = w; w = X * w);
    matsolve(K, Mat(concat([A * v | A <- T], [w]))));
  timed("matsolve", linear);
  solution = [Polrev(column) | column <- Vec(linear())];
  say("matrices", strjoin([Str(A) | A <- T], "|"));
  say("order", Str(x^n - solution[#T + 1], " : x, ", strjoin([Str(g) | g <- solution[1..#T]], ", ")));
}
