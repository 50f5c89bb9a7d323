import { postgresTypes, withArrayTypes } from '@datebrand/postgres';
import postgres from 'postgres';

export const openSql = (url: string) => withArrayTypes(postgres(url, { types: postgresTypes() }));
