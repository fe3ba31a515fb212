export {};

declare module '../../names.ts' {
  interface CommandArguments {
    link: { href: string; text?: string };
    unlink: undefined;
  }
}
