/** An algorithm cannot take this input. The message says why, and what would serve instead. */
export class NotApplicableError extends Error {}

/** The work needs more memory than its budget. */
export class MemoryLimitError extends NotApplicableError {}

/** The work needs more memory than WebAssembly gives, whatever the budget. */
export class KernelMemoryError extends MemoryLimitError {}

/** An element had no inverse. */
export class NotInvertibleError extends NotApplicableError {
  /** @param factor The proper factor of a modulus that was found, as text. Zero reveals none. */
  constructor(readonly factor?: string) {
    super(
      factor === undefined
        ? 'division by zero'
        : `division by a zero divisor: the factor ${factor} divides the modulus`,
    );
  }
}
