import type { Command } from '../model/command.ts'
import { failure, type Failure } from '../model/errors.ts'
import type { RoomEvent } from '../model/event.ts'
import { withoutOwnProperties, type Field } from '../model/field.ts'
import type { Frame } from '../model/frame.ts'
import { kindOf } from '../model/kinds.ts'
import type { ServerMessage } from '../model/protocol.ts'
import type { Snapshot } from '../model/room.ts'
import { isSame } from '../room/decision.ts'
import { RoomState } from '../room/state.ts'

// Release 0.1.0 knows a flat form of eleven kinds. It skips other events and throws on other kinds,
// so it is served a projection, in which each event of the log is exactly one that it knows.

/** A group is the heading above its boxes, and a note a heading with nothing below it. */
function oldField(field: Field): Field {
  return { ...withoutOwnProperties(field), kind: kindOf(field).inProtocol1 ?? field.kind }
}

function oldEvent(event: RoomEvent): RoomEvent {
  switch (event.type) {
    case 'field.added':
    case 'field.updated':
      return { ...event, field: oldField(event.field) }
    case 'text.changed':
    case 'answer.set':
    case 'option.picked':
    case 'todos.added':
    case 'todos.updated':
    case 'todo.moved':
    case 'todos.removed':
    case 'field.moved':
    case 'field.removed':
    case 'form.submitted':
    case 'form.reopened':
    case 'room.renamed':
      return event
  }
}

function oldFrame<Type extends Frame>(frame: Type): Type {
  const { log } = frame
  if (!log) return frame
  const actions = log.actions.map((action) =>
    Array.isArray(action) ? action : { ...action, events: action.events.map(oldEvent) },
  )
  return { ...frame, log: { ...log, actions } }
}

function oldSnapshot({ original, form, ...snapshot }: Snapshot): Snapshot {
  return { ...snapshot, form: form.map(oldField) }
}

const frames = new WeakMap<ServerMessage, ServerMessage>()

/** A message for a client of protocol 1. All readers of one frame get the same object, so it is encoded once. */
export function toProtocol1(message: ServerMessage): ServerMessage {
  switch (message.type) {
    case 'welcome':
      return {
        ...message,
        snapshot: message.snapshot && oldSnapshot(message.snapshot),
        frame: oldFrame(message.frame),
      }
    case 'backlog':
      return { ...message, frame: oldFrame(message.frame) }
    case 'frame': {
      const frame = frames.get(message) ?? oldFrame(message)
      frames.set(message, frame)
      return frame
    }
    default:
      return message
  }
}

const CANNOT_SEE = failure(
  'conflict',
  'This would destroy parts of the form that this version of Cofill cannot see. Reload the page, or upgrade the client.',
)

/** The refusal of a protocol 1 command that would do more than its sender can know. */
export function protocol1Refusal(state: RoomState, command: Command): Failure | undefined {
  if (command.type === 'form.replace') {
    return state.form.every((field) => isSame(field, oldField(field))) ? undefined : CANNOT_SEE
  }
  if (command.type !== 'field.remove' && !(command.type === 'field.update' && command.patch.kind))
    return undefined
  const field = state.slots.get(command.id)?.field
  return field && field.kind !== oldField(field).kind ? CANNOT_SEE : undefined
}
