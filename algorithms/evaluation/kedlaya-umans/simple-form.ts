// Algorithms 4.1 and 7.2 want their ring as (Z/rZ)[u]/(ρ). A tower of finite fields, or an extension of
// one, gets that form from a primitive element u, and converts by linear algebra over the prime field.
// Like the modulus of GF(pᵏ), a form depends on the ring alone, and finding it is not counted.
import { LRUCache } from 'lru-cache';
import { Counter } from '../../arithmetic/counter.js';
import { greatestCommonDivisor } from '../../arithmetic/integers.js';
import { solve } from '../../arithmetic/matrices/elimination.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { integersModulo } from '../../arithmetic/rings/integers-modulo.js';
import { ModularRing } from '../../arithmetic/rings/modular-ring.js';
import { fromPlain, toPlain } from '../../arithmetic/rings/plain.js';
import { galoisField } from '../../arithmetic/rings/quotient/galois-field.js';
import { QuotientRing } from '../../arithmetic/rings/quotient/quotient-ring.js';
import type { Ring } from '../../arithmetic/rings/ring.js';
import { sizeQuotient } from '../../model/size-ring.js';
import { Run } from '../../run.js';
import type { Modular, Residue, Residues } from './job.js';

export type Simple = readonly Residue[];
export type SimpleRing = QuotientRing<Residue>;

export interface SimpleForm<E> {
  readonly ring: SimpleRing;
  into(a: Matrix<E>): Matrix<Simple>;
  /** The entries of `a` lie in the first ring. */
  back(out: Matrix<E>, a: Matrix<Simple>): void;
}

/** The ring under a tower of quotients, the tower's degree over it, and its number of levels. */
export function groundOf(ring: Ring<unknown>): { base: Modular; degree: number; levels: number } {
  if (!(ring instanceof QuotientRing)) return { base: ring as Modular, degree: 1, levels: 0 };
  const { base, degree, levels } = groundOf(ring.base);
  return { base, degree: degree * ring.degree, levels: levels + 1 };
}

/** Z/r, a quotient of it, or any finite field that is built in. */
export function hasSimpleForm(ring: Ring<unknown>): boolean {
  const { base, levels } = groundOf(ring);
  return base instanceof ModularRing && (levels <= 1 || ring.isField === true);
}

/** True, or the reason why not. */
export function overFiniteFields(ring: Ring<unknown>): true | string {
  return (
    (hasSimpleForm(ring) && ring.isField === true) ||
    `it needs a finite field, and ${ring.name} is not known to be one; brent-kung takes any ring`
  );
}

/** A view of a whole, new matrix over a tower: a row for each basis element, a column for each entry. */
function coordinatesOf<E>(ring: Ring<E>, a: Matrix<E>): Residues {
  if (!(ring instanceof QuotientRing)) return a.flat() as Residues;
  const below = coordinatesOf(ring.base, ring.batchOf(a as Matrix<readonly unknown[]>));
  return below.reshape(below.rows * ring.degree, a.size);
}

/** `make` builds a ring on `base`; what that works out about itself stays off the counter. */
export function builtOn<B, R extends Ring<readonly B[]>>(
  base: Ring<B>,
  make: (base: Ring<B>) => R,
): R {
  const { counter } = base;
  return counter ? (make(base.counting(new Counter())).counting(counter) as R) : make(base);
}

/** The form of `ring`, or of its extension of degree `degree` if it is a field. */
export function simpleForm<E>(ring: Ring<E>, degree: number = 1): SimpleForm<E> {
  const { base, levels } = groundOf(ring);
  const quotientBy = (modulus: readonly bigint[]): SimpleRing =>
    builtOn(
      base,
      (over) =>
        new QuotientRing(
          over,
          '#u',
          modulus.map((c) => over.fromInteger(c)),
        ),
    );
  const load = (rows: bigint[][]): Residues =>
    base.matrix(rows.length, rows[0].length).assign((i, j) => base.fromInteger(rows[i][j]));

  const change =
    degree > 1 || levels > 1
      ? changes.memo(`${ring.name} ${degree}`, { context: { ring, degree } })
      : undefined;
  const simple =
    change || levels === 0
      ? quotientBy(change?.modulus ?? [0n, 1n])
      : (ring as Ring<unknown> as SimpleRing);
  const converter = <X, Y>(from: Ring<X>, to: Ring<Y>, rows?: bigint[][]) => {
    return (a: Matrix<X>): Matrix<Y> => {
      const out = to.matrix(a.rows, a.columns);
      const [target, source] = [coordinatesOf(to, out), coordinatesOf(from, from.copyOf(a))];
      if (rows) base.multiplyMatrices(target, load(rows), source);
      else target.copyFrom(source);
      return out;
    };
  };
  return {
    ring: simple,
    into: converter(ring, simple, change?.into),
    back: (out, a) => void out.copyFrom(converter(simple, ring, change?.back)(a)),
  };
}

