import { pgClient } from '@datebrand/postgres';
import { Client } from 'pg';
import { DataSource, type DataSourceOptions } from 'typeorm';

export async function openTypeorm(url: string, entities: DataSourceOptions['entities'] = []) {
  const extra = { Client: pgClient(Client) };
  const source = await new DataSource({ type: 'postgres', url, entities, extra }).initialize();
  for (const entity of source.entityMetadatas) {
    entity.synchronize = false;
    for (const column of entity.columns) {
      if (/^(date$|time)/.test(`${column.type}`)) column.type = 'text';
    }
  }
  return source;
}
