/** An algorithm cannot take this input. The message says why, and what would serve instead. */
export class NotApplicableError extends Error {}

/** The work needs more memory than its budget. */
export class MemoryLimitError extends NotApplicableError {}

/** An element had no inverse. `factor` is its common divisor with the modulus. */
export class NotInvertibleError extends Error {
  constructor(
    readonly factor: bigint,
    modulus: bigint,
  ) {
    super(
      factor === modulus
        ? `division by zero modulo ${modulus}`
        : `the divisor shares the factor ${factor} with the modulus ${modulus}`,
    );
  }
}
