help_of(name) = strjoin(other_gp([Str("?", name)]), " ");
overview = other_gp(["?etale"]);
\\ The lines that follow the introduction are headings, which end in a colon, and names.
names = concat([strsplit(line, " ") | line <- overview[3..-1], line != "" && !has(line, ":")]);
names = [name | name <- names, name != ""];

{test("?etale lists each function once, under its subject", () ->
  my(subjects = [strjoin(strsplit(part, "\n"), " ") | part <- strsplit(strjoin(overview, "\n"), "\n\n")]);
  my(heading = name -> [strsplit(part, ":")[1] | part <- subjects[^1], has(Str(part, " "), Str(" ", name, " "))]);
  same(apply(heading, ["etorder", "etidealmul", "etvarieties", "etreset"]),
    [["Orders and their maximal ideals"], ["Fractional ideals"], ["Abelian varieties"], ["Options"]]);
  same(#Set(names), #names);
  same(Str(#names), externstr("cat \"$ETALE_GP_TESTS\"/../*/*.c | grep -c '^FUNCTION('")[1]);
)}

{test("help starts with the parameters", () ->
  same(has(help_of("etorder"), "etorder(f,{gens}): an order."), 1);
  same(has(help_of("etisconjugate"), "etisconjugate(M,N,{&P},{flag}): "), 1);
  same(has(help_of("etreset"), "etreset(): "), 1);
)}

{test("every function has help with an example that runs", () ->
  my(help = strjoin(other_gp(concat([[Str("?", name), "print(\"END\")"] | name <- names])), " "));
  my(entries = strsplit(help, "END")[^-1]);
  same([#names > 100, #entries], [1, #names]);
  for (i = 1, #names,
    my(parts = strsplit(entries[i], "Example: "));
    same([names[i], #parts], [names[i], 2]);
    same([names[i], has(parts[1], Str(names[i], "(")), has(parts[2], Str(names[i], "("))], [names[i], 1, 1]);
    eval(parts[2]));
)}

{test("etale.gp may be read twice, and prints nothing", () ->
  same(other_gp([Str("read(\"", getenv("ETALE_GP"), "\");"), "etdegree(x^2+1)"]), ["2"]);
)}

{test("the version is that of the command", () ->
  same(externstr("etale --version"), [Str("etale ", etversion())]);
)}
