import { createHandler, serveFile, toNodeHandler } from '@larder/http';
import { receiveFiles } from '@larder/http/forms';
import Fastify from 'fastify';
import { storage } from './storage.js';

const FORM = `<!doctype html><title>Upload</title>
<form method="post" action="/uploads" enctype="multipart/form-data">
  <input type="file" name="file" multiple> <button>Upload</button>
</form>`;

const app = Fastify();

// This parser reads nothing, which leaves the body to receiveFiles.
app.addContentTypeParser('multipart/form-data', async () => {});

app.get('/', (_request, reply) => reply.type('text/html').send(FORM));

app.post('/uploads', async (request, reply) => {
  const { files } = await receiveFiles(storage, request.raw, { maxFileSize: 10_000_000 });
  const links = files.map(async ({ name, path }) => ({
    name,
    url: `/uploads/${path}`,
    signedUrl: await storage.temporaryUrl(path, { expiresIn: '10 mins', downloadAs: name }),
  }));
  return reply.code(201).send(await Promise.all(links));
});

app.get<{ Params: { path: string } }>('/uploads/:path', (request, reply) => {
  const send = toNodeHandler((download) => serveFile(storage, request.params.path, download));
  return send(request.raw, reply.hijack().raw);
});

const signed = toNodeHandler(createHandler(storage));
app.get('/signed/*', (request, reply) => signed(request.raw, reply.hijack().raw));

await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' });
