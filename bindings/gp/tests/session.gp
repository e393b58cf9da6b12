\\ Life inside gp: saved values, memory, options and threads.

{test("values are written, and read by another gp", () ->
  my(g = ffgen(9, 'w), orders = [etorder(x^8+16, [x, 2/x]), etorder("[x^2+1, x^2+1] : [x,x], [2,0]"), etorder(x - 3),
    etorder(subst(cubic, x, y)), etorder(Mod(1, 5) * (x^3 - t^4)), etorder(x^2 - g * (t + g)^5)]);
  foreach(orders, R, my(n = etweakclasscount(R));
    system("rm -f saved.gp");
    write("saved.gp", [R, etweakclass(R, n), etelt(R, "x")]);
    same(read("saved.gp")[1] === R, 1);
    foreach(["", "w = ffgen(9, 'w);"], setting,
      same(other_gp([setting, "[R, A, b] = read(\"saved.gp\");", "[etweakclassnumber(R, A), etelt(R, b) == etelt(R, \"x\")]"]),
        [Str([n, 1])])));
)}

{test("orders in format 1 still open", () ->
  same(etcount(["etorder", 1, x^2 + 16, [], [2, 0; 0, 1], 2]), [2, 2, 2, 1]);
  same(etindex(["etorder", 1, x^2 + 4*t^3, [5, t], [1, 0; 0, 1], 1]), t);
  same(etpol(["etorder", 1, x^2 + 3*t^3, [3, t, "w", [1, 0, 1]], [1, 0; 0, 1], 1]), x^2 + ffgen(Mod(1, 3) * (w^2 + 1)) * t^3);
)}

