\\ Times PARI/GP for `npm run bench`, over a prime field.
\\ The requests are those of driver.cpp. Operands are converted before the clock starts.
versions() = print(strjoin(version()[1..3], "."));

\\ The prompt's own composition, subst(f, x, Mod(g, h)), takes minutes. The library's is called instead.
install(ZX_to_Flx, GU);
install(Flx_to_ZX, G);
install(Flx_Flxq_eval, GGGU);
packed(coefficients, p) = ZX_to_Flx(Polrev(lift(coefficients)), p);

take(count) = taken += count; numbers[taken - count + 1 .. taken];

\\ Dense in the given variables, with the first running fastest.
dense(variables, degree) = {
  if (#variables == 1, return (Polrev(take(degree + 1), variables[1])));
  Polrev(vector(degree + 1, i, dense(variables[^-1], degree + 1 - i)), variables[#variables]);
}

\\ One substitution after another, from the main variable down.
valueAt(f, variables, point) = {
  forstep (i = #variables, 1, -1, f = subst(f, variables[i], point[i]));
  f;
}

load(operation, p, sizes) = {
  my(n = sizes[1]);
  numbers = Mod(readvec("numbers"), p);
  taken = 0;
  if (operation == "product",
    my(a = Polrev(take(n)), b = Polrev(take(n)));
    run = (() -> a * b);
    listed = (f) -> Vecrev(f, 2 * n - 1));
  if (operation == "matrix",
    my(a = matconcat(vectorv(n, i, take(n))), b = matconcat(vectorv(n, i, take(n))));
    run = (() -> a * b);
    listed = (m) -> concat(vector(n, i, m[i, ])));
  if (operation == "composition",
    my(f = packed(take(n), p), g = packed(take(n), p), h = packed(take(n + 1), p));
    run = (() -> Flx_Flxq_eval(f, g, h, p));
    listed = (f) -> Vecrev(Flx_to_ZX(f), n));
  if (operation == "per-point",
    my(variables = ['z, 'y, 'x][4 - n .. 3], f = dense(variables, sizes[2]));
    my(points = matconcat(vectorv(n, i, take(sizes[3]))));
    run = (() -> vector(sizes[3], j, valueAt(f, variables, points[, j])));
    listed = (values) -> values);
  print();
}

clock(repeats) = {
  my(start = getwalltime());
  for (i = 1, repeats, result = run());
  printf("%.6f\n", (getwalltime() - start) / repeats);
}

save() = {
  my(file = fileopen("numbers", "w"));
  foreach (liftall(listed(result)), number, filewrite(file, number));
  fileclose(file);
  print();
}
