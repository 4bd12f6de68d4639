import { roleSchema } from '@cofill/shared/model/access.ts'
import type { Command } from '@cofill/shared/model/command.ts'
import { fieldIdSchema, valuesPatchRecord } from '@cofill/shared/model/field.ts'
import { LIMITS } from '@cofill/shared/model/limits.ts'
import { textSchema } from '@cofill/shared/model/strings.ts'
import {
  newTodoSchema,
  todoFrom,
  todoIdSchema,
  todoPatchSchema,
  todoSchema,
} from '@cofill/shared/model/todo.ts'
import { todoOf } from '@cofill/shared/room/decide-todos.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import { randomUuid } from '@cofill/shared/sync/ids.ts'
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import * as z from 'zod/mini'
import type { Visit } from '../access/gate.ts'
import { roomBody, roomBodySchema } from '../http/room-body.ts'
import { answerErrors } from '../rooms/answer-errors.ts'
import { failureOf, type Services } from '../rooms/services.ts'
import { toolError } from './tool-error.ts'

/** After a write, what still blocks submitting. The whole room would fill a model's context. */
const progressSchema = z.pick(roomBodySchema, { seq: true, submitted: true, errors: true })
const todoRef = z.strictObject({ id: todoIdSchema })

const ADDS = { destructiveHint: false, openWorldHint: false }
const REPLACES = { destructiveHint: true, idempotentHint: true, openWorldHint: false }

function progressOf(state: RoomState): z.infer<typeof progressSchema> {
  return { seq: state.seq, submitted: state.submitted, errors: answerErrors(state) }
}

export function addTools(server: McpServer, { room, caller }: Visit, services: Services): void {
  function result(output: Record<string, unknown>): CallToolResult {
    return { content: [{ type: 'text', text: JSON.stringify(output) }], structuredContent: output }
  }

  function run(
    command: Command,
    output: (state: RoomState) => Record<string, unknown>,
  ): Promise<CallToolResult> {
    return room
      .run(caller, command)
      .then((state) => result(output(state)))
      .catch((error: unknown) => toolError(failureOf(services, error)))
  }

  server.registerTool(
    'read_room',
    {
      description:
        "Read the form's fields, the answers by field id, the todos, and your role. `errors` lists the answers that are missing or break a rule.",
      outputSchema: z.extend(roomBodySchema, { role: roleSchema }),
      annotations: { readOnlyHint: true, openWorldHint: false },
    },
    () => result({ ...roomBody(room.state), role: caller.role }),
  )

  server.registerTool(
    'set_answers',
    {
      description:
        "Set answers by field id, all or none; null clears one. Give numbers and checkboxes as JSON numbers and booleans, a date as YYYY-MM-DD, a choice as its option's value, and a multiple choice as a list. This replaces a whole text: to add to one, use append_text.",
      inputSchema: z.strictObject({ values: valuesPatchRecord }),
      outputSchema: progressSchema,
      annotations: REPLACES,
    },
    ({ values }) => run({ type: 'answers.set', values }, progressOf),
  )

  server.registerTool(
    'append_text',
    {
      description:
        'Add text to the end of a text answer, keeping what people have typed. Start it with a space or a line break where one is needed.',
      inputSchema: z.strictObject({
        field: fieldIdSchema,
        text: textSchema('An answer', LIMITS.answerLength),
      }),
      outputSchema: progressSchema,
      annotations: ADDS,
    },
    ({ field, text }) => run({ type: 'text.append', field, text }, progressOf),
  )

  server.registerTool(
    'add_todo',
    {
      description: 'Add a todo. `due` is YYYY-MM-DD, and `field` is the id of the field that it is about.',
      inputSchema: newTodoSchema,
      outputSchema: todoSchema,
      annotations: ADDS,
    },
    (input) => {
      const todo = todoFrom(randomUuid(services.platform), input)
      return run({ type: 'todos.add', todos: [todo] }, (state) => todoOf(state, todo.id))
    },
  )

  server.registerTool(
    'update_todo',
    {
      description: 'Change the named properties of a todo. null removes `assignee`, `due` or `field`.',
      inputSchema: z.extend(todoRef, todoPatchSchema.shape),
      outputSchema: todoSchema,
      annotations: REPLACES,
    },
    ({ id, ...patch }) => run({ type: 'todo.update', id, patch }, (state) => todoOf(state, id)),
  )

  server.registerTool(
    'delete_todo',
    { description: 'Delete a todo.', inputSchema: todoRef, outputSchema: todoRef, annotations: REPLACES },
    ({ id }) => run({ type: 'todo.remove', id }, () => ({ id })),
  )

  server.registerTool(
    'submit_form',
    {
      description:
        'Submit the form, which locks its answers for everyone. It needs an owner link and valid answers. Do it only when the user asks.',
      outputSchema: progressSchema,
      annotations: REPLACES,
    },
    () => run({ type: 'form.submit' }, progressOf),
  )
}
