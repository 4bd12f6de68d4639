import type { Change } from '../model/change.ts'
import type { Command } from '../model/command.ts'
import type { Failure } from '../model/errors.ts'
import type { ValuesPatch } from '../model/field.ts'
import { isTextKind } from '../model/kinds.ts'
import { decide } from '../room/decide.ts'
import { answerOf, type RoomState } from '../room/state.ts'

export function textEdit(view: RoomState, field: string, change: Change): Command {
  return { type: 'text.edit', field, generation: view.slots.get(field)?.generation ?? 0, change }
}

/**
 * Whole answers as the commands that merge with other people's: the smallest change for a text,
 * and single ticks for a multiple choice. Gives a refusal instead if any of the answers would get one.
 */
export function answerCommands(view: RoomState, values: ValuesPatch): Command[] | Failure {
  const verdict = decide(view, { type: 'answers.set', values })
  if (verdict.refusal) return verdict.refusal
  const edits = verdict.events.flatMap((event) =>
    event.type === 'text.changed' ? textEdit(view, event.field, event.change) : [],
  )
  const picks: Command[] = []
  const whole: ValuesPatch = {}
  for (const [field, answer] of Object.entries(values)) {
    const kind = view.slots.get(field)?.field.kind
    if (kind === 'multichoice') {
      const old = answerOf(view, field)
      const had = Array.isArray(old) ? old : []
      const has = Array.isArray(answer) ? answer : []
      for (const option of new Set([...had, ...has])) {
        const picked = has.includes(option)
        if (picked !== had.includes(option)) picks.push({ type: 'option.pick', field, option, picked })
      }
    } else if (kind && !isTextKind(kind)) {
      whole[field] = answer
    }
  }
  return [
    ...edits,
    ...picks,
    ...(Object.keys(whole).length ? [{ type: 'answers.set', values: whole } as const] : []),
  ]
}
