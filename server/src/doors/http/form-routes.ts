import { looksLikeSchema } from '@cofill/shared/exchange/new-room.ts'
import { fromJsonSchemaSteps } from '@cofill/shared/exchange/schema/from-json-schema.ts'
import { toJsonSchemaSteps } from '@cofill/shared/exchange/schema/to-json-schema.ts'
import { fail } from '@cofill/shared/model/errors.ts'
import { valuesPatchRecord } from '@cofill/shared/model/field.ts'
import { randomInt } from '@cofill/shared/model/platform.ts'
import type { Steps } from '@cofill/shared/model/work/steps.ts'
import { dataOf } from '@cofill/shared/room/data.ts'
import { roomBodySchema } from '@cofill/shared/room/report.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import type { FastifyReply } from 'fastify'
import * as z from 'zod/mini'
import { patterns } from '../../node/patterns.ts'
import { setData } from '../actions.ts'
import { errors, ROOM, roomParams as params, type Api, type ApiParts } from './api.ts'
import { roomAfter, run, visitOf } from './entry.ts'

export const jsonSchemaSchema = z.record(z.string(), z.unknown())

function schemaOf(state: RoomState): Steps<Record<string, unknown>> {
  return toJsonSchemaSteps(state.form, state.name)
}

/** Fastify would send a string as plain text. */
function sendJson(reply: FastifyReply, value: unknown): unknown {
  reply.type('application/json; charset=utf-8')
  return typeof value === 'string' ? JSON.stringify(value) : value
}

export function formRoutes(api: Api, { services }: ApiParts): void {
  const { pacer, platform } = services
  const tags = ['Form']
  const response = { 200: roomBodySchema, ...errors }

  api.patch(
    `${ROOM}/values`,
    {
      config: { permission: 'answers.set' },
      schema: {
        tags,
        operationId: 'setValues',
        summary: 'Set the named answers, all or none; null clears one',
        returns: 'The room, with its invalid answers',
        params,
        body: valuesPatchRecord,
        response,
      },
    },
    async (request) => roomAfter(request, services, { type: 'answers.set', values: request.body }),
  )

  api.get(
    `${ROOM}/data`,
    {
      config: { permission: 'room.read', copiesForm: true },
      schema: {
        tags,
        operationId: 'readData',
        summary: 'Read the answers, nested as the schema describes them',
        returns: 'The answers that no condition hides',
        params,
        response: { 200: z.unknown(), ...errors },
      },
    },
    async (request, reply) => sendJson(reply, await pacer.run(dataOf(visitOf(request).room.state))),
  )

  api.put(
    `${ROOM}/data`,
    {
      config: { permission: 'answers.set' },
      schema: {
        tags,
        operationId: 'replaceData',
        summary: 'Set all answers, as the smallest change',
        returns: 'The data as it is now',
        params,
        body: z.unknown(),
        response: { 200: z.unknown(), ...errors },
      },
    },
    async (request, reply) => {
      const state = await setData(
        (command) => run(request, command, dataOf),
        visitOf(request).room.state,
        request.body,
        services,
      )
      return sendJson(reply, await pacer.run(dataOf(state)))
    },
  )

  api.get(
    `${ROOM}/schema`,
    {
      config: { permission: 'room.read', copiesForm: true },
      schema: {
        tags,
        operationId: 'readSchema',
        summary: 'Read the form as JSON Schema',
        returns: 'The form, as JSON Schema 2020-12',
        params,
        response: { 200: jsonSchemaSchema, ...errors },
      },
    },
    async (request) => pacer.run(schemaOf(visitOf(request).room.state)),
  )

  api.put(
    `${ROOM}/schema`,
    {
      config: { permission: 'form.replace' },
      schema: {
        tags,
        operationId: 'replaceSchema',
        summary: 'Replace the form; fields that stay keep their answers',
        returns: 'The form as it is now, with `x-cofill-warnings` if it does not enforce every rule',
        params,
        body: jsonSchemaSchema,
        response: { 200: jsonSchemaSchema, ...errors },
      },
    },
    async (request) => {
      if (
        !looksLikeSchema(request.body) &&
        looksLikeSchema(request.body.schema) &&
        !('uiSchema' in request.body)
      )
        fail(
          'invalid_input',
          'This is the export of a room, not a JSON Schema. Send what its "schema" holds.',
        )
      const { form, warnings } = await pacer.run(fromJsonSchemaSteps(request.body, patterns))
      const state = await run(
        request,
        { type: 'form.replace', form, generation: randomInt(platform) },
        schemaOf,
      )
      return {
        ...(await pacer.run(schemaOf(state))),
        ...(warnings.length > 0 && { 'x-cofill-warnings': warnings }),
      }
    },
  )

  api.post(
    `${ROOM}/submit`,
    {
      config: { permission: 'form.submit' },
      schema: {
        tags,
        operationId: 'submitForm',
        summary: 'Submit the form; 422 lists the invalid answers',
        returns: 'The submitted room',
        params,
        response,
      },
    },
    async (request) => roomAfter(request, services, { type: 'form.submit' }),
  )

  api.post(
    `${ROOM}/reopen`,
    {
      config: { permission: 'form.reopen' },
      schema: {
        tags,
        operationId: 'reopenForm',
        summary: 'Reopen a submitted form',
        returns: 'The room, with its invalid answers',
        params,
        response,
      },
    },
    async (request) => roomAfter(request, services, { type: 'form.reopen' }),
  )
}
