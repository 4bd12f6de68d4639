import type { Command } from '@cofill/shared/model/command.ts'
import { fail, isPassing, type Failure } from '@cofill/shared/model/errors.ts'
import { valuesPatchSchema } from '@cofill/shared/model/field.ts'
import { parse } from '@cofill/shared/model/parse.ts'
import { todoFrom, todoIdSchema } from '@cofill/shared/model/todo.ts'
import { apply } from '@cofill/shared/room/apply.ts'
import { todoOf } from '@cofill/shared/room/decide-todos.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import { randomUuid } from '@cofill/shared/sync/ids.ts'
import type { Caller } from '../access/caller.ts'
import { requirePermission, type Visit } from '../access/gate.ts'
import { RateLimiter, RATES } from '../access/rate-limit.ts'
import type { Member, Room } from '../rooms/room.ts'
import { failureOf, type Services } from '../rooms/services.ts'
import {
  plainError,
  plainMessages,
  plainValues,
  type PlainMessage,
  type PlainReply,
  type PlainRequest,
} from './plain-events.ts'
import { parsePlain, plainTodoSchema, plainUpdateSchema } from './plain-input.ts'

export interface PlainPeer {
  send(message: PlainMessage): void
  close(forGood: boolean): void
}

const audiences = new WeakMap<Room, Set<PlainSession>>()

/** The plain clients of a room. Its news is put into their words once for all of them. */
function audienceOf(room: Room, { platform }: Services): Set<PlainSession> {
  const known = audiences.get(room)
  if (known) return known
  const audience = new Set<PlainSession>()
  audiences.set(room, audience)
  room.on('appended', ({ commit, before, senders }) => {
    if (!audience.size) return
    let state = before
    for (const action of commit.actions) {
      const after = action.events.reduce(apply, state)
      const messages = plainMessages(action.events, state, after)
      for (const session of audience) {
        if (session.caller !== senders?.get(action))
          for (const message of messages) session.peer.send(message)
      }
      state = after
    }
  })
  let told = ''
  let isDue = false
  room.on('people', () => {
    if (isDue || !audience.size) return
    isDue = true
    // Each list names everyone, so a crowd's comings and goings are gathered for longer.
    platform.after(Math.floor(room.presence.count / 10), () => {
      isDue = false
      const { ids } = room.presence
      if (told === (told = ids.join())) return
      for (const session of audience) session.peer.send(['[Socket] Client Connected', ids])
    })
  })
  return audience
}

/** To these clients, a malformed id is just one that no todo has. */
function knownId(id: unknown): string {
  return todoIdSchema.safeParse(id).data ?? fail('not_found', 'There is no such todo.')
}

/** The server's end of a Socket.IO client that has no sync engine. */
export class PlainSession implements Member {
  readonly caller: Caller
  private readonly room: Room
  private readonly limiter: RateLimiter
  private lastWrite: Promise<unknown> = Promise.resolve()

  constructor(
    readonly id: string,
    private readonly visit: Visit,
    readonly peer: PlainPeer,
    private readonly services: Services,
  ) {
    this.room = visit.room
    this.caller = visit.caller
    this.limiter = new RateLimiter(RATES.commands, services.now, services.rateLimit)
  }

  start(): void {
    audienceOf(this.room, this.services).add(this)
    this.peer.send(['[Socket] Data', plainValues(this.room.state)])
  }

  cut(reason?: Failure): void {
    this.end()
    this.peer.close(reason !== undefined && !isPassing(reason))
  }

  end(): void {
    audiences.get(this.room)?.delete(this)
    this.room.leave(this)
  }

  async receive(request: PlainRequest, payload: unknown): Promise<PlainReply> {
    try {
      this.limiter.require()
      return { data: await this.answer(request, payload) }
    } catch (error) {
      return plainError(failureOf(this.services, error))
    }
  }

  private async answer(request: PlainRequest, payload: unknown): Promise<unknown> {
    switch (request) {
      case 'todo:list':
        return (await this.read()).todos
      case 'todo:read':
        return todoOf(await this.read(), knownId(payload))
      case 'todo:create': {
        const todo = todoFrom(randomUuid(this.services.platform), parsePlain(plainTodoSchema, payload))
        await this.write({ type: 'todos.add', todos: [todo] })
        return todo.id
      }
      case 'todo:update': {
        const { id, ...patch } = parsePlain(plainUpdateSchema, payload)
        requirePermission(this.visit, 'todo.update')
        return todoOf(await this.write({ type: 'todo.update', id: knownId(id), patch }), id)
      }
      case 'todo:delete':
        requirePermission(this.visit, 'todo.remove')
        await this.write({ type: 'todo.remove', id: knownId(payload) })
        return payload
      case '[Form] Patch Value':
        return plainValues(
          await this.write({ type: 'answers.set', values: parse(valuesPatchSchema, payload) }),
        )
    }
  }

  private write(command: Command): Promise<RoomState> {
    const written = this.room.run(this.caller, command)
    this.lastWrite = written.catch(() => undefined)
    return written
  }

  /** A client reads its own writes, also those whose acknowledgement it did not wait for. */
  private async read(): Promise<RoomState> {
    await this.lastWrite
    await this.room.ledger.refresh()
    return this.room.admits(this.caller.keyId) ? this.room.state : fail('key_revoked', 'The key was revoked.')
  }
}
