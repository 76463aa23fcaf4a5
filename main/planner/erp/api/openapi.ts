import { z } from 'zod'
import { productName, version } from '../../../../package.json'
import { errorSchema } from './answers'
import { hasBody, type Operation } from './operation'
import { API_ROOT, operations } from './operations'
import { id } from './requests'

const REFUSALS = {
  400: 'A field is missing or wrong.',
  401: 'The token is missing or wrong.',
  409: 'The desk refuses this as things stand.',
  503: 'The workspace is not open, or cannot be written. Try again later.',
}

/** The schema as a client sees it: a field with a default is optional, and an answer may gain fields. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, { io: 'input' })
  return described
}

const json = (schema: object): object => ({ content: { 'application/json': { schema } } })
const refusal = (description: string): object => ({
  description,
  ...json({ $ref: '#/components/schemas/Error' }),
})

function describe(operationId: string, operation: Operation): object {
  const { path, summary, input, answer, isCreated } = operation
  const [request, answered, namesOrder] = [jsonSchema(input), json(jsonSchema(answer)), path.includes('{id}')]
  const query = hasBody(operation) ? [] : Object.entries(request.properties ?? {})
  return {
    operationId,
    summary,
    parameters: [
      ...(namesOrder ? [{ name: 'id', in: 'path', required: true, schema: jsonSchema(id) }] : []),
      ...query.map(([name, schema]) => ({ name, in: 'query', schema })),
    ],
    ...(hasBody(operation) && {
      requestBody: { required: request.required !== undefined, ...json(request) },
    }),
    responses: {
      200: { description: 'Done.', ...answered },
      ...(isCreated && { 201: { description: 'Added.', ...answered } }),
      ...(namesOrder && { 404: refusal('The desk has no such order.') }),
      ...Object.fromEntries(Object.entries(REFUSALS).map(([status, meaning]) => [status, refusal(meaning)])),
    },
  }
}

/** `origin` is the address at which it was asked for. */
export function openApiDocument(origin: string): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const [name, operation] of Object.entries(operations))
    (paths[API_ROOT + operation.path] ??= {})[operation.method.toLowerCase()] = describe(name, operation)
  return {
    openapi: '3.1.0',
    info: { title: `${productName} API`, version },
    servers: [{ url: origin }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: { Error: jsonSchema(errorSchema) },
    },
  }
}
