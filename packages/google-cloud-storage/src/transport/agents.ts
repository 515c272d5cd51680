import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';

const POOLING = { keepAlive: true, timeout: 30_000 };

/** The SDK's pool is not used, as it destroys every socket in it when one of its downloads fails. */
const pools = new Map<string, Promise<HttpAgent>>();

export function agentFor(endpoint: URL, proxy: string | undefined): Promise<HttpAgent> {
  const key = `${endpoint.protocol}${proxy ?? ''}`;
  const pool = pools.get(key) ?? createAgent(endpoint.protocol === 'https:', proxy);
  pools.set(key, pool);
  return pool;
}

async function createAgent(secure: boolean, proxy: string | undefined): Promise<HttpAgent> {
  if (!proxy) return secure ? new HttpsAgent(POOLING) : new HttpAgent(POOLING);
  return secure
    ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, POOLING)
    : new (await import('http-proxy-agent')).HttpProxyAgent(proxy, POOLING);
}

/** The proxy that the SDK would take, which is either variable's for either scheme. */
export function proxyFromEnvironment({ protocol, origin, hostname }: URL): string | undefined {
  const { env } = process;
  const exempt = (env.NO_PROXY || env.no_proxy || '').split(',').some((entry) => {
    const name = entry.trim().replace(/^\*(?=\.)/, '');
    return (
      name === '*' || name === origin || name === hostname || (name[0] === '.' && hostname.endsWith(name))
    );
  });
  if (exempt) return undefined;
  const plain = env.HTTP_PROXY || env.http_proxy;
  const secure = env.HTTPS_PROXY || env.https_proxy;
  return (protocol === 'https:' ? secure || plain : plain || secure) || undefined;
}
