// A private CA and a proxy, both on this machine. The certificate is made by `openssl`.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer as createProxy } from 'node:http';
import { Agent, createServer } from 'node:https';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';
import { FileStorage } from '@larder/file-storage';
import { S3StorageAdapter } from '@larder/s3';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { expect, onTestFinished, test } from 'vitest';
import { found } from './test/scripted.ts';

const credentials = { accessKeyId: 'key', secretAccessKey: 'secret' };

async function selfSigned() {
  const cwd = await mkdtemp(join(tmpdir(), 'larder-ca-'));
  const command =
    'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  await promisify(execFile)('openssl', command.split(' '), { cwd });
  const [key, cert] = await Promise.all(['key', 'cert'].map((name) => readFile(join(cwd, name))));
  await rm(cwd, { recursive: true });
  return { key, cert };
}

const { key, cert } = await selfSigned();

async function portOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

async function secureStore() {
  const port = await portOf(
    createServer({ key, cert }, (_, response) => response.writeHead(200, found().headers).end('text')),
  );
  const endpoint = `https://127.0.0.1:${port}`;
  return {
    port,
    through: (agent) =>
      new FileStorage(new S3StorageAdapter({ bucket: 'files', endpoint, credentials, agent })),
  };
}

test('a private CA is trusted only by an agent that has it', async () => {
  const { through } = await secureStore();
  await expect(through().read('a')).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringContaining('private CA'),
  });
  expect(await through(new Agent({ ca: cert })).readToString('a')).toBe('text');
});

test("a proxy's agent takes the requests through the proxy", async () => {
  const { port, through } = await secureStore();
  const tunnels = [];
  const proxy = createProxy().on('connect', ({ url }, socket) => {
    tunnels.push(url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(port, '127.0.0.1'), socket, () => {});
  });
  const agent = new HttpsProxyAgent(`http://127.0.0.1:${await portOf(proxy)}`);
  // This agent takes a CA for the store only with each request. It also forgets an IP address once it has a tunnel.
  const tunnel = agent.connect.bind(agent);
  agent.connect = (request, options) =>
    tunnel(request, { ...options, ca: cert, checkServerIdentity: () => undefined });
  expect(await through(agent).readToString('a')).toBe('text');
  expect(tunnels).toEqual([`127.0.0.1:${port}`]);
});
