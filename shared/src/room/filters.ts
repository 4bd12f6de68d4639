import type { Field } from '../model/field.ts'
import { isQuestion, numberedLabel } from '../model/form-tree.ts'
import { isSameName, nameKey } from '../model/person.ts'
import { weightOf, type Steps } from '../model/work/steps.ts'
import { answerText } from '../rules/convert.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { approvalProblem, needsApproval } from './approvals.ts'
import { Reading } from './reading.ts'
import { membersOf, pathOf, topSlots, walk, type Sheet } from './slots.ts'
import { answerLength, type RoomState, type Slot } from './state.ts'

/** What a long form can be narrowed to. Each is about a question: a field at the top, with all that it holds. */
export const QUESTION_FILTERS = ['unanswered', 'invalid', 'mine', 'comments', 'unapproved'] as const
export type QuestionFilter = (typeof QUESTION_FILTERS)[number]

/** Text as a search sees it: without case or accents, and with one space between words. */
export function searchable(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .replace(/\p{M}|\p{Cf}/gu, '')
    .toLowerCase()
    .replace(/[ßøłđæœıς’]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(/\s+/g, ' ')
}

/** Letters that Unicode does not take apart. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  æ: 'ae',
  œ: 'oe',
  ı: 'i',
  ς: 'σ',
  '’': "'",
}

const wordings = new WeakMap<Field, string>()
const answers = new WeakMap<Slot, string>()

function wordingOf(field: Field): string {
  let wording = wordings.get(field)
  if (wording === undefined)
    wordings.set(field, (wording = searchable(`${numberedLabel(field)} ${field.help ?? ''}`)))
  return wording
}

/** Whether each word is somewhere in the wording or the numbers of these fields. */
export function matchesWording(fields: readonly Field[], words: readonly string[]): boolean {
  return words.every((word) => fields.some((field) => wordingOf(field).includes(word)))
}

/** Whether each word is somewhere in the wording, the numbers or the answers of a question's shown slots. */
export function matchesSearch(slots: readonly Slot[], words: readonly string[]): boolean {
  const texts = slots.flatMap((slot) => {
    const { field, answer, files } = slot
    if (answer !== undefined && field.kind !== 'list' && !answers.has(slot))
      answers.set(slot, searchable(answerText(field, answer, files)))
    return [wordingOf(field), answers.get(slot) ?? '']
  })
  return words.every((word) => texts.some((text) => text.includes(word)))
}

export function searchWords(query: string): string[] {
  return searchable(query).split(' ').filter(Boolean).slice(0, 20)
}

/** Whether a text has `@name`, where no longer name of `everyone` is meant. */
export function mentions(text: string, name: string, everyone: readonly string[]): boolean {
  const [folded, own] = [nameKey(text), nameKey(name)]
  const isAt = (index: number, key: string): boolean =>
    folded.startsWith(key, index + 1) &&
    !/^[\p{L}\p{N}]/u.test(folded.slice(index + 1 + key.length, index + 3 + key.length))
  for (let index = folded.indexOf(`@${own}`); index >= 0; index = folded.indexOf(`@${own}`, index + 1)) {
    const isAddress = /[\p{L}\p{N}]/u.test(folded.charAt(index - 1))
    if (
      !isAddress &&
      isAt(index, own) &&
      !everyone.some((other) => other.length > name.length && isAt(index, nameKey(other)))
    )
      return true
  }
  return false
}

/** The ids of the questions that these answers are in. A heading stands for all the questions under it. */
export function questionsOf(sheet: Sheet, ids: Iterable<string | undefined>): Set<string> {
  const questions = new Set<string>()
  const add = (slot: Slot): void => {
    const [top = slot] = pathOf(sheet, slot)
    questions.add(top.id)
    membersOf(sheet, top).forEach(add)
  }
  for (const id of new Set(ids)) {
    const slot = id === undefined ? undefined : sheet.slots.get(id)
    if (slot) add(slot)
  }
  return questions
}

/** Those that an open todo gives to a person, and those in whose open threads they are named. */
export function questionsFor(
  sheet: Sheet,
  { todos, comments }: Pick<RoomState, 'todos' | 'comments'>,
  name: string,
  everyone: readonly string[] = [],
): Set<string> {
  return questionsOf(sheet, [
    ...todos
      .filter(({ completed, assignee }) => !completed && isSameName(assignee, name))
      .map(({ field }) => field),
    ...comments
      .filter(({ resolved, text }) => !resolved && mentions(text, name, everyone))
      .map(({ field }) => field),
  ])
}

/** The shown slots of the questions that pass a filter and a search. */
export function* findQuestions(
  state: RoomState,
  patterns: PatternEngine,
  { filter, search = '', name = '' }: { filter?: QuestionFilter; search?: string; name?: string },
): Steps<Slot[][]> {
  const reading = new Reading(state, patterns)
  const listed =
    filter === 'mine'
      ? questionsFor(state, state, name)
      : questionsOf(
          state,
          state.comments.filter(({ resolved }) => !resolved).map(({ field }) => field),
        )
  const tests: Record<QuestionFilter, (top: Slot, slots: Slot[]) => boolean> = {
    unanswered: (top) => !reading.isAnswered(top),
    invalid: (_top, slots) => slots.some((slot) => reading.problem(slot)),
    mine: (top) => listed.has(top.id),
    comments: (top) => listed.has(top.id),
    unapproved: (_top, slots) =>
      slots.some((slot) => needsApproval(reading, slot) && approvalProblem(slot, state.requireApproval)),
  }
  const words = searchWords(search)
  const found: Slot[][] = []
  for (const top of topSlots(state).filter(({ field }) => isQuestion(field))) {
    const slots = [...walk(state, [top], (slot) => reading.isShown(slot))]
    if (
      slots.length &&
      (!filter || tests[filter](top, slots)) &&
      (!words.length || matchesSearch(slots, words))
    )
      found.push(slots)
    yield (
      reading.spent() +
      slots.reduce(
        (sum, { field, answer }) =>
          sum + 3 + (words.length && (weightOf(field.help) + answerLength(answer)) / 10),
        0,
      )
    )
  }
  return found
}