/** The cost model of `simpleForm`, for a stand-in ring. */
export function modelForm<E>(ring: Ring<E>, degree: number = 1): SimpleForm<E> {
  const { base, degree: k, levels } = groundOf(ring);
  const simple = sizeQuotient(base, k * degree, ring.isField);
  const convert = (from: number, to: number, { size }: Matrix<unknown>): void => {
    if (degree > 1 || levels > 1)
      base.multiplyMatrices(base.matrix(to, size), base.matrix(to, from), base.matrix(from, size));
  };
  return {
    ring: simple,
    into: (a) => (convert(k, k * degree, a), simple.matrix(a.rows, a.columns)),
    back: (out) => convert(k * degree, k, out),
  };
}

/** ρ, and the matrices that take coordinates over the prime field to powers of u and back. */
interface Change {
  readonly modulus: bigint[];
  readonly into: bigint[][];
  readonly back: bigint[][];
}

const changes: LRUCache<string, Change, { ring: Ring<unknown>; degree: number }> = new LRUCache({
  max: 32,
  memoMethod: (_key, _stale, { context: { ring, degree } }) => findChange(rebuilt(ring), degree),
});

/** The same ring on the kernels, with no counter. */
export function rebuilt(ring: Ring<unknown>): Ring<unknown> {
  if (!(ring instanceof QuotientRing)) return integersModulo(ring.size as bigint);
  const base = rebuilt(ring.base);
  const modulus = ring.modulus.map((c) => fromPlain(base, toPlain(c)));
  return new QuotientRing(base, ring.generator, modulus);
}

function findChange(field: Ring<unknown>, degree: number): Change {
  const random = new Run();
  const draw = <E>(from: Ring<E>): E => from.listing?.element(random.random(from.size ?? 0n)) as E;
  const { base, degree: k } = groundOf(field);
  const tower = adjoinRoot(field, k, degree, draw);
  const size = k * degree;

  // z + y is primitive when the two degrees are coprime. Otherwise most elements are.
  for (
    let u = [...tower.generators.values()].reduce((a, b) => tower.add(a, b));
    ;
    u = draw(tower)
  ) {
    const powers = [tower.one];
    while (powers.length <= size) powers.push(tower.mul(powers[powers.length - 1], u));
    const coordinates = coordinatesOf(tower, tower.column(powers));
    // The elements of `field` have only the coordinates whose number is a multiple of the degree.
    const system = base.zeros(size, size + 1 + k);
    system.columnRange(0, size + 1).copyFrom(coordinates);
    for (let i = 0; i < k; i++) system.set(i * degree, size + 1 + i, base.one);
    const solution = solve(base, system);
    if (solution === undefined) continue;

    const rowOf = (a: Residues, row: number): bigint[] => a.row(row).toArray().map(BigInt);
    const rows = Array.from({ length: size }, (_, row) => rowOf(solution, row));
    return {
      modulus: [...rows.map(([c]) => -c), 1n],
      into: rows.map((row) => row.slice(1)),
      back: Array.from({ length: k }, (_, i) => rowOf(coordinates, i * degree).slice(0, size)),
    };
  }
}

/** field[y]/(μ), a field. A μ over the prime field serves if its degree is prime to k. */
function adjoinRoot<E>(
  field: Ring<E>,
  k: number,
  degree: number,
  draw: (from: Ring<E>) => E,
): QuotientRing<E> {
  if (greatestCommonDivisor(BigInt(k), BigInt(degree)) === 1n) {
    const { modulus } = galoisField(field.characteristic as bigint, degree);
    return new QuotientRing(
      field,
      '#y',
      modulus.map((c) => field.fromInteger(BigInt(c))),
    );
  }
  for (;;) {
    const lower = Array.from({ length: degree }, () => draw(field));
    const tower = new QuotientRing(field, '#y', [...lower, field.one]);
    if (tower.isField) return tower;
  }
}
