// Fast multivariate multi-point evaluation revisited, Algorithm 7.1: p-th roots in F_p[z]/(θ). If
// θᵖ⁻¹ = Σ zⁱ·uᵢ(zᵖ) and a·θᵖ⁻¹ = Σ zⁱ·vᵢ(zᵖ), the root of a is vᵢ/uᵢ. Here i = 0, which serves because
// θ(0) ≠ 0 in degree 2 or more.
import { defaultContext } from '../../arithmetic/context.js';
import { withScratch } from '../../arithmetic/kernels/heap.js';
import type { Matrix } from '../../arithmetic/matrices/matrix.js';
import { product } from '../../arithmetic/polynomials/product.js';
import type { Residues } from './job.js';
import type { Simple, SimpleRing } from './simple-form.js';

export interface RootConstants {
  /** The column of θᵖ⁻¹. */
  readonly thetaPower: Residues;
  /** 1/u₀. */
  readonly inverse: Simple;
}

/** The coefficients of z⁰, zᵖ, z²ᵖ, …, k of them. */
function everyPth(field: SimpleRing, a: Residues): Residues {
  return a.view(field.degree, a.columns, Number(field.characteristic) * a.stride, a.offset);
}

/** The field has degree 2 or more. */
export function rootConstants(field: SimpleRing): RootConstants {
  const { base } = field;
  const [context, theta] = [defaultContext(base), base.column(field.modulus)];
  let thetaPower = theta;
  for (const bit of ((field.characteristic as bigint) - 1n).toString(2).slice(1)) {
    thetaPower = product(context, thetaPower, thetaPower);
    if (bit === '1') thetaPower = product(context, thetaPower, theta);
  }
  const padded = product(context, thetaPower, base.column(field.one));
  return { thetaPower, inverse: field.inv(everyPth(field, padded).toArray()) };
}

/** Replaces each entry of the contiguous `a` by its p-th root. */
export function takeRoots(field: SimpleRing, a: Matrix<Simple>, constants: RootConstants): void {
  withScratch(() => {
    const batch = field.batchOf(a);
    const expanded = product(defaultContext(field.base), batch, constants.thetaPower);
    batch.copyFrom(everyPth(field, expanded));
    field.scale(a, a, constants.inverse);
  });
}
