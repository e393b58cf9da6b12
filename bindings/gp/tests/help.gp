help_of(name) = strjoin(other_gp([Str("?", name)]), " ");
names = [strsplit(strsplit(word, ",")[1], ".")[1] | word <- strsplit(strsplit(help_of("etale"), " are ")[2], " "), word != ""];

{test("help starts with the parameters", () ->
  same(has(help_of("etorder"), "etorder(f,{gens}): an order."), 1);
  same(has(help_of("etisconjugate"), "etisconjugate(M,N,{&P}): "), 1);
  same(has(help_of("etreset"), "etreset(): "), 1);
)}

{test("every function has help and is called by a test", () ->
  my(help = strjoin(other_gp([Str("?", name) | name <- names]), " "));
  my(tests = strjoin(externstr("cat \"$ETALE_GP_TESTS\"/*.gp"), " "));
  same(#names > 100, 1);
  same([name | name <- names, !has(help, Str(name, "(")) || !has(tests, Str(name, "("))], []);
)}

{test("etale.gp may be read twice, and prints nothing", () ->
  same(other_gp([Str("read(\"", getenv("ETALE_GP"), "\");"), "etdegree(x^2+1)"]), ["2"]);
)}

{test("the version is that of the command", () ->
  same(externstr("etale --version"), [Str("etale ", etversion())]);
)}
