import { once } from 'node:events';
import { connect } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { toNodeHandler } from '@larder/http';
import { receiveFiles } from '@larder/http/forms';
import { multerStorage, toFormError } from '@larder/http/multer';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import multer from 'multer';
import { onTestFinished } from 'vitest';
import { listen } from '../../http/test/servers.ts';

export const TYPE = 'multipart/form-data; boundary=BOUNDARY';
export const END = '--BOUNDARY--\r\n';

export const fileHead = (name, type = 'application/octet-stream') =>
  `--BOUNDARY\r\nContent-Disposition: form-data; name="file"; filename="${name}"\r\nContent-Type: ${type}\r\n\r\n`;
export const filePart = (name, text, type?) => `${fileHead(name, type)}${text}\r\n`;
export const fieldPart = (name, value) =>
  `--BOUNDARY\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;

/** A form of `[name, contents, type?]` files. */
export function formOf(...files) {
  const form = new FormData();
  for (const [name, contents, type] of files) form.append('file', new File([contents], name, { type }));
  return form;
}

/** A body that is not a `FormData` is taken to be a form written by hand. */
export function requestOf(body, url = 'http://127.0.0.1/', init = {}) {
  const headers = body instanceof FormData ? {} : { 'content-type': TYPE };
  return new Request(url, { method: 'POST', body, headers, duplex: 'half', ...init });
}

const summarize = ({ name, path, size, mimeType }) => ({ name, path, size, mimeType });
const answerTo = ({ files }) => files.map(summarize);

/** Each takes the options of `receiveFiles`, and answers with the files as JSON. Only multer needs an error handler. */
export const SERVERS = {
  'node:http': (storage, options) =>
    listen((request, response) =>
      receiveFiles(storage, request, options).then(
        (form) => response.end(JSON.stringify(answerTo(form))),
        (error) => response.writeHead(error.status ?? 500).end(error.message),
      ),
    ),

  toNodeHandler: (storage, options) =>
    listen(
      toNodeHandler((request) =>
        receiveFiles(storage, request, options).then(
          (form) => Response.json(answerTo(form)),
          (error) => error.getResponse?.() ?? new Response(null, { status: 500 }),
        ),
      ),
    ),

  Express: (storage, options) =>
    listen(
      express()
        .set('env', 'test')
        .use(express.json())
        .post('/', async (request, response) => {
          response.json(answerTo(await receiveFiles(storage, request, options)));
        }),
    ),

  async Fastify(storage, options) {
    const app = Fastify({ forceCloseConnections: true });
    app.addContentTypeParser('multipart/form-data', async () => {});
    app.post('/', async (request) => answerTo(await receiveFiles(storage, request.raw, options)));
    return { origin: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
  },

  Hono(storage, options) {
    const app = new Hono().post('/', async (c) =>
      c.json(answerTo(await receiveFiles(storage, c.req.raw, options))),
    );
    return listen(
      getRequestListener(app.fetch, { overrideGlobalObjects: false, autoCleanupIncoming: false }),
    );
  },

  multer(storage, { path, writeOptions, multer: settings, ...limits } = {}) {
    const adapt = (choose) => choose && ((_request, file) => choose({ name: file.originalname }));
    const engine = multerStorage(storage, {
      ...limits,
      path: adapt(path),
      writeOptions: adapt(writeOptions),
    });
    const app = express().set('env', 'test');
    app.post('/', multer({ storage: engine, ...settings }).array('file'), ({ files }, response) => {
      response.json(
        files.map((file) => summarize({ ...file, name: file.originalname, mimeType: file.mimetype })),
      );
    });
    app.use((error, _request, _response, next) => next(toFormError(error) ?? error));
    return listen(app);
  },
};

export async function serve(kind, storage, options?) {
  const { origin, close } = await SERVERS[kind](storage, options);
  onTestFinished(close);
  async function post(body) {
    const response = await fetch(requestOf(body, origin));
    const text = await response.text();
    return { status: response.status, text, files: response.ok ? JSON.parse(text) : undefined };
  }
  return { origin, post };
}

/** Sends the head of a request, and leaves the body to the caller. */
export async function startUpload(url, length) {
  const { port, pathname } = new URL(url);
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  socket.write(
    `POST ${pathname} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\nContent-Type: ${TYPE}\r\nContent-Length: ${length}\r\n\r\n`,
  );
  return socket;
}

export async function statusFrom(socket) {
  const [head] = await once(socket, 'data');
  return Number(String(head).split(' ')[1]);
}

/** Sends all of a body before it reads anything, as browsers do. */
export async function postLikeABrowser(url, body) {
  const socket = await startUpload(url, Buffer.byteLength(body));
  await new Promise((resolve) => socket.write(body, resolve));
  return statusFrom(socket);
}
