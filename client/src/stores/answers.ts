import type { Answer, ValuesPatch } from '@cofill/shared/model/field.ts'
import { isSame } from '@cofill/shared/room/decision.ts'
import { answerOf, type RoomState } from '@cofill/shared/room/state.ts'
import { Summaries, type Summary } from '@cofill/shared/room/summaries.ts'
import { Tracker, type Standing } from '@cofill/shared/room/tracker.ts'
import { patternsOf } from '@cofill/shared/rules/check-field.ts'
import type { PatternEngine } from '@cofill/shared/rules/pattern-engine.ts'
import { answerCommands } from '@cofill/shared/sync/edits.ts'
import { defineStore } from 'pinia'
import { markRaw, shallowReactive, shallowRef, toRaw, watch } from 'vue'
import { useRoomStore } from './room.ts'

/** Answering, and how each answer stands under the form's conditions and rules. */
export const useAnswersStore = defineStore('answers', () => {
  const room = useRoomStore()
  const patterns = shallowRef<PatternEngine>()
  const tracker = new Tracker()
  const standings = shallowReactive(new Map<string, Standing>())
  const summaries = new Summaries()
  /** By the id of each question. */
  const questions = shallowReactive(new Map<string, Summary>())
  /** Changes whenever a question's summary does. Counting over all of them depends on this alone. */
  const version = shallowRef(0)

  /** The same for the standing of any answer. */
  const moves = shallowRef(0)

  function mirror(state: RoomState, changed?: readonly string[]): void {
    const moved = changed
      ? tracker.update(state, changed, patterns.value)
      : tracker.reset(state, patterns.value)
    for (const id of moved) {
      const standing = tracker.standings.get(id)
      if (!standing) standings.delete(id)
      else if (changed ?? !isSame(standing, toRaw(standings).get(id))) standings.set(id, standing)
    }
    const touched = summaries.update(state, tracker.standings, changed ? [...moved, ...changed] : moved)
    for (const [id, summary] of touched)
      if (summary) questions.set(id, summary)
      else questions.delete(id)
    if (moved.length) moves.value++
    if (touched.size) version.value++
  }

  room.withEngine((engine) => {
    if (patterns.value) engine.usePatterns(patterns.value)
    mirror(engine.view)
    return [
      engine.on('change', ({ view, previous }) => {
        const isWhole = view.form !== previous.form || view.requireApproval !== previous.requireApproval
        mirror(view, isWhole ? undefined : view.slots.changedKeys(previous.slots))
      }),
    ]
  })

  /** The pattern engine is large, and most forms have no pattern. Until it is here, the server alone checks them. */
  async function loadPatterns(): Promise<void> {
    const loaded = await import('@cofill/shared/rules/patterns.ts').catch(() => undefined)
    if (!loaded || patterns.value) return
    patterns.value = loaded.patterns
    room.engine?.usePatterns(loaded.patterns)
    mirror(room.state())
  }

  watch(
    () => room.form.some((field) => patternsOf(field).length),
    (needed) => needed && void loadPatterns(),
    { immediate: true },
  )

  /** The same, not reactive, for counting over many. */
  const plainQuestions: ReadonlyMap<string, Summary> = markRaw(summaries.byQuestion)

  /** How many of the shown questions among some ids are answered. */
  function progressOf(ids: Iterable<string>): { answered: number; all: number } {
    void version.value
    const shown = [...ids].flatMap((id) => plainQuestions.get(id) ?? []).filter(({ isShown }) => isShown)
    return { answered: shown.filter(({ isAnswered }) => isAnswered).length, all: shown.length }
  }

  /** For the kinds that are not text. */
  function set(id: string, answer: Answer | null): void {
    const slot = room.slots.get(id)
    if (answer !== (slot?.answer ?? null) || slot?.unread)
      room.dispatch({ type: 'answers.set', values: { [id]: answer } })
  }

  /** Sets answers of any kinds, so that they merge with others' typing. Gives the function that takes it back, or nothing if it was refused. */
  function setMany(values: ValuesPatch): (() => void) | undefined {
    const { engine } = room
    const write = (patch: ValuesPatch): boolean => {
      const commands = answerCommands(room.state(), patch)
      return Array.isArray(commands)
        ? commands.every(room.dispatch)
        : room.dispatch({ type: 'answers.set', values: patch })
    }
    const before = room.state()
    if (!write(values)) return undefined
    const after = room.state()
    // What someone has changed since is theirs now.
    const isUntouched = (id: string): boolean =>
      isSame(answerOf(room.state(), id), answerOf(after, id)) && room.slots.has(id)
    return () => {
      if (room.engine === engine)
        write(
          Object.fromEntries(
            Object.keys(values)
              .filter(isUntouched)
              .map((id) => [id, answerOf(before, id) ?? null]),
          ),
        )
    }
  }

  return {
    standings,
    questions,
    version,
    moves,
    patterns,
    loadPatterns,
    plainQuestions,
    progressOf,
    set,
    setMany,
  }
})
