/** Validates records against a JSON Schema with formats and patterns. */
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import type { UserRecord } from '../inputs.ts';

const ajv = new Ajv({ allErrors: true });
(formats as unknown as typeof formats.default)(ajv);
const format = (name: string): object => ({ type: 'string', format: name });
const pattern = (source: string): object => ({ type: 'string', pattern: source });
const validate = ajv.compile({
  type: 'object',
  properties: {
    id: format('uuid'),
    email: format('email'),
    url: format('uri'),
    host: format('hostname'),
    ip: format('ipv4'),
    ipv6: format('ipv6'),
    time: format('date-time'),
    user: pattern('^[a-z][a-z0-9_]{2,15}$'),
    phone: pattern('^\\+\\d{7,15}$'),
    color: pattern('^#(?:[0-9a-f]{3}){1,2}$'),
  },
});

export const run = (records: UserRecord[]): unknown =>
  records.map((record) => validate(record) || validate.errors!.map((error) => error.instancePath));
