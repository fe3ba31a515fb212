export const TRACKED_CHANGE = 'trackedChange';

declare module '../../names.ts' {
  interface CommandArguments {
    acceptChange: undefined;
    rejectChange: undefined;
    acceptAllChanges: undefined;
    rejectAllChanges: undefined;
    nextChange: undefined;
  }

  interface ElementNames {
    [TRACKED_CHANGE]: true;
  }

  interface AttributeNames {
    content: true;
    hasTrackedChanges: true;
  }
}
