import { pgClient } from '@datebrand/postgres';
import { Client } from 'pg';
import { type ColumnType, DataSource, type DataSourceOptions } from 'typeorm';

/** TypeORM leaves the values of a text column alone. */
const asText = <Column extends { type: ColumnType }>(column: Column): Column =>
  /^(date$|time)/.test(`${column.type}`)
    ? Object.create(column, { type: { value: 'text' } })
    : column;

export function openTypeorm(url: string, entities: DataSourceOptions['entities'] = []) {
  const extra = { Client: pgClient(Client) };
  const source = new DataSource({ type: 'postgres', url, entities, extra });
  for (const method of ['preparePersistentValue', 'prepareHydratedValue'] as const) {
    const prepare = source.driver[method].bind(source.driver);
    source.driver[method] = (value, column) => prepare(value, asText(column));
  }
  return source;
}
