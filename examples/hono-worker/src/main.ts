import { serveFile } from '@larder/http';
import { receiveFiles } from '@larder/http/forms';
import { Hono } from 'hono';
import { storage } from './storage';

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

export default app;
