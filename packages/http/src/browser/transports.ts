export interface Sending {
  readonly url: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Blob | FormData;
  readonly signal: AbortSignal;
  /** Takes the share of the request that has been sent, from 0 to 1. */
  readonly onSent: (share: number) => void;
}

export interface Answer {
  readonly status: number;
  readonly text: string;
}

/** Rejects if no answer comes. Only `XMLHttpRequest` tells how much is sent, and service workers and servers lack it. */
export function send(sending: Sending): Promise<Answer> {
  return typeof XMLHttpRequest === 'function' ? sendByXhr(sending) : sendByFetch(sending);
}

function sendByXhr({ url, method, headers, body, signal, onSent }: Sending): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, url);
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded, total }) => onSent(total > 0 ? loaded / total : 0);
    xhr.onload = () => resolve({ status: xhr.status, text: xhr.responseText });
    xhr.onloadend = () => reject(new Error('No answer came.'));
    signal.addEventListener('abort', () => xhr.abort());
    xhr.send(body);
  });
}

async function sendByFetch({ url, method, headers, body, signal }: Sending): Promise<Answer> {
  const response = await fetch(url, { method, headers, body, signal });
  return { status: response.status, text: await response.text() };
}
