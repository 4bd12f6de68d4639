import {
  excerptOf,
  excerptSchema,
  fewProblems,
  fieldText,
  fieldTextSchema,
} from '@cofill/shared/exchange/excerpt.ts'
import { roleSchema } from '@cofill/shared/model/access.ts'
import type { Command } from '@cofill/shared/model/command.ts'
import { fieldIdSchema, valuesPatchRecord } from '@cofill/shared/model/field.ts'
import { LIMITS } from '@cofill/shared/model/limits.ts'
import { textSchema } from '@cofill/shared/model/strings.ts'
import { newTodoSchema, todoIdSchema, todoPatchSchema, todoSchema } from '@cofill/shared/model/todo.ts'
import { answerProblems } from '@cofill/shared/room/answer-problems.ts'
import { roomBodySchema } from '@cofill/shared/room/report.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import * as z from 'zod/mini'
import { addTodo, changeTodo, runnerOf } from '../actions.ts'
import { tool, type Tool, type ToolContext } from './tool.ts'

/** After a write, what still blocks submitting. The whole room would fill a model's context. */
const progressSchema = z.pick(roomBodySchema, { seq: true, submitted: true, errors: true, moreErrors: true })
const todoRef = z.strictObject({ id: todoIdSchema })
const from = z.optional(z.int().check(z.gte(0)))

const READS = { readOnlyHint: true, openWorldHint: false }
const ADDS = { destructiveHint: false, openWorldHint: false }
const REPLACES = { destructiveHint: true, idempotentHint: true, openWorldHint: false }

async function progressAfter(
  command: Command,
  { room, caller, services }: ToolContext,
): Promise<z.infer<typeof progressSchema>> {
  const state = await room.commands.run(caller, command)
  const errors = await services.pacer.run(answerProblems(state, patterns))
  return { seq: state.seq, submitted: state.submitted, ...fewProblems({ errors }) }
}

export const TOOLS: Record<string, Tool> = {
  read_room: tool({
    description:
      "Read the form's fields, the answers by field id, the todos, and your role. `errors` lists the answers that are missing or break a rule. A large room comes in pieces: pass a reply's `next` as `from`. The fields in `shortened` are cut short, and read_field gives them whole.",
    input: z.object({ from }),
    output: z.extend(excerptSchema, { role: roleSchema }),
    annotations: READS,
    run: async (input, { room, caller, services }) => ({
      ...(await services.pacer.run(excerptOf(room.state, patterns, input.from))),
      role: caller.role,
    }),
  }),

  read_field: tool({
    description:
      "Read one field's whole answer and definition, as JSON text. A long one comes in pieces: pass a reply's `next` as `from`.",
    input: z.strictObject({ field: fieldIdSchema, from }),
    output: fieldTextSchema,
    annotations: READS,
    run: async (input, { room }) => fieldText(room.state, input.field, input.from),
  }),

  set_answers: tool({
    description:
      "Set answers by field id, all or none; null clears one. Give numbers and checkboxes as JSON numbers and booleans, a date as YYYY-MM-DD, a choice as its option's value, and a multiple choice as a list. This replaces a whole text: to add to one, use append_text.",
    input: z.strictObject({ values: valuesPatchRecord }),
    output: progressSchema,
    annotations: REPLACES,
    run: ({ values }, context) => progressAfter({ type: 'answers.set', values }, context),
  }),

  append_text: tool({
    description:
      'Add text to the end of a text answer, keeping what people have typed. Start it with a space or a line break where one is needed.',
    input: z.strictObject({ field: fieldIdSchema, text: textSchema('An answer', LIMITS.answerLength) }),
    output: progressSchema,
    annotations: ADDS,
    run: (input, context) => progressAfter({ type: 'text.append', ...input }, context),
  }),

  add_todo: tool({
    description: 'Add a todo. `due` is YYYY-MM-DD, and `field` is the id of the field that it is about.',
    input: newTodoSchema,
    output: todoSchema,
    annotations: ADDS,
    run: (input, context) => addTodo(runnerOf(context), input, context.services),
  }),

  update_todo: tool({
    description: 'Change the named properties of a todo. null removes `assignee`, `due` or `field`.',
    input: z.extend(todoRef, todoPatchSchema.shape),
    output: todoSchema,
    annotations: REPLACES,
    run: ({ id, ...patch }, context) => changeTodo(runnerOf(context), id, patch),
  }),

  delete_todo: tool({
    description: 'Delete a todo.',
    input: todoRef,
    output: todoRef,
    annotations: REPLACES,
    run: ({ id }, { room, caller }) =>
      room.commands.run(caller, { type: 'todo.remove', id }).then(() => ({ id })),
  }),

  submit_form: tool({
    description:
      'Submit the form, which locks its answers for everyone. It needs an owner link and valid answers. Do it only when the user asks.',
    input: z.object({}),
    output: progressSchema,
    annotations: REPLACES,
    run: (_input, context) => progressAfter({ type: 'form.submit' }, context),
  }),
}
