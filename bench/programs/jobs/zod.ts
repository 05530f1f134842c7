/** Parses records with a schema of string formats. */
import { z } from 'zod';
import type { UserRecord } from '../inputs.ts';

const schema = z.object({
  id: z.uuid(),
  email: z.email(),
  url: z.httpUrl(),
  host: z.hostname(),
  ip: z.ipv4(),
  ipv6: z.ipv6(),
  time: z.iso.datetime(),
  user: z.string().regex(/^[a-z][a-z0-9_]{2,15}$/),
  phone: z.e164(),
  color: z.string().regex(/^#(?:[0-9a-f]{3}){1,2}$/),
});

export const run = (records: UserRecord[]): unknown =>
  records.map((record) => schema.safeParse(record).error?.issues.map((issue) => issue.path));
