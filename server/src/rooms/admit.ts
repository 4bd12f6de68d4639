import { denial } from '@cofill/shared/model/access.ts'
import { commandSchema } from '@cofill/shared/model/command.ts'
import { inputFailure } from '@cofill/shared/model/parse.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import type { Caller } from '../access/caller.ts'
import type { Admitted } from './batch.ts'
import type { Services } from './services.ts'

/** The checks that a command passes at every door, before it queues for the room. */
export class Admission {
  private readonly turns = new WeakMap<Caller, Promise<unknown>>()

  constructor(
    private readonly room: { readonly id: string; readonly state: RoomState },
    private readonly screen: Services['screen'],
  ) {}

  /** One caller's commands come out in the order in which they went in. A slow screen holds up nobody else. */
  admit(caller: Caller, inputs: unknown[]): Admitted[] | Promise<Admitted[]> {
    const { room, screen } = this
    const checked = inputs.map((input) => {
      const { data, error } = commandSchema.safeParse(input)
      return data ? (denial(room.id, caller.role, data.type) ?? data) : inputFailure(error.issues)
    })
    if (!screen) return checked
    const screened = Promise.all(
      checked.map(async (command) =>
        'status' in command ? command : ((await screen(room.state, caller, command)) ?? command),
      ),
    )
    const turn = Promise.resolve(this.turns.get(caller)).then(() => screened)
    this.turns.set(caller, turn)
    return turn
  }
}
