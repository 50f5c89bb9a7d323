import { add } from '@datebrand/core/calendar';
import * as zd from '@datebrand/zod';
import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import * as provider from 'fastify-type-provider-zod';
import * as z from 'zod';

export const app = Fastify().withTypeProvider<provider.ZodTypeProvider>();
app.setValidatorCompiler(provider.validatorCompiler);
app.setSerializerCompiler(provider.serializerCompiler);
await app.register(swagger, { openapi: {}, transform: provider.jsonSchemaTransform });

const body = z.object({ sent: zd.localDate() });
const response = { 200: z.object({ due: zd.localDate(), paid: zd.instant().nullable() }) };

app.post('/invoices', { schema: { body, response } }, ({ body }) => ({
  due: add(body.sent, { days: 30 }),
  paid: null,
}));
