import type { FieldPatch } from '@cofill/shared/model/command.ts'
import type { Field } from '@cofill/shared/model/field.ts'
import { treeOf } from '@cofill/shared/model/form-tree.ts'
import { KINDS } from '@cofill/shared/model/kinds.ts'
import { decide } from '@cofill/shared/room/decide.ts'
import { placesOf } from '@cofill/shared/room/slots.ts'
import { answerOf, type RoomState } from '@cofill/shared/room/state.ts'
import { answerText } from '@cofill/shared/rules/convert.ts'
import { counted } from '@cofill/shared/rules/validate.ts'

export function quote(text: string): string {
  return `“${text.length > 120 ? `${[...text].slice(0, 100).join('')}…` : text}”`
}

export function usedBy(readers: readonly Field[]): string {
  const names = readers
    .slice(0, 3)
    .map(({ label }) => quote(label))
    .join(', ')
  return readers.length
    ? `A condition of ${names}${readers.length > 3 ? ` and of ${readers.length - 3} more` : ''} uses it.`
    : ''
}

/** What changing a kind would lose, in sentences. */
export function lossesOf(state: RoomState, field: Field, patch: FieldPatch): string[] {
  const change = (from: RoomState, next: FieldPatch): RoomState => {
    const verdict = decide(from, { type: 'field.update', id: field.id, patch: next, generation: 0 })
    return verdict.refusal ? from : verdict.state
  }
  const changed = change(state, patch)
  const kept = changed.slots.get(field.id)?.field ?? field
  const lost = Object.keys(field).filter((name) => !(name in kept))
  const rules = lost.filter((name) => name !== 'options')
  const altered = placesOf(state, field.id).find(
    ({ id, answer }) =>
      answer !== undefined && answerText(field, answer) !== answerText(kept, answerOf(changed, id)),
  )
  const becomes = altered && answerText(kept, answerOf(changed, altered.id))
  return [
    lost.includes('options') &&
      field.options?.length &&
      `Its ${counted(field.options.length, 'option')} will go.`,
    rules.length && `Settings that the new kind lacks will go: ${rules.join(', ')}.`,
    altered &&
      `The answer ${quote(answerText(field, altered.answer))} ${becomes ? `becomes ${quote(becomes)}` : `does not fit the kind “${KINDS[kept.kind].name}”, and will be cleared`}.`,
    usedBy(changed === state ? [] : treeOf(state.form).readersOf(field.id)),
  ]
    .filter((loss) => typeof loss === 'string')
    .filter(Boolean)
}
