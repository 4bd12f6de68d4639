import type { RoomView } from '../../model/room.ts'
import { roomBodyOf } from '../new-room.ts'

/** A body for `POST /api/rooms` that makes an equal room. */
export function toJson(room: RoomView): string {
  const body = roomBodyOf({ ...room, todos: room.todos.map(({ id, ...todo }) => todo) })
  return `${JSON.stringify({ ...body, filesLeftOut: room.original && [room.original.name] }, null, 2)}\n`
}
