export const MATH_BLOCK = 'mathBlock';
export const MATH_INLINE = 'mathInline';

export const FORMULAS = [MATH_BLOCK, MATH_INLINE] as const;

declare module '../../names.ts' {
  interface CommandArguments {
    insertMath: { tex: string; display?: boolean };
  }

  interface ElementNames {
    [MATH_BLOCK]: true;
    [MATH_INLINE]: true;
  }

  interface AttributeNames {
    tex: true;
  }
}
