import { join, resolve } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The built declarations of each entry point, by name and without comments, so that only a change of API shows. */
export function reportApi({ name, directory, entries }) {
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const targetOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOwn = (node) => resolve(node.getSourceFile().fileName).startsWith(join(directory, 'dist'));
  const statementsOf = (symbol) =>
    (symbol.declarations ?? []).map(statementOf).filter((node) => node && isOwn(node));

  const exported = new Set<ts.Symbol>();
  const sections = entries.map(({ specifier, types }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
    const declarations = symbols.toSorted(byName).map((symbol) => {
      const target = targetOf(symbol);
      exported.add(target);
      return printExport(symbol, target, statementsOf(target));
    });
    return section(specifier, declarations);
  });

  const reached = new Set(exported);
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reached.add(targetOf(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);
  const unnamed = [...reached].filter((symbol) => !exported.has(symbol)).sort(byName);
  const supporting = unnamed.flatMap(statementsOf).map(print);

  return [
    `# The API of ${name}\n\nMade from the built declarations by \`pnpm api\`.\n`,
    ...sections,
    ...(supporting.length > 0 ? [section('Used above, and not exported', supporting)] : []),
  ].join('\n');
}

const byName = (a: ts.Symbol, b: ts.Symbol) => (a.name < b.name ? -1 : 1);

const section = (title: string, declarations: string[]) =>
  `## ${title}\n\n\`\`\`ts\n${declarations.join('\n\n')}\n\`\`\`\n`;

/** The top-level statement that makes a declaration. Members and parameters have none. */
function statementOf(declaration: ts.Node) {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.parent && ts.isSourceFile(node.parent) ? node : undefined;
}

function print(statement: ts.Node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

function printExport(symbol: ts.Symbol, target: ts.Symbol, statements: ts.Node[]) {
  const isTypeOnly = symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
  const keyword = isTypeOnly && target.flags & ts.SymbolFlags.Value ? 'export type' : 'export';
  if (statements.length === 0) return `${keyword} { ${symbol.name} }; // from another package`;
  if (keyword === 'export' && symbol.name === target.name) {
    return statements.map((statement) => `export ${print(statement)}`).join('\n');
  }
  const names = symbol.name === target.name ? symbol.name : `${target.name} as ${symbol.name}`;
  return [...statements.map(print), `${keyword} { ${names} };`].join('\n');
}
