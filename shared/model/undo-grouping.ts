/** Decides which edits are undone together with the one before. */
export class UndoGrouping {
  private lastGroup: string | undefined;
  private held: 'no' | 'empty' | 'started' = 'no';

  /** Until `release`, all edits are one step whatever their groups. */
  hold(): void {
    if (this.held === 'no') this.held = 'empty';
  }

  release(): void {
    this.held = 'no';
    this.end();
  }

  /** The next edit starts a new step, unless the step is held. */
  end(): void {
    this.lastGroup = undefined;
  }

  /** The next edit starts a new step in any case: the document was saved, or changed by something else. */
  interrupt(): void {
    if (this.held === 'started') this.held = 'empty';
    this.end();
  }

  /** @internal Notes an edit, and says whether it continues the last step. */
  joins(group: string | undefined): boolean {
    const joins =
      this.held === 'no' ? group !== undefined && group === this.lastGroup : this.held === 'started';
    if (this.held === 'empty') this.held = 'started';
    this.lastGroup = group;
    return joins;
  }
}
