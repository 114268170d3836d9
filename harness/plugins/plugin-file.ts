// Reads a `--plugin` file, and checks what it exports against the contract.
import { z } from 'zod';
import type { Parameter } from '../../algorithms/parameters.js';
import { InputError } from '../errors.js';
import type { UserAlgorithm } from './catalogue.js';
import { compositionAlgorithm } from './composition.js';
import type { Plugin, PluginParameter } from './contract.js';
import { evaluationAlgorithm } from './evaluation.js';
import { panoramicAlgorithm } from './panoramic.js';
import { importDefault } from './user-module.js';

const METHODS: Readonly<Record<string, readonly string[]>> = {
  evaluation: ['evaluate', 'prepare'],
  composition: ['compose'],
  panoramic: ['split'],
};

const WORD = z.string().regex(/^[\w.-]+$/);
const DESCRIPTION = z.string().optional();
const PARAMETER = z.union(
  [
    z
      .object({ default: z.int(), least: z.int().min(0).default(0), description: DESCRIPTION })
      .refine((parameter) => parameter.default >= parameter.least, 'the default is too small'),
    z
      .object({ default: WORD, words: z.array(WORD), description: DESCRIPTION })
      .refine(({ words, default: word }) => words.includes(word), 'the default is not in words'),
  ],
  "expected { default: 16, least: 1 } or { default: 'a', words: ['a', 'b'] }",
);
const PLUGIN = z.object({
  name: z.string(),
  problem: z.enum(Object.keys(METHODS)).default('evaluation'),
  summary: z.string().optional(),
  parameters: z.record(WORD, PARAMETER).optional(),
  counted: z.boolean().optional(),
  applies: z.function().optional(),
});

export async function readPlugins(path: string): Promise<UserAlgorithm[]> {
  const exported = [await importDefault(path)].flat();
  if (exported.length === 0 || exported.some((entry) => typeof entry !== 'object' || !entry)) {
    throw new InputError(
      `${path} must export as its default an object { name, evaluate(ring, terms, points) }, or a list of them`,
    );
  }
  return exported.map((entry) => algorithmOf(checked(entry as object, path), path));
}

function checked(entry: object, path: string): Plugin {
  const { data, error } = PLUGIN.safeParse(entry);
  if (error) {
    const [{ path: member, message }] = error.issues;
    throw new InputError(`${path}: the plug-in's ${member.join('.')}: ${message}`);
  }
  const methods = METHODS[data.problem];
  if (methods.filter((key) => typeof Reflect.get(entry, key) === 'function').length === 1)
    return entry as Plugin;
  throw new InputError(
    `${path}: a plug-in whose problem is ${data.problem} must have one function named ${methods.join(' or ')}`,
  );
}

function algorithmOf(plugin: Plugin, path: string): UserAlgorithm {
  const description: Omit<UserAlgorithm, 'problem'> = {
    name: plugin.name,
    summary: plugin.summary ?? 'your plug-in',
    source: path,
    needs: 'what its own code says',
    parameters: Object.entries(plugin.parameters ?? {}).map(parameterOf),
    curve: () => undefined,
    origin: 'plugin',
    counted: plugin.counted ?? true,
  };
  if (plugin.problem === 'composition') return compositionAlgorithm(plugin, description);
  if (plugin.problem === 'panoramic') return panoramicAlgorithm(plugin, description);
  return evaluationAlgorithm(plugin, description);
}

function parameterOf([key, parameter]: [string, PluginParameter]): Parameter {
  return {
    key,
    description: parameter.description ?? 'a parameter of your plug-in',
    default: String(parameter.default),
    ...('words' in parameter
      ? { words: parameter.words }
      : { words: [], least: parameter.least ?? 0 }),
  };
}
