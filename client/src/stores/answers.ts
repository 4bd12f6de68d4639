import { CofillError } from '@cofill/shared/model/errors.ts'
import type { Answer } from '@cofill/shared/model/field.ts'
import type { PatternEngine } from '@cofill/shared/rules/pattern-engine.ts'
import { validateAnswer } from '@cofill/shared/rules/validate.ts'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { useRoomStore } from './room.ts'

/** Answering, the form's rules, and submitting. */
export const useAnswersStore = defineStore('answers', () => {
  const room = useRoomStore()
  const patterns = shallowRef<PatternEngine>()
  /** What someone has typed here that is no answer yet, such as a number that could be misread. */
  const unreadable = shallowReactive(new Map<string, string>())
  /** The fields that the last attempt to submit was refused for. */
  const blamed = shallowRef(new Set<string>())
  const givenRequired = shallowReactive(new Set<string>())
  const requiredCount = computed(() => room.form.filter(({ required }) => required).length)

  room.withEngine((engine) => {
    const count = (id: string): void => {
      const slot = engine.view.slots.get(id)
      if (slot?.field.required && slot.answer !== undefined) givenRequired.add(id)
      else givenRequired.delete(id)
    }
    givenRequired.clear()
    blamed.value = new Set()
    if (patterns.value) engine.usePatterns(patterns.value)
    for (const { id } of engine.view.form) count(id)
    return [
      engine.on('change', ({ view, previous }) => view.slots.changedKeys(previous.slots).forEach(count)),
    ]
  })

  /** The pattern engine is large, and most forms have no pattern. Until it is here, the server alone checks them. */
  async function loadPatterns(): Promise<void> {
    const loaded = await import('@cofill/shared/rules/patterns.ts').catch(() => undefined)
    patterns.value = loaded?.patterns
    if (loaded) room.engine?.usePatterns(loaded.patterns)
  }
  watch(
    () => room.form.some(({ pattern }) => pattern),
    (needed) => needed && void loadPatterns(),
    { immediate: true },
  )

  function messageFor(fieldId: string): string | undefined {
    const slot = room.slots.get(fieldId)
    return slot && (unreadable.get(fieldId) ?? validateAnswer(slot.field, slot.answer, patterns.value))
  }

  /** For the kinds that are not text. */
  function set(fieldId: string, answer: Answer | null): void {
    if (answer !== (room.slots.get(fieldId)?.answer ?? null))
      room.dispatch({ type: 'answers.set', values: { [fieldId]: answer } })
  }

  /** Says whether the form was submitted. If answers stood in the way, `blamed` has their fields. */
  async function submit(): Promise<boolean> {
    blamed.value = new Set(room.form.flatMap(({ id }) => (messageFor(id) ? id : [])))
    if (blamed.value.size) return false
    let refusal: CofillError | undefined
    const stop = room.engine?.on('refused', (refused) => (refusal = new CofillError(refused)))
    try {
      await room.saved()
      // The person must see what is missing before the form is frozen without it.
      if (refusal) throw refusal
      await room.call('POST', '/submit')
      return true
    } catch (error) {
      if (!(error instanceof CofillError) || error.name !== 'invalid_answers') throw error
      blamed.value = new Set(error.errors.map(({ path }) => String(path[0])))
      return false
    } finally {
      stop?.()
    }
  }

  return { unreadable, blamed, givenRequired, requiredCount, loadPatterns, messageFor, set, submit }
})
