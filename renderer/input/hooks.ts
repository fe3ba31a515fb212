// Where features have their say in one view's input, which itself knows none of them.
import type { ModelElement } from '../../shared/model/element.ts';
import type { ModelPosition } from '../../shared/model/position.ts';
import type { CommandCall } from '../../shared/names.ts';
import type { ReadonlyRegionSet } from '../../shared/selection/region-set.ts';
import type { Region } from '../../shared/selection/region.ts';

export type ArrowSide = 'up' | 'down' | 'left' | 'right';
export type Stride = 'character' | 'word' | 'lineEdge' | 'line' | 'paragraph' | 'page' | 'document';

/** A press of the main button. */
export interface Click {
  readonly event: MouseEvent;
  readonly element: ModelElement | null;
  readonly position: ModelPosition | null;
}

/** A key that moves or extends the selection. */
export interface KeyMove {
  readonly side: ArrowSide;
  readonly stride: Stride;
  readonly isExtending: boolean;
  /** What the key would make of a region. */
  readonly apply: (region: Region) => Region;
  /** Where the key would take a caret at the main region's head. */
  readonly caretTarget: () => Region;
}

/** What stands between the keys and the editor. */
export interface Keyboard {
  /** Sees each key first, and tells whether it took it. */
  handleKey(event: KeyboardEvent): boolean;
  /** False while keys are commands, as in Vim's normal mode. */
  takesText(): boolean;
  /** Gets what was composed meanwhile. */
  offerText(text: string): void;
  /** Runs a command that a key stands for. */
  run(...call: CommandCall): void;
}

export interface InputHooks {
  keyboard: Keyboard;
  /** The first that gives true has the click. */
  readonly clicks: ((click: Click) => boolean)[];
  /** The first that gives a selection has the key. */
  readonly moves: ((move: KeyMove) => ReadonlyRegionSet | null)[];
  /** The commands that the browser's editing events stand for, by `inputType`. */
  readonly inputTypes: Map<string, CommandCall>;
}
