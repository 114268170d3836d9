\\ Prints the value of a polynomial at each point, one a line. pari.sh starts it.

\\ The 1 of a ring written GF(p), Z/r or QQ, and then any number of quotients [z]/(modulus).
unit(text) =
{
  my(parts = strsplit(text, "["), base = parts[1], one = 1);
  if (base != "QQ", one = Mod(1, eval(concat(Vec(base)[3..-1]))));
  for (i = 2, #parts,
    my([name, modulus] = strsplit(parts[i], "]/"));
    \\ A generator must come before those of the rings below it.
    eval(Str(name, " = varhigher(\"", name, "\")"));
    one = Mod(one, one * eval(modulus)));
  one;
}

\\ Horner's rule in one variable after another.
value(f, variables, point) =
{
  for (i = 1, #variables, f = subst(f, variables[i], point[i]));
  f;
}

main() =
{
  my(one = unit(getenv("RING")), lines = readstr(getenv("POINTS")), names = strsplit(lines[1], ","));
  my(variables = Vecrev([eval(Str(name, " = varhigher(\"", name, "\")")) | name <- Vecrev(names)]));
  my(f = one * read(getenv("POLYNOMIAL")));
  for (k = 2, #lines,
    print(liftall(one * value(f, variables, one * eval(Str("[", lines[k], "]"))))));
}

{
  iferr(main(), error,
    write("/dev/stderr", error);
    \\ Status 2 declares the case not applicable.
    quit(if (errname(error) == "e_STACK" || errname(error) == "e_OVERFLOW", 2, 1)));
  quit(0);
}
