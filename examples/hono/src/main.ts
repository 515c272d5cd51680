import { serve } from '@hono/node-server';
import { createHandler, serveFile } from '@larder/http';
import { receiveFiles } from '@larder/http/forms';
import { Hono } from 'hono';
import { storage } from './storage.js';

const FORM = `<!doctype html><title>Upload</title>
<form method="post" action="/uploads" enctype="multipart/form-data">
  <input type="file" name="file" multiple> <button>Upload</button>
</form>`;

const app = new Hono();

app.get('/', (c) => c.html(FORM));

app.post('/uploads', async (c) => {
  const { files } = await receiveFiles(storage, c.req.raw, { maxFileSize: 10_000_000 });
  const links = files.map(async ({ name, path }) => ({
    name,
    url: `/uploads/${path}`,
    signedUrl: await storage.temporaryUrl(path, { expiresIn: '10 mins', downloadAs: name }),
  }));
  return c.json(await Promise.all(links), 201);
});

app.get('/uploads/:path', (c) => serveFile(storage, c.req.param('path'), c.req.raw));

const signed = createHandler(storage);
app.get('/signed/*', (c) => signed(c.req.raw));

serve({
  fetch: app.fetch,
  port: Number(process.env.PORT ?? 3000),
  hostname: '127.0.0.1',
  // Otherwise a browser that is still sending a refused file is cut off before it can read the answer.
  autoCleanupIncoming: false,
});
