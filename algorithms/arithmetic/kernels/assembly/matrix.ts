// The classical product of a staircase matrix A by a matrix B.
//
// Each entry is held twice, as a word and as a double (see modular.ts), so four multiply-adds take
// six instructions for every modulus. A panel of B stays in the second-level cache while strips of
// two rows of A pass over it. A tile is 2 × 4 sums: V8 spills the registers of a larger or an
// unrolled one.
import { high, low, storeLanes } from './lanes';
import { MAX_TERMS, addMod, reciprocal, residue } from './modular';

/** A panel is MAX_TERMS rows by this many bytes of B. */
const PANEL_WIDTH: usize = 512;
/** Four words and their four doubles. */
const PACKED_VECTOR: usize = 48;
/** A column of a strip: for each of its two entries, the word and the double in every lane. */
const STRIP_COLUMN: usize = 64;
const STRIP = memory.data(<i32>(MAX_TERMS * STRIP_COLUMN), 64);

/** The bytes of workspace that `multiplyStaircase` needs. */
export function staircaseWorkspace(depth: usize, width: usize): usize {
  return min(depth, MAX_TERMS) * ((min(width, PANEL_WIDTH) + 15) >> 4) * PACKED_VECTOR;
}

/** Packs four columns at a time, top to bottom. The doubles are divided by p. */
function packPanel(
  panel: usize,
  b: usize,
  stride: usize,
  depth: usize,
  width: usize,
  p: u32,
): void {
  const R = reciprocal(p);
  for (let row: usize = 0; row < depth; row++) {
    let to = panel + row * PACKED_VECTOR;
    for (let at: usize = 0; at < width; at += 16) {
      const words = v128.load(b + at);
      v128.store(to, words);
      v128.store(to, f64x2.mul(low(words), R), 16);
      v128.store(to, f64x2.mul(high(words), R), 32);
      to += depth * PACKED_VECTOR;
    }
    b += stride;
  }
}

/** Packs `length` entries, then zeros up to `depth`. */
// @inline
function packRow(to: usize, entries: usize, length: i32, depth: i32): void {
  for (let k = 0; k < depth; k++) {
    const words = k < length ? v128.load32_splat(entries + <usize>k * 4) : i32x4.splat(0);
    v128.store(to, words);
    v128.store(to, low(words), 16);
    to += STRIP_COLUMN;
  }
}

// @inline
function emit(out: usize, value: v128, bytes: usize, accumulate: bool, P: v128): void {
  storeLanes(out, accumulate ? addMod(value, v128.load(out), P) : value, bytes);
}

/** The packed strip, of `rows` rows and `depth` columns, times the panel. */
function multiplyStrip(
  p: u32,
  rows: usize,
  depth: usize,
  panel: usize,
  panelDepth: usize,
  width: usize,
  out: usize,
  outStride: usize,
  accumulate: bool,
): void {
  for (let at: usize = 0; at < width; at += 16) {
    const zero = i32x4.splat(0);
    let wrapped0 = zero,
      low0 = zero,
      high0 = zero;
    let wrapped1 = zero,
      low1 = zero,
      high1 = zero;
    const end = STRIP + depth * STRIP_COLUMN;
    for (let a = STRIP, b = panel; a < end; a += STRIP_COLUMN, b += PACKED_VECTOR) {
      const words = v128.load(b);
      wrapped0 = i32x4.add(wrapped0, i32x4.mul(words, v128.load(a)));
      wrapped1 = i32x4.add(wrapped1, i32x4.mul(words, v128.load(a, 32)));
      const bLow = v128.load(b, 16);
      const bHigh = v128.load(b, 32);
      const a0 = v128.load(a, 16);
      low0 = f64x2.add(low0, f64x2.mul(a0, bLow));
      high0 = f64x2.add(high0, f64x2.mul(a0, bHigh));
      const a1 = v128.load(a, 48);
      low1 = f64x2.add(low1, f64x2.mul(a1, bLow));
      high1 = f64x2.add(high1, f64x2.mul(a1, bHigh));
    }
    const P = i32x4.splat(p);
    const left = width - at;
    emit(out + at, residue(wrapped0, low0, high0, P), left, accumulate, P);
    if (rows > 1)
      emit(out + at + outStride, residue(wrapped1, low1, high1, P), left, accumulate, P);
    panel += panelDepth * PACKED_VECTOR;
  }
}

/** How many entries of a row lie in columns `from` to `from + depth`. */
// @inline
function lengthWithin(lengths: usize, row: usize, from: usize, depth: usize): i32 {
  return max(0, min(load<i32>(lengths + row * 4) - <i32>from, <i32>depth));
}

/** out = A·B, where row i of A is the lengths[i] ≤ depth words from entries[starts[i]] on. */
export function multiplyStaircase(
  p: u32,
  rows: usize,
  depth: usize,
  width: usize,
  out: usize,
  outStride: usize,
  entries: usize,
  starts: usize,
  lengths: usize,
  b: usize,
  bStride: usize,
  workspace: usize,
): void {
  // Panels of equal depth, so that none is left with a few rows.
  const panels = max(1, (depth + MAX_TERMS - 1) / MAX_TERMS);
  const fullDepth = (depth + panels - 1) / panels;
  for (let at: usize = 0; at < width; at += PANEL_WIDTH) {
    const panelWidth = min(width - at, PANEL_WIDTH);
    for (let index: usize = 0; index < panels; index++) {
      const from = min(index * fullDepth, depth);
      const panelDepth = min(fullDepth, depth - from);
      packPanel(workspace, b + from * bStride + at, bStride, panelDepth, panelWidth, p);
      for (let row: usize = 0; row < rows; row += 2) {
        const stripRows = min(rows - row, 2);
        let stripDepth = 0;
        for (let r = row; r < row + stripRows; r++) {
          stripDepth = max(stripDepth, lengthWithin(lengths, r, from, panelDepth));
        }
        if (stripDepth == 0 && index > 0) continue;
        for (let r = row; r < row + stripRows; r++) {
          const length = lengthWithin(lengths, r, from, panelDepth);
          const source =
            length == 0 ? entries : entries + (<usize>load<u32>(starts + r * 4) + from) * 4;
          packRow(STRIP + (r - row) * 32, source, length, stripDepth);
        }
        multiplyStrip(
          p,
          stripRows,
          <usize>stripDepth,
          workspace,
          panelDepth,
          panelWidth,
          out + row * outStride + at,
          outStride,
          index > 0,
        );
      }
    }
  }
}
