import type { Command } from '../model/command.ts'
import { fail } from '../model/errors.ts'
import { convertAnswer } from '../rules/convert.ts'
import { noSuchField } from './decide-answers.ts'
import { valuesOf, type RoomState } from './state.ts'

/** The command that brings back the fields and answers of a past state. Todos stay as they are. */
export function restoreForm(past: RoomState, generation: number): Command {
  return { type: 'form.replace', form: [...past.form], values: valuesOf(past), generation }
}

/** The command that brings back one past answer, in the kind that its field has now. */
export function restoreAnswer(past: RoomState, present: RoomState, fieldId: string): Command {
  const { field } = present.slots.get(fieldId) ?? fail('invalid_input', noSuchField(fieldId))
  const old = past.slots.get(fieldId)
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
