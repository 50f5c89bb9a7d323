import createClient from 'openapi-fetch';
import type { paths } from './generated/api.ts';

export const connect = (baseUrl: string) => createClient<paths>({ baseUrl });
