export function apiUrl(route: string, path: string, cursor?: string): string {
  return `/api/${route}?${new URLSearchParams({ path, ...(cursor && { cursor }) })}`;
}

export async function ask(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new Error('The file manager is not answering. Is it still running?');
  });
  if (response.ok) return response;
  throw new Error((await response.text()) || `The request failed with status ${response.status}.`);
}
