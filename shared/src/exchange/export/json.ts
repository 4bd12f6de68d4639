import type { RoomView } from '../../model/room.ts'
import { jsonPieces } from '../../model/work/json-writer.ts'
import { isLight, type Steps } from '../../model/work/steps.ts'
import { roomBodyOf } from '../new-room.ts'
import { toJsonSchemaSteps } from '../to-json-schema.ts'

/** A body for `POST /api/rooms` that makes an equal room. A small one is laid out for reading. */
export function* toJson(room: RoomView): Steps<Iterable<string>> {
  const schema = yield* toJsonSchemaSteps(room.form, room.name)
  const todos = room.todos.map(({ id, ...todo }) => todo)
  const body = {
    ...roomBodyOf({ ...room, todos }, schema),
    filesLeftOut: room.original && [room.original.name],
  }
  return isLight(body)
    ? [`${JSON.stringify(body, null, 2)}\n`]
    : { [Symbol.iterator]: () => jsonPieces(body) }
}
