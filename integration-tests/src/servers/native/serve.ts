import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../free-port.ts';
import type { Service } from '../service.ts';
import { type Command, type KeptProcess, keepProcess } from './process.ts';

const ATTEMPTS = 3;
const PATIENCE_MS = 120_000;

/** Starts an HTTP server on a free port. One that exits is tried again, since its port may have been taken. */
export async function serve(
  command: (port: number, directory: string) => Command | Promise<Command>,
  readyPath = '',
): Promise<Pick<Service, 'endpoint' | 'stop'>> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    const endpoint = `http://127.0.0.1:${port}`;
    const server = await keepProcess((directory) => command(port, directory));
    const outcome = await waitFor(server, endpoint + readyPath);
    if (outcome === 'answered') return { endpoint, stop: server.stop };
    await server.stop();
    if (outcome === 'stayed silent' || attempt === ATTEMPTS) {
      throw new Error(`The test server for ${endpoint} ${outcome}. It printed:\n${server.output()}`);
    }
  }
}

async function waitFor(
  server: KeptProcess,
  endpoint: string,
): Promise<'answered' | 'exited' | 'stayed silent'> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; ) {
    if (await answers(endpoint)) return 'answered';
    if (await Promise.race([server.ended.then(() => true), setTimeout(50, false)])) return 'exited';
  }
  return 'stayed silent';
}

function answers(endpoint: string): Promise<boolean> {
  return new Promise((resolve) => {
    get(endpoint, { agent: false, signal: AbortSignal.timeout(5000) }, (response) => {
      response.destroy();
      resolve(response.statusCode !== 503);
    }).on('error', () => resolve(false));
  });
}
