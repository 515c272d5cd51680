// A program that makes a server on this machine seem distant. It tells its parent its port, then answers each
// message with the count of requests so far.
import { type AddressInfo, connect, createServer } from 'node:net';
import { carrySlowly } from './slow-line.ts';

const REQUEST_LINE = /^(?:GET|HEAD|PUT|POST|PATCH|DELETE) \//;

const serverPort = Number(process.argv[2]);
let requests = 0;

const relay = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
  const server = connect({ host: '127.0.0.1', port: serverPort, noDelay: true, allowHalfOpen: true });
  // No client sends a request before the last is answered, so each starts a chunk.
  client.on('data', (chunk) => {
    if (REQUEST_LINE.test(chunk.toString('latin1', 0, 8))) requests += 1;
  });
  carrySlowly(client, server);
  carrySlowly(server, client, leadBackHere);
});

/** The address of an upload session must not take the client round the relay. */
function leadBackHere(chunk: Buffer): Buffer {
  if (chunk.toString('latin1', 0, 5) !== 'HTTP/') return chunk;
  const location = new RegExp(`^(location: http://[^/:]+):${serverPort}/`, 'im');
  const { port } = relay.address() as AddressInfo;
  return Buffer.from(chunk.toString('latin1').replace(location, `$1:${port}/`), 'latin1');
}

relay.listen(0, '127.0.0.1', () => process.send?.((relay.address() as AddressInfo).port));
process.on('message', () => process.send?.(requests));
process.on('disconnect', () => process.exit());
