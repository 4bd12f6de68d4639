import { denial } from '@cofill/shared/model/access.ts'
import { COMMAND_TYPES, commandSchema, textEditSchema } from '@cofill/shared/model/command.ts'
import { inputFailure } from '@cofill/shared/model/parse.ts'
import { checkSteps } from '@cofill/shared/model/work/parse-steps.ts'
import { weightOf, type Steps } from '@cofill/shared/model/work/steps.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import * as z from 'zod/mini'
import type { Admitted } from './batch.ts'
import type { Caller } from './caller.ts'
import type { Services } from './services.ts'

const typeSchema = z.object({ type: z.enum(COMMAND_TYPES) })
const typingSchema = z.compile(z.array(textEditSchema))
/** About ten keystrokes. */
const TYPING_WEIGHT = 1_000

function* parsed(input: unknown): Steps<Admitted> {
  const checked = yield* checkSteps(commandSchema, input)
  return checked.issues ? inputFailure(checked.issues) : checked.data
}

/** The checks that a command passes at every door, before it queues for the room. */
export class Admission {
  private readonly turns = new Map<Caller, Promise<unknown>>()

  constructor(
    private readonly room: { readonly id: string; readonly state: RoomState },
    private readonly services: Pick<Services, 'screen' | 'pacer'>,
  ) {}

  /** One caller's commands come out in the order in which they went in. A slow check holds up nobody else. */
  admit(caller: Caller, inputs: unknown[]): Admitted[] | Promise<Admitted[]> {
    return this.asTyping(caller, inputs) ?? this.inTurn(caller, inputs)
  }

  /** Nearly all that arrives is a little typing, with nothing to wait for and nothing to refuse. */
  private asTyping(caller: Caller, inputs: unknown[]): Admitted[] | undefined {
    if (this.services.screen || this.turns.has(caller) || denial(this.room.id, caller.role, 'text.edit'))
      return
    return weightOf(inputs, TYPING_WEIGHT) > TYPING_WEIGHT ? undefined : typingSchema.safeParse(inputs).data
  }

  private inTurn(caller: Caller, inputs: unknown[]): Promise<Admitted[]> {
    const { pacer, screen } = this.services
    const checked = pacer.run(this.check(caller, inputs))
    const screened = screen
      ? checked.then((commands) =>
          Promise.all(
            commands.map(async (command) =>
              'status' in command ? command : ((await screen(this.room.state, caller, command)) ?? command),
            ),
          ),
        )
      : checked
    const earlier = this.turns.get(caller)
    const turn = earlier ? Promise.allSettled([earlier, screened]).then(() => screened) : screened
    const forget = (): void => void (this.turns.get(caller) === turn && this.turns.delete(caller))
    this.turns.set(caller, turn)
    turn.then(forget, forget)
    return turn
  }

  private *check({ role }: Caller, inputs: unknown[]): Steps<Admitted[]> {
    const admitted: Admitted[] = []
    for (const input of inputs) {
      const type = typeSchema.safeParse(input).data?.type
      const refusal = type && denial(this.room.id, role, type)
      admitted.push(refusal ?? (yield* parsed(input)))
    }
    return admitted
  }
}
