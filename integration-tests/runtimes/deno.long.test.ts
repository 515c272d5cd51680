import { join } from 'node:path';
import { describe } from 'vitest';
import { inShell } from '../packaging/test/commands.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { serve } from '../src/servers/native/serve.ts';
import { appFile, describeConformance, useApp } from './test/app.ts';
import { testRuntime } from './test/every-runtime.ts';
import { denoEnvironment, installedProgram } from './test/programs.ts';

const OPTIONS = ['--no-config', '--no-lock', '--no-prompt', '--node-modules-dir=manual'];

async function startDeno(environment) {
  const deno = await installedProgram('deno');
  return serve((port, directory) => {
    const allowed = [
      '--allow-net=127.0.0.1',
      '--allow-env',
      '--allow-sys',
      '--allow-read',
      `--allow-write=${directory}`,
    ];
    return inShell([deno, 'run', ...OPTIONS, ...allowed, appFile('deno.mjs')], {
      ...environment(`http://127.0.0.1:${port}`, { root: join(directory, 'files') }),
      ...denoEnvironment(directory),
      TMPDIR: directory,
    });
  });
}

describeService('s3', 'on Deno', (service) => {
  describe('the application', () => {
    const app = useApp(service, startDeno);
    testRuntime(app, /^Deno\//);
    describeConformance(app, 'the disk', 'disk');
  });
});
