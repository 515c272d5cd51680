import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';

export const SECRET = 'a secret that only the tests know of';

export interface Listening {
  readonly origin: string;
  close(): unknown;
}

/** Serves on loopback. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    server,
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => void server.close().closeAllConnections(),
  };
}

/** Starts a program that prints its address once it listens. */
export async function launch(command, args, env = {}) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  async function close() {
    child.kill();
    await exited;
  }
  for await (const line of createInterface(child.stdout)) {
    const origin = /http:\/\/127\.0\.0\.1:\d+(?=\/$)/.exec(line)?.[0];
    if (origin) return { origin, close };
  }
  throw new Error(`${command} ended with ${await exited} before it listened.`);
}
