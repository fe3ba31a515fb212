export {};

declare module '../../names.ts' {
  interface CommandArguments {
    link: { href: string; text?: string };
    unlink: undefined;
  }

  interface AttributeNames {
    linkHref: true;
    linkTitle: true;
    linkAttributes: true;
    autolink: true;
  }
}
