import type { SplitNode } from '../../algorithms/panoramic/panorama.js';
import { IntegersAsField } from '../../algorithms/panoramic/integers.js';
import { type Domain, equationsOf } from './domain.js';

export interface PrintedBranch {
  readonly domain: Domain;
  /** Null where the program inverts zero. */
  readonly rows: readonly (readonly string[])[] | null;
}

/** A polynomial in a drawing is cut to this many characters. */
const LONGEST_LABEL: number = 60;

function sizeOf(domain: Domain): string {
  return domain instanceof IntegersAsField ? `modulo ${domain.modulus}` : `degree ${domain.degree}`;
}

export function printBranches(branches: readonly PrintedBranch[]): string {
  const field = (name: string, lines: readonly string[]): string[] =>
    lines.map((line, i) => `  ${(i === 0 ? name : '').padEnd(7)}${line}`);
  return branches
    .flatMap(({ domain, rows }, index) => [
      `branch ${index + 1}, ${sizeOf(domain)}`,
      ...field('tower', domain instanceof IntegersAsField ? [] : equationsOf(domain)),
      ...field('value', rows?.map((row) => row.join(', ')) ?? ['undefined']),
    ])
    .join('\n');
}

/** Each node shows the levels in which it differs from its parent. Leaves are numbered from `first`. */
export function drawTree(root: SplitNode<unknown>, first: number): string {
  const lines: string[] = [];
  const stack = [{ node: root, lead: '', indent: '', inherited: [] as string[] }];
  for (let item = stack.pop(), leaf = first; item; item = stack.pop()) {
    const { node, lead, indent, inherited } = item;
    const equations = equationsOf(node.algebra);
    const label = equations
      .filter((text, level) => text !== inherited[level])
      .map((text) => (text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text));
    const notes = [
      ...(node.algebra instanceof IntegersAsField ? [] : [sizeOf(node.algebra)]),
      ...(node.isPrincipal && node !== root ? ['principal'] : []),
      ...(node.children.length === 0 ? [`branch ${leaf++}`] : []),
    ];
    lines.push(`${lead}${label.join('; ')}${notes.length === 0 ? '' : `  (${notes.join(', ')})`}`);
    node.children.toReversed().forEach((child, fromEnd) => {
      const [joint, below] = fromEnd === 0 ? ['└─', '   '] : ['├─', '│  '];
      stack.push({
        node: child,
        lead: `${indent}${joint}${child.isPrincipal ? '* ' : ' '}`,
        indent: indent + below,
        inherited: equations,
      });
    });
  }
  return lines.join('\n');
}
