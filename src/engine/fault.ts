/** `domain`: a value that breaks a rule, or no finite result. `type`: the wrong kind of content, shape or size. */
export type FaultKind = "domain" | "type";

/** Why a cell or a whole call has no result. It is not an Error, since a range may hold a million of them. */
export class Fault {
  constructor(
    readonly kind: FaultKind,
    readonly reason: string,
    /** The error, such as "#N/A", that an input cell held. */
    readonly inputError?: string,
  ) {}

  messageFor(functionName: string): string {
    return `${functionName}: ${this.reason}`;
  }
}

/** Whatever was thrown, as a fault. */
export function toFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  return new Fault("domain", thrown instanceof Error ? thrown.message : String(thrown));
}

/** Runs `work`. What it throws becomes a fault of type, since Excel shows the reason for no other. */
export function withReasonShown<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? error : new Fault("type", toFault(error).reason);
  }
}

export { showCount, showNumber, showText } from "../numerics/show";
