\\ The method written again in PARI/GP, as an independent check and as the peer of the benchmarks.
\\ Elements of the cyclotomic field are polynomials in z.
x; z;

expect(holds, what) = if(!holds, print("false: ", what));

\\ The u of least degree with u(w) = z, or 0 unless w generates the field.
solve_u(w, k) = iferr(subst(lift(modreverse(Mod(w, polcyclo(k, z)))), z, x), e, 0);

order_at(f, p) = valuation(content(f), p);
roots_at(f, p) = lift(polrootsmod(f / content(f), p));

\\ A largest disc c + p^e Z_p on which u is integral, as [c, e]; 0 if there is none.
largest_disc(u, p) = {
  my(n = poldegree(u), top = valuation(pollead(u), p), e = min(0, -top \ n), level = [0]);
  for(i = 0, n - 1, if(polcoef(u, i), e = min(e, (valuation(polcoef(u, i), p) - top) \ (n - i))));
  while(#level,
    my(below = List());
    foreach(level, c,
      my(g = subst(u, x, c + p^e*x));
      if(order_at(g, p) >= 0, return([c, e]));
      foreach(roots_at(g, p), root, listput(below, c + p^e*root)));
    level = below; e++);
  0;
}

\\ An integral model of least leading coefficient, or u itself if there is none.
least_model(u) = {
  my(ps = factor(denominator(content(u)) * abs(numerator(pollead(u))))[, 1], discs = [largest_disc(u, p) | p <- ps]);
  if(#ps == 0 || #[d | d <- discs, d === 0], return(u));
  my(shifts = vector(#ps, i, max(-discs[i][2], valuation(denominator(discs[i][1]), ps[i]))));
  my(scale = prod(i = 1, #ps, ps[i]^shifts[i]));
  my(b = lift(chinese(vector(#ps, i, Mod(discs[i][1]*scale, ps[i]^(discs[i][2] + shifts[i]))))) / scale);
  subst(u, x, prod(i = 1, #ps, ps[i]^discs[i][2])*x + b);
}

\\ Whether some x in Z_p makes t integral and q a unit.
has_unit(t, q, p) = {
  my(worst = if(t != 0 && order_at(t, p) < 0, t, q));
  if(order_at(worst, p) >= 0, return(order_at(q, p) == 0 && #roots_at(q, p) < p));
  foreach(roots_at(worst, p), root, if(has_unit(subst(t, x, root + p*x), subst(q, x, root + p*x), p), return(1)));
  0;
}

is_family(t, q) = {
  if(poldegree(q) < 1 || !polisirreducible(q), return(0));
  my(c = content(q), bad = numerator(c) * denominator(c) * denominator(content(t)) * poldegree(q)!);
  foreach(factor(bad)[, 1], p, if(!has_unit(t, q, p), return(0)));
  1;
}

root_of_minus(D, k) = lift(nfroots(polcyclo(k, z), x^2 + D)[1]);

\\ [m, r, t, q] for each m. `root` is root_of_minus(D, k).
candidates_of(u, r, k, D, root) = {
  my(w = Mod(u, r), inverse = subst(root, z, w) / -D);
  apply(m -> my(t = lift(w^m + 1)); [m, r, t, (t^2 + D*lift((w^m - 1)*inverse)^2) / 4],
    [m | m <- [1..k - 1], gcd(m, k) == 1]);
}

\\ [m, r, t, q, whether it is a family] for every factor.
judged_candidates(u, k, D, root) = {
  my(all = concat([candidates_of(u, r / content(r), k, D, root) | r <- factor(subst(polcyclo(k), x, u))[, 1]]));
  Set([concat(c, is_family(c[3], c[4])) | c <- all]);
}

\\ Counts the points of a small curve. A large one with a point of prime order r > 4 sqrt(q) has the only multiple
\\ of r in the Hasse interval.
has_order(E, h, r) = if(E.p < 2^128, ellcard(E) == h*r, r^2 > 16*E.p && (E.p + 1 - h*r)^2 <= 4*E.p);

\\ The reduced Tate pairing of two points over the field of w.
tate(a, b, w, P, Q, r) = elltatepairing(ellinit([a, b]*w^0), P*w^0, Q*w^0, r)^((w.p^w.f - 1) / r);
