/** Serves a folder that is read once, at the start. No request ever names a path on the disk. */
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';

interface Asset {
  readonly type: string;
  readonly body: Buffer;
}

/** Only this machine can reach the playground. */
const HOST = '127.0.0.1';

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};
const PLAIN_TEXT = 'text/plain; charset=utf-8';

function assetsOf(folder: string): Map<string, Asset> {
  const assets = new Map<string, Asset>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (!statSync(path).isFile()) continue;
    const asset = { type: TYPES[extname(name)] ?? PLAIN_TEXT, body: readFileSync(path) };
    assets.set(`/${name.replaceAll(sep, '/')}`, asset);
  }
  return assets;
}

function listenerOf(assets: ReadonlyMap<string, Asset>): RequestListener {
  return ({ method, url = '/' }, response) => {
    if (method !== 'GET' && method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    const [path] = url.split('?', 1);
    const asset = assets.get(path === '/' ? '/index.html' : path);
    const { type, body } = asset ?? { type: PLAIN_TEXT, body: Buffer.from('Not found\n') };
    // The name of an asset holds a hash of its content, so only the page itself can go stale.
    const isLasting = asset !== undefined && path.startsWith('/assets/');
    response
      .writeHead(asset ? 200 : 404, {
        'Content-Type': type,
        'Content-Length': body.length,
        'Cache-Control': isLasting ? 'max-age=31536000, immutable' : 'no-cache',
        'X-Content-Type-Options': 'nosniff',
      })
      .end(body);
  };
}

/** Gives the URL once the server listens. Port 0 is any free one. */
export async function serve(folder: string, port: number): Promise<string> {
  const server = createServer(listenerOf(assetsOf(folder))).listen(port, HOST);
  await once(server, 'listening');
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
