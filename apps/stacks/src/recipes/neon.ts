import { pgClient } from '@datebrand/postgres';
import { Client, Pool } from '@neondatabase/serverless';

export function openNeon(url: string) {
  const pool = new Pool({ connectionString: url });
  pool.Client = pgClient(Client);
  return pool;
}
