import { randomUUID } from 'node:crypto';
import type { Question } from '../../shared/protocol/workspace.ts';
import type { WorkspaceStore } from './workspace.ts';

/** Notices and questions live in the workspace, so they are still there when a window has been rebuilt. */
export class Prompts {
  private readonly waiting = new Map<string, { window: string; resolve: (choice: number | null) => void }>();

  constructor(private readonly workspace: WorkspaceStore) {
    workspace.onPatches(() => {
      for (const [id, { window }] of this.waiting)
        if (!workspace.state.windows[window]) this.answer(window, id, null);
    });
  }

  notify(window: string, text: string): void {
    this.workspace.updateWindow(window, ({ notices }) => {
      if (!notices.some((notice) => notice.text === text)) notices.push({ id: randomUUID(), text });
    });
  }

  dismiss(window: string, id: string): void {
    this.workspace.updateWindow(
      window,
      (state) => (state.notices = state.notices.filter((notice) => notice.id !== id)),
    );
  }

  /** `choices` maps each answer to its button's label. Null means cancelled, or already being asked. */
  async ask<Choice extends string>(
    window: string,
    { title, detail }: Pick<Question, 'title' | 'detail'>,
    choices: Record<Choice, string>,
  ): Promise<Choice | null> {
    const questions = this.workspace.state.windows[window]?.questions;
    if (!questions || questions.some((question) => question.title === title)) return null;
    const id = randomUUID();
    const index = await new Promise<number | null>((resolve) => {
      this.waiting.set(id, { window, resolve });
      this.workspace.updateWindow(window, (state) =>
        state.questions.push({ id, title, detail, choices: Object.values(choices) }),
      );
    });
    return (Object.keys(choices) as Choice[])[index ?? -1] ?? null;
  }

  answer(window: string, id: string, choice: number | null): void {
    const question = this.waiting.get(id);
    if (question?.window !== window) return;
    this.waiting.delete(id);
    this.workspace.updateWindow(
      window,
      (state) => (state.questions = state.questions.filter((other) => other.id !== id)),
    );
    question.resolve(choice);
  }
}
