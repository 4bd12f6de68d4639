import * as z from 'zod/mini'
import type { Problem } from '../model/errors.ts'
import { answerIn, valuesPatchRecord } from '../model/field.ts'
import { fileNameSchema } from '../model/file.ts'
import { LIMITS } from '../model/limits.ts'
import type { RoomView } from '../model/room.ts'
import { roomNameSchema } from '../model/strings.ts'
import { newTodoSchema, todoCount, type NewTodo } from '../model/todo.ts'
import { TEMPLATE_IDS } from './templates/info.ts'
import { toJsonSchema } from './to-json-schema.ts'

/** The body of `POST /api/rooms`. A JSON export is one. */
export const newRoomSchema = z.strictObject({
  name: z.optional(roomNameSchema),
  template: z.optional(z.enum(TEMPLATE_IDS)),
  /** The form, as JSON Schema. */
  schema: z.optional(z.unknown()),
  values: z.optional(valuesPatchRecord),
  todos: z.optional(z.array(newTodoSchema).check(todoCount)),
  /** The names of the files that an export does not hold. */
  filesLeftOut: z.optional(z.array(fileNameSchema).check(z.maxLength(LIMITS.files))),
})
export type NewRoom = z.infer<typeof newRoomSchema>

export function looksLikeSchema(json: unknown): boolean {
  return (
    typeof json === 'object' && json !== null && ['$schema', 'properties', '$ref'].some((key) => key in json)
  )
}

/** The body that makes a room with exactly these answers. */
export function roomBodyOf(
  { name, form, values, todos }: Pick<RoomView, 'name' | 'form' | 'values'> & { todos: NewTodo[] },
  schema = toJsonSchema(form, name),
): NewRoom {
  const answers = form.flatMap((field) => {
    const answer = answerIn(values, field.id)
    // Without the null, the new room would fill in a default that someone had cleared.
    return answer === undefined && field.default === undefined ? [] : [[field.id, answer ?? null] as const]
  })
  return { name, schema, values: Object.fromEntries(answers), todos }
}

export function leftOutWarnings(filesLeftOut: readonly string[] = []): Problem[] {
  return filesLeftOut.map((file, index) => ({
    path: ['filesLeftOut', index],
    message: `A JSON export holds no files, so the room lacks ${JSON.stringify(file)}.`,
  }))
}
