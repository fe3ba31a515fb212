export type Dispose = () => void;

/** One kind of event. Listeners run in the order they were added, and each is removed by its owner. */
export class Emitter<Event = void> {
  private listeners: readonly ((event: Event) => void)[] = [];

  readonly listen = (listener: (event: Event) => void): Dispose => {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  };

  emit(event: Event): void {
    for (const listener of this.listeners) listener(event);
  }
}
