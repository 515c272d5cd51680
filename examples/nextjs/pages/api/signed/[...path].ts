import { createHandler, toNodeHandler } from '@larder/http';
import type { NextApiRequest, NextApiResponse } from 'next';
import { getStorage } from '../../../lib/storage';

export const config = { api: { bodyParser: false, responseLimit: false } };

export default async function handler(request: NextApiRequest, response: NextApiResponse) {
  await toNodeHandler(createHandler(await getStorage()))(request, response);
}
