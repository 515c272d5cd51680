import { readFileSync } from 'node:fs';
import type { Rolldown, UserConfig } from 'tsdown';

/** What the build of every package has in common. */
export const common: UserConfig = {
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  tsconfig: '../../tsconfig.base.json',
  dts: false,
};

interface LibraryOptions {
  /** Dependencies that have no CommonJS build, and so are copied into ours. */
  readonly esmOnly?: string[];
  /** Sources of another package in this repository that are copied into both builds, by the name they are imported as. */
  readonly copied?: Record<string, string>;
  /** Leaves members that are marked as internal out of the declarations. */
  readonly stripInternal?: boolean;
}

/**
 * Builds each entry point in the package's `exports` as an ES module and as CommonJS. Node, Bun and bundlers load the
 * ES module even for `require`, so a program has one copy. CommonJS is for loaders that cannot do that, such as Jest's.
 */
export function library({ esmOnly = [], copied, stripInternal }: LibraryOptions = {}): UserConfig[] {
  const entry = entryPoints();
  return [
    { ...common, entry, alias: copied, format: 'esm', dts: { oxc: { stripInternal } } },
    {
      ...common,
      entry,
      alias: copied,
      format: 'cjs',
      deps: { alwaysBundle: esmOnly, onlyBundle: esmOnly },
      // Jest refuses `import()` unless Node runs with an experimental flag.
      outputOptions: { dynamicImportInCjs: false, exports: 'named' },
      plugins: [sharedDeclarations(), licencesOf(esmOnly)],
    },
  ];
}

/** `.` is built from `src/index.ts`, and `./name` from `src/name.ts`. */
function entryPoints(): string[] {
  return Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter((path) => path !== './package.json')
    .map((path) => `src/${path === '.' ? 'index' : path.slice(2)}.ts`);
}

/**
 * Points the CommonJS declarations at the ES module's. TypeScript takes a class with private fields that is declared
 * twice for two types, so a storage made in a CommonJS file could not be passed to an ES module.
 */
function sharedDeclarations(): Rolldown.Plugin {
  const excuse =
    '// @ts-ignore: "node16" objects to requiring an ES module, but only its types come from there.';
  return {
    name: 'shared-declarations',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk' || !chunk.isEntry) continue;
        const source = (chunk.exports.includes('default') ? ['*', '{ default }'] : ['*'])
          .map((names) => `${excuse}\nexport ${names} from './${chunk.name}.js';\n`)
          .join('');
        this.emitFile({ type: 'asset', fileName: `${chunk.name}.d.cts`, source });
      }
    },
  };
}

function licencesOf(dependencies: string[]): Rolldown.Plugin {
  return {
    name: 'licences',
    generateBundle() {
      for (const name of dependencies) {
        const source = readFileSync(`node_modules/${name}/LICENSE`);
        // pnpm leaves out our own licence if any packed file has LICENSE in its name.
        this.emitFile({ type: 'asset', fileName: `${name}.NOTICE`, source });
      }
    },
  };
}
