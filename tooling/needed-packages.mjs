import { readFileSync } from 'node:fs';

const SCOPE = '@larder/';

const manifestOf = (folder) =>
  JSON.parse(readFileSync(new URL(`../packages/${folder}/package.json`, import.meta.url), 'utf8'));

/** These folders of `packages/`, with those of every package of Larder that they cannot do without. */
export function withNeededPackages(folders) {
  const needed = new Set(folders);
  for (const folder of needed) {
    const { dependencies, peerDependencies, peerDependenciesMeta = {} } = manifestOf(folder);
    for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
      if (name.startsWith(SCOPE) && !peerDependenciesMeta[name]?.optional)
        needed.add(name.slice(SCOPE.length));
    }
  }
  return [...needed];
}

/** The name that `pnpm tarballs` gives the package in this folder. */
export function tarballName(folder) {
  return `larder-${folder}-${manifestOf(folder).version}.tgz`;
}
