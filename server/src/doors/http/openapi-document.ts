import { newRoomSchema } from '@cofill/shared/exchange/new-room.ts'
import { conditionTreeSchema } from '@cofill/shared/model/condition.ts'
import { configSchema } from '@cofill/shared/model/config.ts'
import { failureSchema, problemSchema } from '@cofill/shared/model/errors.ts'
import { answerSchema, fieldSchema, valuesPatchRecord, valuesSchema } from '@cofill/shared/model/field.ts'
import { fileInfoSchema } from '@cofill/shared/model/file.ts'
import { historyPageSchema, submissionSchema } from '@cofill/shared/model/history.ts'
import { keyInfoSchema, madeRoomSchema } from '@cofill/shared/model/key.ts'
import { authorSchema } from '@cofill/shared/model/person.ts'
import { commentSchema } from '@cofill/shared/model/review.ts'
import { newTodoSchema, todoSchema } from '@cofill/shared/model/todo.ts'
import { fromJson } from '@cofill/shared/model/work/json-reader.ts'
import { roomBodySchema } from '@cofill/shared/room/report.ts'
import type { RouteOptions } from 'fastify'
import * as z from 'zod/mini'
import { VERSION } from '../../version.ts'
import { noContent } from './api.ts'
import { jsonSchemaSchema } from './form-routes.ts'

type Json = Record<string, unknown>

const NAMED: Record<string, z.core.$ZodType> = {
  Answer: answerSchema,
  Author: authorSchema,
  Comment: commentSchema,
  Condition: conditionTreeSchema,
  Config: configSchema,
  Error: failureSchema,
  Field: fieldSchema,
  File: fileInfoSchema,
  HistoryPage: historyPageSchema,
  JsonSchema: jsonSchemaSchema,
  Key: keyInfoSchema,
  MadeRoom: madeRoomSchema,
  NewRoom: newRoomSchema,
  NewTodo: newTodoSchema,
  Problem: problemSchema,
  Room: roomBodySchema,
  Submission: submissionSchema,
  Todo: todoSchema,
  Values: valuesSchema,
  ValuesPatch: valuesPatchRecord,
}

const TAGS = {
  Rooms: 'A room is one form, its answers and its todos.',
  Form: 'The fields, the answers, and submitting.',
  Todos: 'The list beside the form.',
  Review: 'Comments and approvals, which no viewer gets.',
  Files: 'Originals and attachments.',
  'History and export': 'What the room held before, and copies of it.',
  Keys: 'Each link to a room holds a key, and each key has a role.',
  MCP: 'The room as tools for an assistant.',
  Server: 'How the server is set up, and whether it is well.',
}

function header(description: string, type = 'string'): Json {
  return { description, schema: { type } }
}

const ETAG = { ETag: header('Names this version of the body, for `If-Match` and `If-None-Match`.') }
const REQUEST_HEADERS = {
  'If-Match': 'Go ahead only if this `ETag` is still that of the room, or of what the route names.',
  'If-None-Match':
    'Go ahead only if this `ETag` no longer is. A read is otherwise answered with 304, and a write with 412.',
  'X-Name': 'Whom the history credits, percent-encoded.',
}

/** Turns zod schemas into JSON Schema, and gathers the named ones that they use. */
class Schemas {
  readonly components: Json = {}
  private readonly names = z.registry<{ id: string }>()

  constructor() {
    for (const [id, schema] of Object.entries(NAMED)) this.names.add(schema, { id })
  }

  of(schema: z.core.$ZodType): z.core.JSONSchema._JSONSchema | undefined {
    const made = z.toJSONSchema(z.object({ schema }), {
      metadata: this.names,
      io: 'input',
      unrepresentable: 'any',
    })
    const moved = fromJson<typeof made>(
      JSON.stringify(made).replaceAll('"#/$defs/', '"#/components/schemas/'),
    )
    for (const [name, { id, ...definition }] of Object.entries(moved.$defs ?? {}))
      this.components[name] = definition
    return moved.properties?.schema
  }

