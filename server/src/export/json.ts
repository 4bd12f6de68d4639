import { toJsonSchema } from '@cofill/shared/exchange/to-json-schema.ts'
import { answerIn } from '@cofill/shared/model/field.ts'
import type { RoomView } from '@cofill/shared/model/room.ts'

/** A body for `POST /api/rooms` that makes an equal room. */
export function toJson({ name, form, values, todos }: RoomView): string {
  const answers = form.flatMap((field) => {
    const answer = answerIn(values, field.id)
    // Without the null, the new room would fill in a default that someone had cleared.
    return answer === undefined && field.default === undefined ? [] : [[field.id, answer ?? null] as const]
  })
  const body = {
    name,
    schema: toJsonSchema(form, name),
    values: Object.fromEntries(answers),
    todos: todos.map(({ id, ...todo }) => todo),
  }
  return `${JSON.stringify(body, null, 2)}\n`
}
