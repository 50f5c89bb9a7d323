import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from './generated/client.ts';
import { dateStrings } from './prisma-dates.ts';

export function connect(connectionString: string) {
  const adapter = new PrismaPg({ connectionString, options: '-c TimeZone=UTC' });
  return new PrismaClient({ adapter }).$extends(dateStrings);
}
