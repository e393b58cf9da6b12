\\ What the tests share. test.sh counts the lines that `test` prints.

\\ A failure may have left an option set.
test(name, body) = setrand(1); iferr(body(); print("ok"), E, print("FAILED: ", name, ": ", E); etreset());

same(found, wanted) = if (found != wanted, error("found ", found, " in place of ", wanted));

has(text, part) = #strsplit(text, part) > 1;

\\ The body raises the error with this eterrname, and its message holds `part`.
refused(body, name, part = "") =
{
  my(E = iferr(body(); 0, caught, caught));
  if (E === 0, error("no error from ", body));
  my(message = Str(if (errname(E) == "e_MISC", component(E, 1), E)));
  if (eterrname(E) != name || (part != "" && !has(message, part)), error(body, " raised ", E));
}

\\ The rows of a table in tests/data, as vectors of strings, without the header.
table(name) = [strsplit(line, "\t") | line <- readstr(Str(getenv("ETALE_DATA"), "/", name, ".tsv"))[^1]];

same_if_known(found, cell) = if (cell != "-", same(found(), eval(cell)));

\\ What a new gp prints, errors included, when it reads these lines.
plain_gp(lines) =
{
  my(file = fileopen("input.gp", "w"));
  foreach(lines, line, filewrite(file, line));
  fileclose(file);
  externstr("timeout -k 1 60 gp -q -f <input.gp 2>&1 || echo status $?");
}

\\ The same, when it reads etale.gp first.
other_gp(lines) = plain_gp(concat([Str("read(\"", getenv("ETALE_GP"), "\");")], lines));

random_element(R, bound = 9) =
{
  my(a);
  until(!eteltiszerodivisor(R, a), a = vectorv(etdegree(R), i, random(2 * bound + 1) - bound));
  etelt(R, a);
}

random_ideal(R) = etideal(R, [random_element(R) * 2, random_element(R) / 3, 4]);

\\ GP's own Hermite form of a rational matrix.
hermite(M) = my(d = denominator(M, 1)); mathnf(M * d) / d;

cubic = x^3 + 31*x^2 + 43*x + 77;
