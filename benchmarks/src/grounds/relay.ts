// A program that makes a server on this machine seem distant. It tells its parent its port, then answers each
// message with the count of requests so far.
import { type AddressInfo, connect, createServer } from 'node:net';
import { carrySlowly } from './slow-line.ts';

const REQUEST_LINE = /^(?:GET|HEAD|PUT|POST|PATCH|DELETE) \//;

const store = process.argv[2];
const serverPort = Number(process.argv[3]);
let requests = 0;

const relay = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
  const server = connect({ host: '127.0.0.1', port: serverPort, noDelay: true, allowHalfOpen: true });
  // No client sends a request before the last is answered, so each starts a chunk.
  client.on('data', (chunk) => {
    if (REQUEST_LINE.test(chunk.toString('latin1', 0, 8))) requests += 1;
  });
  const { port } = relay.address() as AddressInfo;
  carrySlowly(client, server, store === 'gcs' ? readdress('host', port, serverPort) : undefined);
  carrySlowly(server, client, store === 'gcs' ? readdressReply(serverPort, port) : undefined);
});

/** The emulator of GCS serves downloads only under its own address, and puts that in its upload sessions. */
function readdress(header: string, from: number, to: number): (chunk: Buffer) => Buffer {
  const address = new RegExp(`^(${header}: .*127\\.0\\.0\\.1):${from}\\b`, 'im');
  return (chunk) => {
    const start = chunk.toString('latin1', 0, 8);
    if (!REQUEST_LINE.test(start) && !start.startsWith('HTTP/')) return chunk;
    return Buffer.from(chunk.toString('latin1').replace(address, `$1:${to}`), 'latin1');
  };
}

/** It also puts it in each object's `mediaLink`, from which rclone downloads. A body's length must not change. */
function readdressReply(from: number, to: number): (chunk: Buffer) => Buffer {
  const inHeader = readdress('location', from, to);
  const [link, relayed] = [from, to].map((port) => `127.0.0.1:${port}/download/`) as [string, string];
  if (link.length !== relayed.length) throw new Error(`The ports ${from} and ${to} differ in length.`);
  return (chunk) => {
    for (let at = chunk.indexOf(link); at !== -1; at = chunk.indexOf(link, at + 1)) chunk.write(relayed, at);
    return inHeader(chunk);
  };
}

relay.listen(0, '127.0.0.1', () => process.send?.((relay.address() as AddressInfo).port));
process.on('message', () => process.send?.(requests));
process.on('disconnect', () => process.exit());
