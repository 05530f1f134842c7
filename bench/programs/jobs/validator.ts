/** Checks and cleans the fields of a form. */
import validator from 'validator';
import type { UserRecord } from '../inputs.ts';

export const run = (records: UserRecord[]): unknown =>
  records.map((record) => [
    validator.isUUID(record.id),
    validator.isEmail(record.email),
    validator.isURL(record.url),
    validator.isFQDN(record.host),
    validator.isIP(record.ip),
    validator.isIP(record.ipv6),
    validator.isISO8601(record.time),
    validator.isSlug(record.user),
    validator.isMobilePhone(record.phone, 'en-US'),
    validator.isHexColor(record.color),
    validator.escape(validator.trim(record.url)),
  ]);
