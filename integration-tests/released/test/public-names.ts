import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { readManifest } from '../../packaging/test/packages.ts';

/**
 * Every name that a program can use in a built checkout, such as `@larder/file-storage FileStorage#write`: the exports,
 * their members, whether their own or inherited, and the strings in their unions.
 */
export function publicNames(root: string) {
  const entries = readdirSync(join(root, 'packages')).flatMap((folder) => {
    const directory = join(root, 'packages', folder);
    const { name, exports } = readManifest(directory);
    return Object.entries(exports)
      .filter(([path]) => path !== './package.json')
      .map(([path, { types }]) => [name + path.slice(1), join(directory, types.default ?? types)]);
  });
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [], strict: true },
  );
  const checker = program.getTypeChecker();
  const isOwn = ({ declarations = [] }: ts.Symbol) =>
    declarations.some(
      (node) =>
        !node.getSourceFile().fileName.includes('/node_modules/') &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
  const partsOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
  const stringsOf = (type: ts.Type) =>
    partsOf(type).flatMap((part) => (part.isStringLiteral() ? [`=${part.value}`] : []));
  const membersOf = (type: ts.Type, mark: string) =>
    partsOf(type)
      .flatMap((part) => checker.getPropertiesOfType(part))
      .filter((member) => isOwn(member) && !/^(#|__)/.test(member.name))
      .flatMap((member) =>
        ['', ...stringsOf(checker.getTypeOfSymbol(member))].map((end) => mark + member.name + end),
      );

  return entries.flatMap(([specifier, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const declared = checker.getDeclaredTypeOfSymbol(target);
      const asType =
        target.flags & ts.SymbolFlags.Type
          ? [' (type)', ...stringsOf(declared), ...membersOf(declared, '#')]
          : [];
      const asValue =
        target.flags & ts.SymbolFlags.Value
          ? [' (value)', ...membersOf(checker.getTypeOfSymbol(target), '.')]
          : [];
      return [...asType, ...asValue].map((end) => `${specifier} ${symbol.name}${end}`);
    }),
  );
}
