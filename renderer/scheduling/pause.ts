/** Work that waits for a pause in whatever keeps asking for it, so that it is no part of the cost of a key. */
export class AfterPause {
  private timer: number | undefined;
  private lastRequest = 0;

  constructor(
    private readonly delayMs: number,
    private readonly work: () => unknown,
  ) {}

  /** Only notes the time while a timer runs, as setting one anew for each key has its own cost. */
  readonly request = (): void => {
    this.lastRequest = performance.now();
    this.timer ??= setTimeout(this.check, this.delayMs);
  };

  readonly cancel = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
  };

  private readonly check = (): void => {
    const rest = this.lastRequest + this.delayMs - performance.now();
    this.timer = rest > 1 ? setTimeout(this.check, rest) : undefined;
    if (this.timer === undefined) this.work();
  };
}
