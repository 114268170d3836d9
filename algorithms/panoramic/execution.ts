// One run of a program, from its start or from a tape, to the end of one branch.
//
// JavaScript cannot copy a continuation. So a forked branch runs the program again, and is fed the
// results up to the split from a tape, with no arithmetic. A value is projected when it is next read.
import { NotApplicableError } from '../errors.js';
import type { Run } from '../run.js';
import type { Algebra, Splitting, Tested } from './algebra.js';
import type { Strategy } from './evaluate.js';
import type { DetailedCost, SplitNode } from './panorama.js';
import { Handle, type Program, ProgramField, type Rows, type Steps } from './program.js';

type Held<E> = Handle<E, Algebra<E> | undefined>;
type Entry<E> = readonly [step: string, result: Held<E> | boolean];

export interface Task<E> {
  readonly node: SplitNode<E>;
  readonly input: Rows<Held<E>>;
  readonly tape: Entry<E>[];
}

interface Shared<E> {
  readonly run: Run;
  readonly cost: DetailedCost;
  readonly tasks: Task<E>[];
}

/** Unwinds the program. If the program catches it, its next step throws again. */
const HALT: Error = new Error('this run of the program has ended');

export class Execution<E> implements Steps<Held<E>> {
  private node: SplitNode<E>;
  private splitting: Splitting<E>;
  private position: number = 0;
  private isHalted: boolean = false;

  constructor(
    private readonly strategy: Strategy,
    private readonly task: Task<E>,
    private readonly shared: Shared<E>,
  ) {
    this.node = task.node;
    this.splitting = this.begin();
  }

  perform(program: Program, characteristic: bigint | undefined): void {
    const { cost, run } = this.shared;
    const { input } = this.task;
    let output: Rows<E> | null = null;
    if (this.task.tape.length === 0) cost.inputs += input.flat().length;
    try {
      // The program may change its rows, and later runs need them.
      const result = program(
        new ProgramField(this, characteristic),
        input.map((row) => [...row]),
      );
      if (!this.isHalted) output = asRows(result).map((row) => row.map((a) => this.read(a)));
    } catch (error) {
      if (!this.isHalted) throw error;
    }
    cost.steps = Math.max(cost.steps, this.position);
    cost.outputs += output?.flat().length ?? 0;
    if (this.splitting.splits > 0) {
      this.branchOut();
      const { algebra } = this.node;
      output &&= run.part('projections', () =>
        (output as Rows<E>).map((row) => row.map((a) => algebra.project(a))),
      );
    }
    this.node.output = output;
  }

  constant(n: bigint): Held<E> {
    return new Handle(this.node.algebra.fromInteger(n), this.node.algebra);
  }

  arithmetic(operation: 'add' | 'sub' | 'mul', a: Held<E>, b: Held<E>): Held<E> {
    return this.step(operation, () => {
      const x = this.read(a);
      const y = this.read(b);
      const { algebra } = this.node;
      const kind = operation === 'mul' ? 'products' : 'sums';
      this.shared.cost[kind]++;
      const value = this.shared.run.part(kind, () =>
        operation === 'mul' ? this.splitting.mul(x, y) : algebra[operation](x, y),
      );
      return new Handle(value, algebra);
    });
  }

  isZero(a: Held<E>): boolean {
    return this.step('isZero', () => this.test(a) === undefined);
  }

  inv(a: Held<E>): Held<E> {
    return this.step('inv', () => {
      const inverse = this.test(a);
      if (inverse === undefined) return this.halt();
      // It may have been found before the last fork, and is projected when it is read.
      return new Handle(
        this.shared.run.part('tests', inverse),
        this.strategy.atSplit === 'fork' ? undefined : this.node.algebra,
      );
    });
  }

  private step<T extends Held<E> | boolean>(name: string, compute: () => T): T {
    if (this.isHalted) throw HALT;
    const { tape } = this.task;
    if (this.position++ >= tape.length) {
      const result = compute();
      if (this.strategy.atSplit === 'fork') tape.push([name, result]);
      return result;
    }
    const entry = tape[this.position - 1];
    if (entry[0] === name) return entry[1] as T;
    throw new NotApplicableError(
      `the program cannot be replayed: its step ${this.position} was ${entry[0]}, and is now ${name}`,
    );
  }

  private test(a: Held<E>): Tested<E> {
    this.shared.cost.tests++;
    // A test records the inverse.
    if (a instanceof Handle && a.testedBy === this) return a.tested;
    const value = this.read(a);
    const answer = this.shared.run.part('tests', () => this.splitting.test(value));
    if (a instanceof Handle) {
      a.testedBy = this;
      a.tested = answer;
    }
    if (this.splitting.splits > 0 && this.strategy.atSplit === 'abort') this.halt();
    if (this.splitting.splits > 0 && this.strategy.atSplit === 'fork') {
      this.branchOut();
      this.splitting = this.begin();
    }
    return answer;
  }

  private read(a: unknown): E {
    const { algebra } = this.node;
    if (a instanceof Handle && a.algebra === algebra) return a.value;
    if (typeof a === 'bigint' || Number.isSafeInteger(a))
      return algebra.fromInteger(BigInt(a as number));
    if (!(a instanceof Handle))
      throw new NotApplicableError(`the program used ${String(a)} as an element of its field`);
    a.value = this.shared.run.part('projections', () => algebra.project(a.value));
    a.algebra = algebra;
    return a.value;
  }

  /** Gives the node its children, and a task to each but the one where this run goes on. */
  private branchOut(): void {
    const { node, strategy, task } = this;
    const { run, cost, tasks } = this.shared;
    cost.splits += this.splitting.splits;
    const parts = (node.parts = run.part('projections', () => this.splitting.finish()));
    const images = strategy.sharesProjections
      ? run.part('projections', () =>
          task.input.map((row) => row.map((a) => parts.projectAll(a.value))),
        )
      : undefined;
    const copy = <T extends Held<E> | boolean>(a: T): T =>
      a instanceof Handle ? (new Handle(a.value, a.algebra) as T) : a;

    node.children = parts.branches.map((algebra, k) => {
      const isPrincipal = k === 0 && strategy.atSplit !== 'abort';
      const child = {
        algebra,
        isPrincipal,
        depth: node.depth + Number(!isPrincipal),
        children: [],
        output: null,
      };
      const input = task.input.map((row, i) =>
        row.map((a, j) => (images ? new Handle(images[i][j][k], algebra) : copy(a))),
      );
      if (!isPrincipal)
        tasks.push({
          node: child,
          input,
          tape: task.tape.map(([name, result]) => [name, copy(result)]),
        });
      return child;
    });
    this.node = node.children[0];
  }

  private begin(): Splitting<E> {
    const start = (): Splitting<E> => this.node.algebra.begin(this.strategy);
    return this.strategy.acceleration ? this.shared.run.part('acceleration', start) : start();
  }

  private halt(): never {
    this.isHalted = true;
    throw HALT;
  }
}

function asRows(result: unknown): unknown[][] {
  if (!Array.isArray(result)) return [[result]];
  return result.some(Array.isArray) ? result.map((row) => [row].flat(Infinity)) : [result];
}