  content(schema: unknown, others: Json = {}): Json | undefined {
    const isJson = schema instanceof z.core.$ZodType && schema !== noContent
    const types = Object.entries({ ...(isJson && { 'application/json': this.of(schema) }), ...others })
    return types.length ? Object.fromEntries(types.map(([type, one]) => [type, { schema: one }])) : undefined
  }

  parameters(schema: unknown, place: 'path' | 'query'): Json[] {
    if (!(schema instanceof z.core.$ZodObject)) return []
    return Object.entries(schema._zod.def.shape).map(([name, one]) => ({
      name,
      in: place,
      required: one._zod.optin === undefined,
      schema: this.of(one),
    }))
  }
}

function operationOf({ method, schema = {}, config }: RouteOptions, schemas: Schemas): Json {
  const { operationId, tags, summary, description, returns, consumes, produces, body } = schema
  const isOfRoom = config?.permission !== undefined
  // Neither an upload nor a message to the MCP route is held against a tag.
  const isConditional = isOfRoom && !(method === 'POST' && (consumes ?? tags?.includes('MCP')))
  const failed = (text: string, headers?: Json): Json => ({
    description: text,
    headers,
    content: schemas.content(failureSchema),
  })
  const successes = Object.entries(schema.response ?? {}).filter(([status]) => status.startsWith('2'))
  const replyHeaders = (status: string): Json => ({
    ...(isOfRoom && status !== '204' && status !== '202' && ETAG),
    ...(status === '201' && !tags?.includes('Keys') && { Location: header('The address of what was made.') }),
    ...(produces && { 'Content-Disposition': header('Makes it a download, and names the file.') }),
    ...(description?.includes('`Link`') && { Link: header('The next page.') }),
  })
  const sent = schemas.content(body, consumes)
  const headers = Object.entries(REQUEST_HEADERS).filter(([name]) =>
    name === 'X-Name' ? isOfRoom && method !== 'GET' : isConditional,
  )
  return {
    operationId,
    tags,
    summary,
    description,
    security: isOfRoom ? undefined : tags?.includes('Server') ? [] : [{}, { signIn: [] }],
    parameters: [
      ...schemas.parameters(schema.params, 'path'),
      ...schemas.parameters(schema.querystring, 'query'),
      ...headers.map(([name, text]) => ({ name, in: 'header', ...header(text) })),
    ],
    requestBody: sent && { required: body !== newRoomSchema, content: sent },
    responses: {
      ...Object.fromEntries(
        successes.map(([status, reply]) => [
          status,
          { description: returns, headers: replyHeaders(status), content: schemas.content(reply, produces) },
        ]),
      ),
      ...(isConditional &&
        method === 'GET' && { 304: { description: 'It has not changed.', headers: ETAG } }),
      ...(isConditional && {
        412: failed('`If-Match` or `If-None-Match` does not hold. Nothing was changed.'),
      }),
      '4XX': failed('The request is refused, and `name` says why. Nothing was changed.', {
        'Retry-After': header('With 429, the seconds to wait.', 'integer'),
        'WWW-Authenticate': header('With 401, where to learn how to sign in.'),
      }),
      '5XX': failed('The server or its storage has failed. A write may or may not have been saved.'),
    },
  }
}

/** OpenAPI 3.1, from the zod schemas of the routes. */
export function describeApi(routes: RouteOptions[], basePath: string): Json {
  const schemas = new Schemas()
  const paths: Record<string, Json> = {}
  for (const route of routes) {
    const path = (paths[route.url.replace(/:(\w+)/g, '{$1}')] ??= {})
    path[String(route.method).toLowerCase()] = operationOf(route, schemas)
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Cofill',
      version: VERSION,
      description: 'The open room has the id `open` and needs no key.',
    },
    servers: [{ url: basePath || '/', description: 'The server that gave this document' }],
    tags: Object.entries(TAGS).map(([name, description]) => ({ name, description })),
    security: [{ roomKey: [] }, { roomKey: [], signIn: [] }, {}],
    paths,
    components: {
      schemas: schemas.components,
      securitySchemes: {
        roomKey: { type: 'apiKey', in: 'header', name: 'X-Room-Key' },
        signIn: { type: 'http', scheme: 'bearer', description: 'Only on a server with sign-in.' },
      },
    },
  }
}
