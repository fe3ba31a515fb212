export const KEPT_BLOCK = 'keptBlock';
export const KEPT_INLINE = 'keptInline';
export const KEPT_CONTAINER = 'keptContainer';

declare module '../../names.ts' {
  interface ElementNames {
    [KEPT_BLOCK]: true;
    [KEPT_INLINE]: true;
    [KEPT_CONTAINER]: true;
  }

  interface AttributeNames {
    tag: true;
    source: true;
    keptWrappers: true;
    keptAttributes: true;
    keptId: true;
    pageStart: true;
    pageEnd: true;
  }
}
