/** How a run ended, unless it threw. */
export type Result<Value = unknown, Reason = unknown> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Reason };

/** Carries a failed result through `measure` and `hold`, which know failure only as a throw. */
export class OperationFailed extends Error {
  override readonly name = "OperationFailed";
  readonly result: Result;

  constructor(operation: string, result: Result) {
    super(`The operation "${operation}" failed.`);
    this.result = result;
  }
}

/** Inside `fn`, `orThrow` turns a failed result into a throw. On its way out that becomes the result again. */
export async function failingByThrow(
  operation: string,
  fn: (orThrow: (result: Result) => Result) => Promise<Result>,
): Promise<Result> {
  let failure: OperationFailed | undefined;
  try {
    return await fn((result) => {
      if (result.ok) return result;
      failure = new OperationFailed(operation, result);
      throw failure;
    });
  } catch (thrown) {
    if (failure && thrown === failure) return failure.result;
    throw thrown;
  }
}
