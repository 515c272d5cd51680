import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * Passes TCP connections to servers on loopback, each new one to the next server in turn. It can cut a connection in the
 * middle of a request's body, which the relay cannot. It stops when the test ends.
 */
export async function startCuttingProxy(origins) {
  const sockets = new Set();
  let connections = 0;
  const proxy = { origin: '', bytes: 0, cuts: [] };
  const server = createServer((client) => {
    const upstream = connect(new URL(origins[connections++ % origins.length]).port, '127.0.0.1');
    for (const [socket, other] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(socket);
      socket.on('error', () => {}).on('close', () => other.end());
    }
    upstream.pipe(client);
    client.on('data', (chunk) => {
      const room = (proxy.cuts[0] ?? Infinity) - proxy.bytes;
      proxy.bytes += Math.min(chunk.length, room);
      upstream.write(chunk.subarray(0, room));
      if (chunk.length < room) return;
      proxy.cuts.shift();
      client.destroy();
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  proxy.origin = `http://127.0.0.1:${server.address().port}`;
  return proxy;
}
