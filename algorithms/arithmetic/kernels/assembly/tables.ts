// Tables of all the values of a polynomial modulo p ≤ 2^15. Sizes are in entries here, not in bytes.
//
// Such residues fit in 16 bits, so one instruction makes eight products and adds them in pairs. Both
// factors of a matrix product are therefore packed with two consecutive terms in each word. A tile is
// 4 rows by 8 columns.

/** The columns of a panel, which stays in the second-level cache while all the strips pass over it. */
const PANEL: usize = 512;
const SPILL = memory.data(32, 16);

/** The bytes of workspace for polynomials of this many coefficients: a strip, then a panel. */
export function tableWorkspace(length: usize): usize {
  return ((length + 1) >> 1) * (16 + 4 * PANEL);
}

/** x mod p, for x below 2^31 and 2^21·p. `R` is 1/p in each float. */
// @inline
function reduce(x: v128, P: v128, R: v128): v128 {
  // Adding 1.5·2^23 leaves the nearest integer in the low bits of a float.
  const rounder = f32x4.splat(12582912.0);
  const quotient = i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(x), R), rounder), rounder);
  const signed = i32x4.sub(x, i32x4.mul(quotient, P));
  return i32x4.min_u(signed, i32x4.add(signed, P));
}

/** Packs four columns of `depth` rows, a vector for each two rows, `step` bytes apart. */
// @inline
function packColumns(to: usize, step: usize, from: usize, stride: usize, depth: usize): void {
  for (let row: usize = 0; row < depth; row += 2) {
    const odd = row + 1 < depth ? i32x4.shl(v128.load(from + stride * 4), 16) : i32x4.splat(0);
    v128.store(to, v128.or(v128.load(from), odd));
    to += step;
    from += stride * 8;
  }
}

/** The last tile of a row steps back over the one before it, so that it too is whole. */
// @inline
function tileStart(column: usize, width: usize): usize {
  return min(column, max(width, 8) - 8);
}

function packPanel(panel: usize, b: usize, depth: usize, width: usize, first: usize): void {
  for (let column = first; column < min(width, first + PANEL); column += 8) {
    const from = b + tileStart(column, width) * 4;
    packColumns(panel, 32, from, width, depth);
    packColumns(panel + 16, 32, from + 16, width, depth);
    panel += ((depth + 1) >> 1) * 32;
  }
}

// @inline
function emit(out: usize, left: v128, right: v128, width: usize, entryBytes: usize): void {
  const to = width < 8 ? SPILL : out;
  if (entryBytes == 4) {
    v128.store(to, left);
    v128.store(to, right, 16);
  } else {
    const halves = i16x8.narrow_i32x4_u(left, right);
    if (entryBytes == 2) v128.store(to, halves);
    else v128.store64_lane(to, i8x16.narrow_i16x8_u(halves, halves), 0);
  }
  if (width < 8)
    for (let at: usize = 0; at < width * entryBytes; at++)
      store<u8>(out + at, load<u8>(SPILL + at));
}

