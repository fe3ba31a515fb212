// What the engine's package promises, as lines that can be compared from one release to the next.
import { join } from 'node:path';
import ts from 'typescript';
import type * as Engine from '../../shared/index.ts';

export const API_LIST = join(import.meta.dirname, '../fixtures/api-0.1.0.txt');

const FORMATS = ['text', 'markdown', 'html', 'docx'] as const;

function isPublic({ declarations = [] }: ts.Symbol) {
  return declarations.some(
    (declaration) =>
      !declaration.getSourceFile().fileName.includes('/node_modules/') &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
      !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal'),
  );
}

function membersOf(checker: ts.TypeChecker, type: ts.Type) {
  return checker
    .getPropertiesOfType(type)
    .filter(isPublic)
    .map((member) => checker.symbolToString(member))
    .filter((name) => !name.startsWith('#'));
}

/** `value Model`, `type Model`, `member Model.change` and `static ModelRange.in`. Inherited members count. */
export function exportsOf(checkout: string) {
  const entry = join(checkout, 'shared/index.ts');
  const config = ts.readConfigFile(join(checkout, 'shared/tsconfig.json'), ts.sys.readFile).config;
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, join(checkout, 'shared'));
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const { name, flags, declarations = [] } = exported;
    const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const lines: string[] = [];
    // A name that is exported from nowhere resolves to a symbol without declarations.
    if (!symbol.declarations) return lines;
    if (symbol.flags & ts.SymbolFlags.Value && !declarations.some(ts.isTypeOnlyExportDeclaration)) {
      const statics =
        symbol.flags & ts.SymbolFlags.Class ? membersOf(checker, checker.getTypeOfSymbol(symbol)) : [];
      lines.push(`value ${name}`, ...statics.map((member) => `static ${name}.${member}`));
    }
    if (symbol.flags & ts.SymbolFlags.Type) {
      const members = membersOf(checker, checker.getDeclaredTypeOfSymbol(symbol));
      lines.push(`type ${name}`, ...members.map((member) => `member ${name}.${member}`));
    }
    return lines;
  });
}

/** `command markdown bold`, for each command of each format. */
export function commandsOf({ createEditor }: typeof Engine) {
  // An editor has no public list of its commands.
  return FORMATS.flatMap((format) =>
    Array.from(createEditor(format)['commands'].keys(), (name) => `command ${format} ${name}`),
  );
}
