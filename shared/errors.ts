/** The one error that the engine throws. Search the source for its `code` to find the cause. */
export class EngineError extends Error {
  override readonly name = 'EngineError';

  constructor(
    readonly code: string,
    explanation: string,
  ) {
    super(`${code}: ${explanation}`);
  }
}