/** The packed strip, of `rows` ≤ 4 rows and `depth` columns, times the panel from column `first`. */
function multiplyStrip(
  p: u32,
  rows: usize,
  strip: usize,
  depth: usize,
  panel: usize,
  panelDepth: usize,
  first: usize,
  width: usize,
  out: usize,
  entryBytes: usize,
): void {
  const end = strip + ((depth + 1) >> 1) * 16;
  // So many pairs of products can be added to a residue before `reduce` is due.
  const room = min<u32>(p, 1024) * (1 << 21) - p;
  const stretch = <usize>(room / (2 * (p - 1) * (p - 1))) * 16;
  const rowBytes = width * entryBytes;
  const inverse = <f32>1.0 / <f32>p;
  for (let column = first; column < min(width, first + PANEL); column += 8) {
    const zero = i32x4.splat(0);
    // prettier-ignore
    let l0 = zero, r0 = zero, l1 = zero, r1 = zero, l2 = zero, r2 = zero, l3 = zero, r3 = zero;
    let a = strip;
    let b = panel;
    do {
      const stop = a + min(end - a, stretch);
      do {
        const left = v128.load(b);
        const right = v128.load(b, 16);
        const a0 = v128.load32_splat(a);
        l0 = i32x4.add(l0, i32x4.dot_i16x8_s(a0, left));
        r0 = i32x4.add(r0, i32x4.dot_i16x8_s(a0, right));
        const a1 = v128.load32_splat(a, 4);
        l1 = i32x4.add(l1, i32x4.dot_i16x8_s(a1, left));
        r1 = i32x4.add(r1, i32x4.dot_i16x8_s(a1, right));
        const a2 = v128.load32_splat(a, 8);
        l2 = i32x4.add(l2, i32x4.dot_i16x8_s(a2, left));
        r2 = i32x4.add(r2, i32x4.dot_i16x8_s(a2, right));
        const a3 = v128.load32_splat(a, 12);
        l3 = i32x4.add(l3, i32x4.dot_i16x8_s(a3, left));
        r3 = i32x4.add(r3, i32x4.dot_i16x8_s(a3, right));
        a += 16;
        b += 32;
      } while (a < stop);
      const P = i32x4.splat(p);
      const R = f32x4.splat(inverse);
      l0 = reduce(l0, P, R);
      r0 = reduce(r0, P, R);
      l1 = reduce(l1, P, R);
      r1 = reduce(r1, P, R);
      l2 = reduce(l2, P, R);
      r2 = reduce(r2, P, R);
      l3 = reduce(l3, P, R);
      r3 = reduce(r3, P, R);
    } while (a < end);
    const to = out + tileStart(column, width) * entryBytes;
    emit(to, l0, r0, width, entryBytes);
    if (rows > 1) emit(to + rowBytes, l1, r1, width, entryBytes);
    if (rows > 2) emit(to + 2 * rowBytes, l2, r2, width, entryBytes);
    if (rows > 3) emit(to + 3 * rowBytes, l3, r3, width, entryBytes);
    panel += ((panelDepth + 1) >> 1) * 32;
  }
}

// @inline
function lengthOf(offsets: usize, segment: usize): usize {
  return <usize>(load<u32>(offsets + segment * 4, 4) - load<u32>(offsets + segment * 4));
}

// @inline
function startOf(offsets: usize, segment: usize): usize {
  return <usize>load<u32>(offsets + segment * 4);
}

/**
 * Row s of `out` gets the p values of the polynomial in entries offsets[s] to offsets[s + 1] of
 * `coefficients`. Row i of `powers` holds the i-th powers of 0 … p − 1, for i < `length`.
 */
export function tabulateFirst(
  p: u32,
  segments: usize,
  offsets: usize,
  coefficients: usize,
  powers: usize,
  length: usize,
  out: usize,
  entryBytes: usize,
  strip: usize,
): void {
  const panel = strip + ((length + 1) >> 1) * 16;
  for (let first: usize = 0; first < p; first += PANEL) {
    packPanel(panel, powers, length, p, first);
    for (let segment: usize = 0; segment < segments; segment += 4) {
      const rows = min(segments - segment, 4);
      let depth: usize = 0;
      for (let row: usize = 0; row < rows; row++)
        depth = max(depth, lengthOf(offsets, segment + row));
      for (let k: usize = 0; k < depth; k += 2) v128.store(strip + k * 8, i32x4.splat(0));
      for (let row: usize = 0; row < rows; row++) {
        const from = coefficients + startOf(offsets, segment + row) * 4;
        const terms = lengthOf(offsets, segment + row);
        for (let k: usize = 0; k < terms; k++)
          store<u16>(strip + (k >> 1) * 16 + row * 4 + (k & 1) * 2, load<u16>(from + k * 4));
      }
      const to = out + segment * p * entryBytes;
      multiplyStrip(p, rows, strip, depth, panel, length, first, p, to, entryBytes);
    }
  }
}

/** As `tabulateFirst`, when each coefficient, and so each value, is a row of `width` entries. */
export function tabulateNext(
  p: u32,
  segments: usize,
  offsets: usize,
  coefficients: usize,
  powers: usize,
  length: usize,
  out: usize,
  entryBytes: usize,
  strip: usize,
  width: usize,
): void {
  const panel = strip + ((length + 1) >> 1) * 16;
  for (let segment: usize = 0; segment < segments; segment++) {
    const depth = lengthOf(offsets, segment);
    for (let first: usize = 0; first < width; first += PANEL) {
      packPanel(panel, coefficients + startOf(offsets, segment) * width * 4, depth, width, first);
      for (let point: usize = 0; point < p; point += 4) {
        packColumns(strip, 16, powers + point * 4, p, depth);
        const to = out + (segment * p + point) * width * entryBytes;
        multiplyStrip(
          p,
          min(p - point, 4),
          strip,
          depth,
          panel,
          depth,
          first,
          width,
          to,
          entryBytes,
        );
      }
    }
  }
}
