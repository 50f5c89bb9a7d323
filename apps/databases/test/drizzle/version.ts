// What differs between Drizzle 0.x and 1. The check of other versions replaces this file.

import * as kit from 'drizzle-kit/api';
import { relations } from 'drizzle-orm';

/** What Drizzle itself can do on MariaDB. */
export const ON_MARIADB = { hasRelationalQueries: true, seesFractionInDefault: true };

const GENERATORS = {
  pg: [kit.generateDrizzleJson, kit.generateMigration],
  mysql: [kit.generateMySQLDrizzleJson, kit.generateMySQLMigration],
  sqlite: [kit.generateSQLiteDrizzleJson, kit.generateSQLiteMigration],
};

/** The statements that `drizzle-kit generate` writes for a new schema. */
export async function migration(dialect, schema) {
  const [snapshot, generate] = GENERATORS[dialect];
  return generate(await snapshot({}), await snapshot(schema));
}

/** The statements that `drizzle-kit push` would run. */
export async function pending(dialect, schema, db, database) {
  const push = dialect === 'pg' ? kit.pushSchema : kit.pushMySQLSchema;
  return (await push(schema, db, dialect === 'pg' ? undefined : database)).statementsToExecute;
}

/** The options of `drizzle` that give an owner its items. */
export function related({ owners, items }) {
  const ownersRelations = relations(owners, ({ many }) => ({ items: many(items) }));
  const itemsRelations = relations(items, ({ one }) => ({
    theOwner: one(owners, { fields: [items.owner], references: [owners.id] }),
  }));
  return { schema: { owners, items, ownersRelations, itemsRelations } };
}
