import openapiTS, { astToString, type OpenAPI3, tsNullable } from 'openapi-typescript';
import ts from 'typescript';

const BRANDS = new Map([
  ['date', 'LocalDateString'],
  ['date-time', 'OffsetDateTimeString'],
]);

export async function typesOf(document: OpenAPI3) {
  const types = await openapiTS(document, {
    inject: "import type * as dates from '@datebrand/core';",
    transform({ format = '', type, nullable }) {
      const brand = BRANDS.get(format);
      if (!brand) return undefined;
      const node = ts.factory.createTypeReferenceNode(`dates.${brand}`);
      return nullable || type?.includes('null') ? tsNullable([node]) : node;
    },
  });
  return astToString(types);
}
