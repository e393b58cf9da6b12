\\ What the binding leaves alone in gp, and the members that it adds.

load = Str("read(\"", getenv("ETALE_GP"), "\");");
curve = "\"x^3-t^4 over GF(5)\"";
twisted = "\"x^2-a*(t+a)^5 over GF(9)\"";

{test("loading and calls over Z make no variable", () ->
  foreach(["[variable(s + t), variable(b + a), variable()]", "[variable(t + s), variable(a + b), variable()]"], line,
    same(other_gp(["etidealclasses(\"x^2+20\");", line]), plain_gp([line])));
)}

{test("loading changes no default", () ->
  same(other_gp(["etpicard(x^3 - 11);", "default()"]), plain_gp(["default()"]));
)}

{test("a and t may be aliases or functions", () ->
  same(plain_gp(["alias(a, abs); alias(t, trace);", load, Str("[etcount(", twisted, ")[3], etindex(", curve, "), a(-2)]")]),
    ["[3, Mod(1, 5)*t^3, 2]"]);
  same(plain_gp(["a(n) = n + 1;", "t = 7;", load, Str("[etindex(", curve, ") == 't^3, etcount(", twisted, ")[3], a(t)]")]),
    ["[1, 3, 8]"]);
)}

{test("t is the user's t, also if a parallel loop is the first to need it", () ->
  same(other_gp(["default(nbthreads, 2);", Str("found = parapply(etindex, [", curve, ", ", twisted, "]);"), "iferr(1/0, E, );",
    "[found[1] == t^3, variable(found[2]) == t, variable(u + t), etindex(Mod(1, 5) * (x^3 - t^4)) == found[1]]"]),
    ["[1, 1, u, 1]"]);
)}

{test("a stack that grows on a worker prints nothing", () ->
  same(other_gp(["print1(\"one \"); etpicard(x^2 + 10^18 + 3); print(\"line\")"]), ["one line"]);
)}

{test("R.pol, R.disc and R.zk", () ->
  my(nf = nfinit(cubic), R = etorder(x^2 + 20, [x/2]), S = etorder([x^2 + 1, x - 3]));
  same([R.pol, R.disc, R.zk], [x^2 + 20, -20, [1, x/2]]);
  same([S.pol, S.disc, etorder(S.pol, S.zk)], [[x^2 + 1, x - 3], -400, S]);
  same(etorder(cubic, etorder(nf).zk), etorder(nf));
  same(etorder(Mod(1, 5) * (x^2 - t^3)).disc, etdisc(Mod(1, 5) * (x^2 - t^3)));
  same(parapply(order -> order.disc, [R, S]), [-20, -400]);
  same([nf.pol, nf.disc, #nf.zk, ellinit([0, 1]).disc, Mod(x, x^2 + 1).pol], [cubic, nfdisc(cubic), 3, -432, x]);
  refused(() -> [1, 2].zk, "e_TYPE");
  same(other_gp([load, "[etorder(x^2 + 4).disc, nfinit(x^2 + 4).disc]"]), ["[-16, -4]"]);
)}
