\\ Times PARI/GP for `npm run bench`, over a prime field, as its prompt offers each operation.
\\ The requests are those of driver.cpp. Operands are converted before the clock starts.
versions() = print(strjoin(version()[1..3], "."));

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
    my(f = Polrev(take(n)), g = Polrev(take(n)), h = Polrev(take(n + 1)));
    run = (() -> subst(f, 'x, Mod(g, h)));
    listed = (f) -> Vecrev(lift(f), n));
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

save() = write("numbers", strjoin(liftall(listed(result)), "\n")); print();
