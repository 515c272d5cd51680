import { FormError, receiveFiles } from '@larder/http/forms';
import { getStorage } from '../../lib/storage';

export async function POST(request: Request) {
  const storage = await getStorage();
  try {
    const { files } = await receiveFiles(storage, request, { maxFileSize: 10_000_000 });
    const links = files.map(async ({ name, path }) => ({
      name,
      url: `/uploads/${path}`,
      signedUrl: await storage.temporaryUrl(path, { expiresIn: '10 mins', downloadAs: name }),
    }));
    return Response.json(await Promise.all(links), { status: 201 });
  } catch (error) {
    if (error instanceof FormError) return error.getResponse();
    throw error;
  }
}
