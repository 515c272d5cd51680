import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from './commands.ts';

export const readManifest = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every package that is published, with the specifier and the declaration file of each entry point. */
export const packages = readdirSync(join(checkout, 'packages')).map((folder) => {
  const directory = join(checkout, 'packages', folder);
  const manifest = readManifest(directory);
  const entries = Object.entries(manifest.exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, { types }]) => ({
      specifier: manifest.name + path.slice(1),
      types: join(directory, types.default),
    }));
  return { name: manifest.name, folder, directory, manifest, entries };
});

export const specifiers = packages.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));

/** Other people's packages that some entry point needs and npm does not install by itself, each with its range. */
export const optionalPeers = packages.flatMap(({ manifest }) =>
  Object.keys(manifest.peerDependenciesMeta ?? {})
    .filter((name) => !name.startsWith('@larder/'))
    .map((name) => `${name}@${manifest.peerDependencies[name]}`),
);
