/** Does the work when first asked. A failure is kept too, as it may have taken seconds. */
export function kept<T>(work: () => T): () => T {
  let outcome: T | Error | undefined;
  return () => {
    try {
      outcome ??= work();
    } catch (error) {
      outcome = error as Error;
    }
    if (outcome instanceof Error) throw outcome;
    return outcome;
  };
}
