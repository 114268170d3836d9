import { InputError } from '../errors.js';
import { readSources } from '../files.js';
import { composeBy } from '../plugins/composition.js';
import { readRing } from '../text/ring.js';
import { freeVariable, printUnivariate, readUnivariate } from '../text/univariate.js';
import { readSharedSettings } from '../text/variants.js';
import { readCommandVariant } from '../tuning/use.js';
import { type RunFlags, runNamed } from './run-named.js';

export async function composeFiles(paths: readonly string[], options: RunFlags): Promise<void> {
  const ring = readRing(options.ring, { onNote: console.error });
  const variant = await readCommandVariant(
    'composition',
    options.algorithm,
    readSharedSettings(options.set ?? []),
    options.untuned,
  );
  const [fText, ...others] = await readSources(paths, options);
  // f may name its variable differently.
  const [outer, inner] = [
    readUnivariate(ring, [fText], options.memory),
    readUnivariate(ring, others, options.memory),
  ];
  if (inner.polynomials[1].length === 0) {
    throw new InputError(
      `${others[1].name}: h is zero in ${ring.name}, and there is no remainder modulo zero`,
    );
  }
  const input = [...outer.polynomials, ...inner.polynomials].map((list) => ring.column(list));
  const result = await runNamed(variant.algorithm.name, options, (run) =>
    composeBy(variant, ring, input, run),
  );
  process.stdout.write(
    printUnivariate(ring, result.toArray(), inner.variable ?? freeVariable(ring)),
  );
}
