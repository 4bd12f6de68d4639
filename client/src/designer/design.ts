import { commandSchema, type FieldPatch } from '@cofill/shared/model/command.ts'
import type { Field } from '@cofill/shared/model/field.ts'
import { treeOf } from '@cofill/shared/model/form-tree.ts'
import { isTextKind, KINDS, type FieldKind } from '@cofill/shared/model/kinds.ts'
import { randomHex, randomInt, realPlatform } from '@cofill/shared/model/platform.ts'
import { decide } from '@cofill/shared/room/decide.ts'
import { answerOf } from '@cofill/shared/room/state.ts'
import { answerText } from '@cofill/shared/rules/convert.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import { useRoomStore } from '../stores/room.ts'
import { useConfirmStore } from '../ui/confirm.ts'

export interface Design {
  /** Gives the new field's id. */
  add: (field: Omit<Field, 'id'>, before?: string) => string | undefined
  /** Gives the reason if the change does not fit the field. */
  update: (id: string, patch: FieldPatch) => string | undefined
  changeKind: (field: Field, kind: FieldKind) => Promise<void>
  duplicate: (field: Field) => string | undefined
  remove: (field: Field) => Promise<void>
}

function quote(text: string): string {
  return `“${text.length > 120 ? `${[...text].slice(0, 100).join('')}…` : text}”`
}

/** The owner's changes to the form. */
export function useDesign(): Design {
  const room = useRoomStore()
  const confirm = useConfirmStore()

  /** Readable, for the API and the exports. It stays when the label changes. */
  function idFor(label: string): string {
    const words =
      label
        .toLowerCase()
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .match(/[a-z0-9]+/g) ?? []
    const slug = words.join('_').slice(0, 40)
    return /^[a-z]/.test(slug) && !room.slots.has(slug)
      ? slug
      : `${/^[a-z]/.test(slug) ? slug : 'field'}_${randomHex(realPlatform, 3)}`
  }

  const add: Design['add'] = (field, before) => {
    const id = idFor(field.label)
    const generation = randomInt(realPlatform)
    return room.dispatch({ type: 'field.add', field: { ...field, id }, before: before ?? null, generation })
      ? id
      : undefined
  }

  const update: Design['update'] = (id, patch) => {
    const { data: command, error } = commandSchema.safeParse({
      type: 'field.update',
      id,
      patch,
      generation: randomInt(realPlatform),
    })
    if (!command) return error.issues[0]?.message
    const refusal = room.engine && decide(room.engine.view, command, patterns).refusal
    if (!refusal) room.dispatch(command)
    return refusal && (refusal.errors[0]?.message ?? refusal.message)
  }

  return {
    add,
    update,
    duplicate(field) {
      const tree = treeOf(room.form)
      const siblings = tree.children(field.parent)
      // A copy has no place in the original: two answers cannot share one.
      function copy({ id, source, ...rest }: Field, before?: string): string | undefined {
        const parent = add(rest, before)
        if (parent) for (const child of tree.children(id)) copy({ ...child, parent })
        return parent
      }
      const { key, ...rest } = field
      return copy({ ...rest, label: `${field.label} (copy)` }, siblings[siblings.indexOf(field) + 1]?.id)
    },

    async changeKind(field, kind) {
      const answer = room.slots.get(field.id)?.answer
      const isChoice = kind === 'choice' || kind === 'multichoice'
      // A short answer becomes the first option, and so is kept.
      const seed =
        isChoice &&
        !field.options &&
        isTextKind(field.kind) &&
        typeof answer === 'string' &&
        answer.length <= 100
      const patch = { kind, ...(seed && { options: [{ value: answer.trim() || answer }] }) }
      const verdict =
        room.engine && decide(room.engine.view, { type: 'field.update', id: field.id, patch, generation: 0 })
      const isLost =
        answer !== undefined && verdict && !verdict.refusal && answerOf(verdict.state, field.id) === undefined
      const text = `The answer ${quote(answerText(field, answer))} does not fit the kind “${KINDS[kind].name}”, and will be cleared. The history keeps it.`
      if (
        !isLost ||
        (await confirm.ask({ title: 'Clear the answer?', text, action: 'Change kind', isDangerous: true }))
      )
        update(field.id, patch)
    },

    async remove(field) {
      const answered = [field, ...treeOf(room.form).descendants(field.id)].find(
        ({ id }) => room.slots.get(id)?.answer !== undefined,
      )
      const answer = answered && room.slots.get(answered.id)?.answer
      const text = `Its answer ${quote(answerText(answered ?? field, answer))} goes with it. The history keeps both.`
      const question = {
        title: `Remove ${quote(field.label)}?`,
        text,
        action: 'Remove field',
        isDangerous: true,
      }
      if (answer === undefined || (await confirm.ask(question)))
        room.dispatch({ type: 'field.remove', id: field.id })
    },
  }
}
