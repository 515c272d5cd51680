import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

/**
 * Stands before a server, and while `cutting` is set, closes each connection once it has passed `limit` bytes of it.
 * The server sees a request whose body ends early.
 */
export async function startCutter(endpoint: string, limit: number) {
  const target = new URL(endpoint);
  const sockets = new Set();
  const answers = [];
  const cutter = {
    cutting: false,
    endpoint: '',
    cuts: () => answers.length,
    /** Resolves once the server has dealt with the requests that were cut. */
    settled: () => Promise.race([Promise.all(answers), setTimeout(5000, undefined, { ref: false })]),
  };
  const server = createServer((client) => {
    const upstream = connect(Number(target.port), target.hostname);
    let passed = 0;
    for (const socket of [client, upstream]) sockets.add(socket.on('error', () => {}));
    upstream.on('data', (chunk) => client.write(chunk)).on('close', () => client.destroy());
    client.on('close', () => upstream.end());
    client.on('data', (chunk) => {
      if (cutter.cutting) passed += chunk.length;
      if (passed <= limit) return void upstream.write(chunk);
      upstream.write(chunk.subarray(0, chunk.length - (passed - limit)));
      answers.push(new Promise((resolve) => upstream.once('close', resolve)));
      client.destroy();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  cutter.endpoint = endpoint.replace(target.host, `127.0.0.1:${server.address().port}`);
  return cutter;
}
