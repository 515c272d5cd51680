import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { serve } from '../../src/servers/native/serve.ts';
import { writeFiles } from './scratch.ts';

const program = join(
  dirname(createRequire(import.meta.url).resolve('verdaccio/package.json')),
  'bin/verdaccio',
);

/** A registry on 127.0.0.1 that takes Larder's packages from anyone, and has no other registry behind it. */
export function startVerdaccio() {
  return serve(async (port, directory) => {
    await writeFiles(directory, {
      'config.yaml': {
        storage: join(directory, 'storage'),
        auth: { htpasswd: { file: join(directory, 'users') } },
        uplinks: {},
        packages: { '@larder/*': { access: '$all', publish: '$all' } },
        web: { enable: false },
      },
    });
    return [process.execPath, program, '--config', 'config.yaml', '--listen', `127.0.0.1:${port}`];
  });
}
