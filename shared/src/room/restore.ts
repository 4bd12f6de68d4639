import type { Command } from '../model/command.ts'
import { fail } from '../model/errors.ts'
import type { ValuesPatch } from '../model/field.ts'
import { convertAnswer } from '../rules/convert.ts'
import { answerSlot, noSuchAnswer } from './decide-answers.ts'
import { childrenOf, rowsOf, walk } from './slots.ts'
import { valuesIn, valuesOf } from './snapshot.ts'
import type { RoomState, Slot } from './state.ts'

/** The command that brings back the fields and answers of a past state. Todos stay as they are. */
export function restoreForm(past: RoomState, generation: number): Command {
  return { type: 'form.replace', form: [...past.form], values: valuesOf(past), generation }
}

/** The rows that a list has lost since, with those of their answers that still fit. The rows that it has stay as they are. */
function rowsBack(past: RoomState, present: RoomState, list: Slot): ValuesPatch {
  const old = past.slots.get(list.id)
  const lost = rowsOf(old).filter((row) => !present.rows.get(row))
  const fits = ({ field, list: around }: Slot): boolean => {
    const now = present.slots.get(field.id)
    return now?.field.kind === field.kind && now.list === around
  }
  const inside = old ? lost.flatMap((row) => childrenOf(past, old, row)) : []
  return { [list.id]: [...new Set([...rowsOf(old), ...rowsOf(list)])], ...valuesIn(walk(past, inside, fits)) }
}

/** The command that brings back one past answer, in the kind that its field has now. */
export function restoreAnswer(past: RoomState, present: RoomState, fieldId: string): Command {
  const slot = answerSlot(present, fieldId) ?? fail('invalid_input', noSuchAnswer(present, fieldId))
  const { field } = slot
  const old = past.slots.get(fieldId)
  if (field.kind === 'list') return { type: 'answers.set', values: rowsBack(past, present, slot) }
  const answer =
    old?.answer === undefined || old.field.kind === field.kind
      ? (old?.answer ?? null)
      : (convertAnswer(old.field, field, old.answer) ??
        fail(
          'conflict',
          `"${field.label}" has changed its kind, and the old answer does not fit the new one.`,
        ))
  return { type: 'answers.set', values: { [fieldId]: answer } }
}
