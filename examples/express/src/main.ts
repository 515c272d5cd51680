import { createHandler, serveFile, toNodeHandler } from '@larder/http';
import { multerStorage, toFormError } from '@larder/http/multer';
import express, { type ErrorRequestHandler } from 'express';
import multer from 'multer';
import { storage } from './storage.js';

const FORM = `<!doctype html><title>Upload</title>
<form method="post" action="/uploads" enctype="multipart/form-data">
  <input type="file" name="file" multiple> <button>Upload</button>
</form>`;

const upload = multer({
  storage: multerStorage(storage, { maxFileSize: 10_000_000 }),
  limits: { fields: 100, fieldSize: 100_000, parts: 200 },
});
const app = express();

app.get('/', (_request, response) => void response.send(FORM));

app.post('/uploads', upload.array('file'), async (request, response) => {
  const files = (request.files ?? []) as Express.Multer.File[];
  const links = files.map(async ({ originalname: name, path }) => ({
    name,
    url: `/uploads/${path}`,
    signedUrl: await storage.temporaryUrl(path, { expiresIn: '10 mins', downloadAs: name }),
  }));
  response.status(201).json(await Promise.all(links));
});

app.get('/uploads/:path', (request, response) =>
  toNodeHandler((download) => serveFile(storage, request.params.path, download))(request, response),
);

app.use('/signed', toNodeHandler(createHandler(storage)));

// multer's own errors have no status, so Express would answer them with 500.
const answerFormErrors: ErrorRequestHandler = (error, _request, response, next) => {
  const refusal = toFormError(error);
  if (refusal) response.status(refusal.status).json({ message: refusal.message });
  else next(error);
};
app.use(answerFormErrors);

app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
