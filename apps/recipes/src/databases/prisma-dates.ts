import { isPlainObject } from '@datebrand/core/guards';
import { toInstantString, toLocalDateString, toLocalTimeString } from '@datebrand/date';
import { Prisma } from './generated/client.ts';

const UTC = { timeZone: 'UTC' };
const date = {
  read: (value: Date) => toLocalDateString(value, UTC),
  write: (text: string) => `${text}T00:00:00Z`,
};
const time = {
  read: (value: Date) => toLocalTimeString(value, UTC),
  write: (text: string) => `1970-01-01T${toLocalTimeString(text)}Z`,
};
const instant = { read: (value: Date) => toInstantString(value), write: (text: string) => text };

// Your fields' names, in whichever models have them.
const FIELDS = { day: date, opens: time, sentAt: instant };
type Name = keyof typeof FIELDS;

const isName = (key: string): key is Name => Object.hasOwn(FIELDS, key);
const models = Object.values(Prisma.ModelName);
const fieldsOf = (model: Prisma.ModelName) => Object.keys(Prisma[`${model}ScalarFieldEnum`]);
const scalars = new Set(models.flatMap(fieldsOf));

const mapValues = <T extends object>(object: T, map: (item: unknown, key: string) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([key, item]) => [key, map(item, key)])) as T;

function write(value: unknown, name?: Name): unknown {
  if (name && typeof value === 'string' && /^\d/.test(value)) return FIELDS[name].write(value);
  if (Array.isArray(value)) return value.map((item) => write(item, name));
  if (!isPlainObject(value)) return value;
  return mapValues(value, (item, key) => {
    if (isName(key)) return write(item, key);
    // Under `createMany` or beside `where`, `data` holds rows, even if a column has that name.
    if (key === 'createMany' && item) return mapValues(item, (arg) => write(arg));
    const holdsRows = key === 'data' && 'where' in value && !scalars.has('where');
    return scalars.has(key) && !holdsRows ? item : write(item, name);
  });
}

type Row<Model extends Prisma.ModelName> = Prisma.TypeMap['model'][Model]['payload']['scalars'];
type Result = {
  [Model in Prisma.ModelName as Uncapitalize<Model>]: {
    [Key in Name & keyof Row<Model>]: {
      needs: Record<Key, true>;
      compute(): ReturnType<(typeof FIELDS)[Key]['read']> | (Row<Model>[Key] & null);
    };
  };
};

const computed = (name: Name) => [
  name,
  {
    needs: { [name]: true },
    compute: (row: Record<Name, Date | null>) => row[name] && FIELDS[name].read(row[name]),
  },
];
const result = Object.fromEntries(
  models.map((model) => [
    model.replace(/./, (first) => first.toLowerCase()),
    Object.fromEntries(fieldsOf(model).filter(isName).map(computed)),
  ]),
) as Result;

export const dateStrings = Prisma.defineExtension({
  result,
  query: {
    $allModels: {
      $allOperations: ({ args, query }) => query(mapValues(args, (arg) => write(arg))),
    },
  },
});
