import { DateStringError } from '@datebrand/core';
import { checkNoExtra } from '@datebrand/core/integration';
import type { PostgresOptions } from '../options.ts';
import { postgresTypes } from '../types.ts';
import { needsItsType, writeParameter } from './pg-parameters.ts';
import { describedQuery, type QueryClass } from './pg-query.ts';

/** What is used of pg's `Client`. */
interface ClientClass {
  new (
    config?: unknown,
  ): {
    readonly connection?: unknown;
    readonly pipeline?: boolean;
    setTypeParser(oid: number, parse: (text: string) => unknown): void;
    query(...parameters: unknown[]): unknown;
  };
  readonly Query: QueryClass;
}

interface QueryConfig {
  readonly values?: unknown;
  readonly submit?: unknown;
  readonly query_timeout?: number;
}

/**
 * Extends pg's `Client` to read and write the strings. Give the result to a pool, as in
 * `new Pool({ Client: pgClient(Client) })`, or construct it. Other clients are left as they are.
 *
 * @example
 * ```ts
 * import { Client, Pool } from 'pg';
 *
 * const pool = new Pool({ Client: pgClient(Client) });
 * ```
 */
export function pgClient<Client extends new () => { query: unknown }>(
  Client: Client,
  options?: PostgresOptions,
): Client;
export function pgClient(Client: unknown, options?: PostgresOptions, ...extra: unknown[]): unknown {
  checkNoExtra('pgClient', extra);
  if (!isClientClass(Client)) {
    throw new DateStringError('unsupported-input', "pgClient takes pg's Client class");
  }
  const types = new Map(Object.values(postgresTypes(options)).map((type) => [type.to, type]));
  const DescribedQuery = describedQuery(Client.Query, (value, oid = 0) => {
    const type = types.get(oid);
    return type && needsItsType(value) ? writeParameter(type, value) : value;
  });

  return class extends Client {
    constructor(config?: unknown) {
      super(config);
      for (const [oid, { parse }] of types) this.setTypeParser(oid, parse);
    }

    override query(config: QueryConfig | undefined, ...rest: unknown[]): unknown {
      const values = Array.isArray(rest[0]) ? rest[0] : config?.values;
      // A cursor, a pipeline and pg-native each leave no room to ask the server first.
      const canAsk = !config?.submit && !this.pipeline && this.connection;
      if (!canAsk || !Array.isArray(values) || !needsItsType(values)) {
        return super.query(config, ...rest);
      }
      const query = new DescribedQuery(config, ...rest);
      query.query_timeout = config?.query_timeout;
      if (query.callback) return void super.query(query);
      return new Promise((resolve, reject) => {
        query.callback = (error, result) => (error ? reject(error) : resolve(result));
        super.query(query);
      }).catch((error: object) => {
        // As pg does: the stack then leads to the caller, and not to the socket.
        (Error as { captureStackTrace?(error: object): void }).captureStackTrace?.(error);
        throw error;
      });
    }
  };
}

const isClientClass = (value: unknown): value is ClientClass =>
  typeof value === 'function' && 'Query' in value;
