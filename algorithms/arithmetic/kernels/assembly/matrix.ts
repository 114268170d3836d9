// The classical product of a staircase matrix A by a matrix B. A panel of B stays in the
// second-level cache while strips of a few rows of A pass over it.
import * as long from './long-matrix';
import { MAX_TERMS } from './modular';
import * as short from './short-matrix';

/** A panel is MAX_TERMS rows by this many bytes of B. */
const PANEL_WIDTH: usize = MODULUS_BITS == 30 ? 1024 : 512;
const STRIP_ROWS: usize = MODULUS_BITS == 30 ? short.STRIP_ROWS : long.STRIP_ROWS;

/** The bytes of workspace that `multiplyStaircase` needs. */
export function staircaseWorkspace(depth: usize, width: usize): usize {
  depth = min(depth, MAX_TERMS);
  width = min(width, PANEL_WIDTH);
  return MODULUS_BITS == 30 ? short.panelBytes(depth, width) : long.panelBytes(depth, width);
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
      const corner = b + from * bStride + at;
      if (MODULUS_BITS == 30)
        short.packPanel(workspace, corner, bStride, panelDepth, panelWidth, p);
      else long.packPanel(workspace, corner, bStride, panelDepth, panelWidth, p);
      for (let row: usize = 0; row < rows; row += STRIP_ROWS) {
        const stripRows = min(rows - row, STRIP_ROWS);
        let stripDepth = 0;
        for (let r = row; r < row + stripRows; r++) {
          stripDepth = max(stripDepth, lengthWithin(lengths, r, from, panelDepth));
        }
        const isLater = index > 0;
        if (stripDepth == 0 && isLater) continue;
        for (let r = row; r < row + stripRows; r++) {
          const length = lengthWithin(lengths, r, from, panelDepth);
          const source =
            length == 0 ? entries : entries + (<usize>load<u32>(starts + r * 4) + from) * 4;
          if (MODULUS_BITS == 30) short.packRow(p, r - row, source, <usize>length);
          else long.packRow(r - row, source, length, stripDepth);
        }
        const to = out + row * outStride + at;
        // prettier-ignore
        if (MODULUS_BITS == 30)
          short.multiplyStrip(p, stripRows, workspace, panelDepth, panelWidth, to, outStride, isLater);
        else long.multiplyStrip(p, stripRows, <usize>stripDepth, workspace, panelDepth, panelWidth,
          to, outStride, isLater);
      }
    }
  }
}
