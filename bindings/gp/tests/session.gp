\\ Life inside gp: saved values, memory, interrupts, options and threads.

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
  etoption("memorylimit", 1);
  same([etweakclasscount("x^8+16"), etweakclasscount(eval(Str(etorder(x^8+16))))], [173, 173]);
  etreset();
  etoption("memorylimit", 1);
  refused(() -> etweakclasscount(x^8+16), "ETALE_LIMIT");
  etreset();
)}

\\ Each takes hours: in the library, in PARI's worker, and in the loop that fills a vector.
{long_calls = ["etisogenyclasses(6, 101)", "etpicard(x^2 + nextprime(10^69))",
  "etidealclasses(x^4 - 1000*x^3 - 1000*x^2 - 1000*x - 1000)"];}
room = "default(debugmem, 0);\ndefault(parisizemax, 10^9);";
sound = "[#etweakclasses(x^8+16), etidealclasscount(x^3+31*x^2+43*x+77), bnfinit(x^2+23).no]";
ctrl_c = "system(\"(sleep 0.3; kill -INT $PPID) &\"); ";

{test("alarm stops a long call and leaves gp sound", () ->
  foreach(long_calls, call, same(other_gp([room, Str("errname(alarm(1, ", call, "))"), sound]), ["\"e_ALARM\"", "[173, 59, 3]"]));
)}

{test("Ctrl-C stops a long call and leaves gp sound", () ->
  foreach(long_calls, call, my(output = other_gp([room, Str(ctrl_c, call), sound]));
    same([has(strjoin(output), "user interrupt"), output[#output]], [1, "[173, 59, 3]"]));
)}

{test("a call goes on after the break loop of Ctrl-C", () ->
  my(output = strjoin(other_gp([room, "default(breakloop, 1); etoption(\"timelimit\", 1);",
    Str(ctrl_c, "iferr(", long_calls[2], ", E, eterrname(E))"), ""])));
  same([has(output, "user interrupt"), has(output, "ETALE_LIMIT")], [1, 1]);
)}

{test("a full PARI stack is GP's own error", () ->
  same(other_gp(["iferr(etweakclasses(x^2 + vecprod(primes(18))^2), E, errname(E))", sound]), ["\"e_STACK\"", "[173, 59, 3]"]);
)}

{test("options", () ->
  foreach([["maxdegree", 3], ["maxnesting", 1], ["maxlinelength", 5], ["maxdigits", 2]], option,
    etoption(option[1], option[2]);
    refused(() -> etorder("((x))^4 + 1000"), "ETALE_LIMIT");
    etreset());
  etoption("threads", 1);
  same(etcount(x^8+16)[3], 173);
  refused(() -> etoption("colour", 1), "ETALE_INVALID", "no option");
  refused(() -> etoption("threads", -1), "ETALE_INVALID");
  refused(() -> etoption("knownprimes", 7), "e_TYPE");
  same(has(other_gp(["etoption(\"progress\", 1);", "etcount(x^8+16);"])[1], "etale: "), 1);
  etreset();
)}

{test("a result that rests on an unfactored discriminant comes with a warning", () ->
  my(p = nextprime(10^40), q = nextprime(10^45), f = x^2 - p^2 * q);
  same([etunfactored(cubic), etunfactored(f) % (p * q)], [1, 0]);
  my(calls = [Str(name, "(", f, ");") | name <- ["etcount", "etindex", "etweakclasses", "etoverorders"]]);
  same(#[line | line <- other_gp(concat(calls, calls)), has(line, "conditional")], 8);
  refused(() -> etpicard(f), "ETALE_LIMIT", "known primes");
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
