import { readFileSync } from 'node:fs';

/** Saved formats are kept as hexadecimal text, so that the repository holds no binary. */
export const readHex = (url) => Buffer.from(readFileSync(url, 'utf8').replace(/\s/g, ''), 'hex');
