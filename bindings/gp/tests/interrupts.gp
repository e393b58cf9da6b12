\\ Ctrl-C, alarm, and the ends of parallel loops.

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

threads = "default(nbthreads, 2);";
endless = ["n -> etpicard('x^2 + nextprime(10^69 + 1000 * n))", "n -> etisogenyclasses(6, 101)"];

{test("alarm stops long calls in a parallel loop", () ->
  foreach(endless, work,
    same(other_gp([room, threads, Str("errname(alarm(1, parapply(", work, ", [1, 2])))"), sound]), ["\"e_ALARM\"", "[173, 59, 3]"]));
)}

{test("Ctrl-C stops long calls in a parallel loop, pressed once or often", () ->
  my(often = "system(\"(sleep 0.3; for i in 1 2 3 4; do kill -INT $PPID; sleep 0.01; done; touch pressed) &\"); ");
  \\ The line that waits may itself be interrupted.
  my(wait = vector(4, i, "while(system(\"test -e pressed\"),);"));
  foreach(endless, work, my(loop = Str("parapply(", work, ", [1, 2])"));
    foreach([[Str(ctrl_c, loop)], concat(["system(\"rm -f pressed\");", Str(often, loop)], wait)], lines,
      my(output = other_gp(concat([[room, threads], lines, [sound]])));
      same([has(strjoin(output), "user interrupt"), output[#output]], [1, "[173, 59, 3]"])));
)}

{test("return, break and an error leave a parallel loop whose other calls are long", () ->
  foreach(endless, work, my(body = Str("if (n == 1, system(\"sleep 0.2\"); 7, (", work, ")(n))"));
    same(other_gp([room, threads,
      Str("(() -> parfor(n = 1, 2, ", body, ", r, return(r)))()"),
      Str("my(found); parfor(n = 1, 2, ", body, ", r, found = r; break); found"),
      Str("iferr(parapply(n -> 1 / (", body, " - 7), [1, 2]), E, errname(E))"), sound]),
      ["7", "7", "\"e_INV\"", "[173, 59, 3]"]));
)}

{test("after a return from parfor the earlier steps finish, and only the later ones are dropped", () ->
  \\ Step 12 returns while the calls of 11 and 13 are running, and 11 then returns in its turn.
  my(slow = "iferr(etpicard('x^2 + nextprime(10^69 + 1000 * n)), E, print(n, \" \", eterrname(E)))");
  same(other_gp([room, "default(nbthreads, 3); etoption(\"timelimit\", 1);",
    Str("(() -> parfor(n = 11, 13, if (n != 12, ", slow, "); n^2, r, return([n, r])))()"), "etreset();",
    "my(all = 0); parfor(n = 1, 40, etcount('x^2 + 4^n)[2], r, all += r); all",
    "my(all = 0); parforprime(p = 2, 30, etindex('x^2 + p^2), r, all += r); all"]),
    ["11 ETALE_LIMIT", "[11, 121]", Str(sum(n = 1, 40, n + 1)), Str(vecsum(primes(10)))]);
)}

{test("alarm stops a long call in the sequential part of parfor", () ->
  same(other_gp([room, threads, Str("errname(alarm(1, parfor(n = 1, 2, n, r, ", long_calls[1], ")))"), sound]),
    ["\"e_ALARM\"", "[173, 59, 3]"]);
)}

{test("a field that is left to finish changes no setting", () ->
  same(other_gp(["default(nbthreads, 3);", Str("alarm(1, ", long_calls[2], "); default(nbthreads)"),
    "default(nbthreads, 5); etpicard(x^3 - 11); default(nbthreads)"]), ["3", "5"]);
)}

{test("arithmetic obeys alarm, Ctrl-C and the time limit", () ->
  my(long = "etdisc(x^1000 + 10^9999 * x + 1)");
  same(other_gp([room, Str("errname(alarm(1, ", long, "))"), sound]), ["\"e_ALARM\"", "[173, 59, 3]"]);
  same(has(strjoin(other_gp([room, Str(ctrl_c, long)])), "user interrupt"), 1);
  same(other_gp([room, "etoption(\"timelimit\", 0.1);", Str("iferr(", long, ", E, eterrname(E))")]), ["\"ETALE_LIMIT\""]);
)}

{test("look-ups obey the time limit", () ->
  my(R = etorder(x^8 + 16), A = etweakclass(R, 100), S = etoverorder(R, 5), B = etwbarclass(R, 1));
  etoption("timelimit", 1e-9);
  foreach([() -> etweakclassnumber(R, A), () -> etweakclassmul(R, 5, 7), () -> etweakclassdual(R, 5),
    () -> etoverordernumber(R, S), () -> etwbarclassnumber(R, B)], call, refused(call, "ETALE_LIMIT", "time limit"));
  etreset();
)}
