/** What `multipoint fuzz --json` prints. */
export interface FuzzSummary {
  readonly seed: number;
  readonly cases: number;
  readonly algorithms: readonly {
    readonly problem: string;
    readonly name: string;
    /** `ok`, `failed`, `never ran` if it was asked for, or else `not run`. */
    readonly result: string;
    readonly ran: number;
    readonly skipped: number;
    readonly reasons: readonly { readonly reason: string; readonly count: number }[];
  }[];
  readonly findings: readonly {
    readonly problem: string;
    readonly algorithm: string;
    readonly parameters: Readonly<Record<string, string>>;
    readonly ring: string;
    readonly kind: 'wrong' | 'check' | 'crash' | 'hang' | 'memory';
    /** For a wrong result: the place, and both values. For the other kinds: the reason. */
    readonly where?: string;
    readonly expected?: string;
    readonly actual?: string;
    readonly reason?: string;
    /** The folder of its replay file and its input. A replay writes none. */
    readonly folder?: string;
  }[];
}
