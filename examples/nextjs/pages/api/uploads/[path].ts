import { serveFile, toNodeHandler } from '@larder/http';
import type { NextApiRequest, NextApiResponse } from 'next';
import { getStorage } from '../../../lib/storage';

export const config = { api: { bodyParser: false, responseLimit: false } };

// A route handler in app/ would lose the file's Content-Length and Content-Encoding. An API route keeps them.
export default async function handler(request: NextApiRequest, response: NextApiResponse) {
  const storage = await getStorage();
  await toNodeHandler((download) => serveFile(storage, String(request.query.path), download))(
    request,
    response,
  );
}
