/** A worker that answers questions in order. One that takes too long is ended, and the next question starts another. */
export class BackgroundWorker<Question, Answer> {
  private worker: Worker | undefined;
  private waiting: ((answer: Answer | null) => void)[] = [];

  constructor(private readonly create: () => Worker) {}

  /** False until it is first needed, and after it was ended: it then remembers nothing of earlier questions. */
  get isStarted(): boolean {
    return this.worker !== undefined;
  }

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  /** Null if the worker was ended before it answered. */
  async ask(question: Question, timeoutMs: number): Promise<Answer | null> {
    const timer = setTimeout(() => this.stop(), timeoutMs);
    const answer = await new Promise<Answer | null>((resolve) => {
      this.waiting.push(resolve);
      (this.worker ??= this.start()).postMessage(question);
    });
    clearTimeout(timer);
    return answer;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const resolve of this.waiting.splice(0)) resolve(null);
  }

  private start(): Worker {
    const worker = this.create();
    worker.onmessage = ({ data }: MessageEvent<Answer>) => this.waiting.shift()?.(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.stop();
    };
    return worker;
  }
}