{test("what release 0.1.0 saved opens whole", () ->
  my(saved = readvec(Str(getenv("ETALE_GP_TESTS"), "/saved/0.1.0.txt")));
  same(#saved, 9);
  foreach(saved, row, my([R, text, counts, A, n, S, m, b, element] = row);
    same([etstr(R), etorder(R) === R, etcount(R)[2..4]], [text, 1, counts]);
    same([etweakclassnumber(R, A), etweakclass(R, n) == etideal(R, A)], [n, 1]);
    same([etoverordernumber(R, S), etoverorder(R, m) === S, eteltstr(R, b)], [m, 1, element]));
)}

{test("what release 0.2.0 saved keeps the generator of its field", () ->
  my(saved = readvec(Str(getenv("ETALE_GP_TESTS"), "/saved/0.2.0.txt")));
  same([[etstr(row[1]), etpicard(row[1])[1]] | row <- saved], [row[2..3] | row <- saved]);
  same([saved[1][3], etpicard("x^2-t^3-2*t-a over GF(25)")[1]], [25, 30]);
)}

resident_kb() = eval(externstr("awk '/VmRSS/ { print $2 }' /proc/$PPID/status")[1]);

{test("100,000 calls leave memory flat, on new orders and on errors too", () ->
  my(R = etorder(cubic), calls = (from, to) -> for (i = from, to,
    etweakclass(R, i % 23 + 1); etidealgens(x^2 + i, 2); etbasis(x^2 + i); iferr(etideal(R, [x, 0.5]), E, )));
  my([before, after] = apply(range -> calls(range[1], range[2]); [resident_kb(), getheap()[1]], [[1, 2500], [2501, 27500]]));
  \\ One leaked allocation in each round would be 800 kB.
  same([max(after[1] - before[1], 400), after[2]], [400, before[2]]);
)}

{test("repeated calls on one order, however it is named, reuse its work", () ->
  same(etweakclasscount(x^8+16), 173);
  etoption("memorylimit", 1000);
  same([etweakclasscount("x^8+16"), etweakclasscount(eval(Str(etorder(x^8+16))))], [173, 173]);
  etreset();
  etoption("memorylimit", 1000);
  refused(() -> etweakclasscount(x^8+16), "ETALE_LIMIT", "use etoption(\"memorylimit\"");
  etreset();
)}

sound = "[#etweakclasses(x^8+16), etidealclasscount(x^3+31*x^2+43*x+77), bnfinit(x^2+23).no]";

{test("etreset frees the fields", () ->
  \\ PARI cannot compute this field under the limit, but one that is kept serves. "certify" makes gp forget the order.
  my(count = () -> etidealclasscount(x^3 - 10^6 - 3), classes = count());
  etoption("certify", 0);
  etoption("memorylimit", 10^5);
  same(count(), classes);
  etreset();
  etoption("memorylimit", 10^5);
  refused(count, "ETALE_LIMIT", "PARI ran out of memory");
  etreset();
)}

{test("a full PARI stack is GP's own error", () ->
  same(other_gp(["iferr(etweakclasses(x^2 + vecprod(primes(18))^2), E, errname(E))", sound]), ["\"e_STACK\"", "[173, 59, 3]"]);
)}

{test("options", () ->
  foreach([["maxdegree", 3], ["maxnesting", 1], ["maxlinelength", 5], ["maxdigits", 2]], option,
    etoption(option[1], option[2]);
    refused(() -> etorder("((x))^4 + 1000"), "ETALE_LIMIT", Str("use etoption(\"", option[1], "\""));
    etreset());
  etoption("threads", 1);
  same(etcount(x^8+16)[3], 173);
  refused(() -> etoption("colour", 1), "ETALE_INVALID", "no option");
  refused(() -> etoption("threads", -1), "ETALE_INVALID");
  refused(() -> etoption("knownprimes", 7), "e_TYPE");
  same(has(other_gp(["etoption(\"progress\", 1);", "etcount(x^8+16);"])[1], "etale: "), 1);
  etreset();
)}

{test("a result that rests on an unfactored discriminant is an error, or on request comes with a warning", () ->
  my(p = nextprime(10^40), q = nextprime(10^45), f = x^2 - p^2 * q);
  same([etunfactored(cubic), etunfactored(f) % (p * q)], [1, 0]);
  my(calls = [Str(name, "(", f, ");") | name <- ["etcount", "etindex", "etconductor", "etmaximalorder",
    "etweakclasses", "etwbarclasses", "etoverorders", "etminimaloverorders", "etsingularprimes", "etisbass"]]);
  my(proved = [Str(name, "(", f, ");") | name <- ["etunfactored", "etdisc", "etisgorenstein", "ettype"]]);
  foreach(calls, call, refused(() -> eval(call), "ETALE_LIMIT", "etoption(\"assumesquarefree\""));
  same(iferr(etindex(f), E, eterrdata(E)), [["knownprimes", "factordigits", "assumesquarefree"], 0, p^2 * q]);
  same(iferr(etorder("x^2+(3"), E, eterrdata(E)), [[], 7, 0]);
  \\ The second round is served by the cache.
  my(lines = other_gp(concat([["etoption(\"assumesquarefree\", 1);"], calls, proved, calls, proved])));
  same(#[line | line <- lines, has(line, "conditional")], 2 * #calls);
  lines = other_gp(["etoption(\"assumesquarefree\", 1);", calls[1], "etoption(\"assumesquarefree\", 0);", calls[1]]);
  same(has(strjoin(lines, " "), "ETALE_LIMIT"), 1);
  same(other_gp(concat(proved, ["etcount(x^8+16);"])), []);
  refused(() -> etpicard(f), "ETALE_LIMIT", "use etoption(\"knownprimes\"");
  etoption("knownprimes", [p, q]);
  same([etunfactored(f), etindex(f) % p], [1, 0]);
  etoption("factordigits", 20);
  etreset();
)}

{test("GP's parallel functions", () ->
  default(nbthreads, 3);
  my(work = n -> [etcount('x^3 - 8 * n), etidealclasscount('x^2 + n % 7 + 1)], found = parapply(work, [1..60]));
  same(found, apply(work, [1..60]));
  refused(() -> parapply(n -> etcount('x^8 + 16 * (n - 5)), [1..20]), "ETALE_INVALID");
  same(etcount(x^8+16)[3], 173);
)}
