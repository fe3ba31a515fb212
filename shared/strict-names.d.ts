// Makes the types of `names.ts` take declared names only. A tsconfig includes this file together with
// `features/*/names.ts`. Nothing may import it: it would then bind the users of `index.ts` as well.
export {};

declare module './names.ts' {
  interface NameChecking {
    isStrict: true;
  }
}
