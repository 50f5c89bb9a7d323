import { type InstantString, toInstantString } from '@datebrand/core';
import { format } from '@datebrand/core/text';
import { createPool } from 'mysql2';

const UTC = { timeZone: 'UTC' };

export const toDatetime = (value: InstantString) => format(value, 'YYYY-MM-DD HH:mm:ss.SSS', UTC);

export function connect(uri: string) {
  const pool = createPool({
    uri,
    dateStrings: true,
    typeCast(field, next) {
      const value = next();
      const isMoment = field.type === 'DATETIME' || field.type === 'TIMESTAMP';
      return isMoment && typeof value === 'string' ? toInstantString(value, UTC) : value;
    },
  });
  pool.on('connection', (connection) => connection.query("SET time_zone = '+00:00'"));
  return pool.promise();
}
