import type { Problem } from '../../model/errors.ts'
import { answerText } from '../../rules/convert.ts'
import { nameOf, SIGNED, type Answers, type ReadOptions, type Written } from '../draft.ts'
import { MarkedDocument } from '../guess/marked-document.ts'
import { isBoxPrompt } from '../guess/words.ts'
import { OfficePackage } from '../package/office-package.ts'
import { isTicking, NO_SUCH_OPTION, placings, type Placing } from '../placing.ts'
import type { Slot } from './body.ts'
import { child } from './elements.ts'
import { guessQuestions } from './guess.ts'
import { Patch } from './patch.ts'
import { readDocument, slotFinder } from './read-document.ts'
import { entriesOf, heldDay, heldText, isTick, settingsOfSlot } from './slot-answers.ts'
import { writeDay, writeEntry, writeText, writeTick } from './write-slot.ts'

/** Characters that XML has no way to hold. */
const UNWRITABLE = /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

export function openDocx(file: OfficePackage, part: string, { name }: ReadOptions): MarkedDocument {
  return new MarkedDocument(nameOf(name), guessQuestions(readDocument(file, part)))
}

function writeMarks(patch: Patch, { field, answer, places, warn }: Placing<Slot>): void {
  const picks = answer === undefined ? [] : [answer].flat()
  const options = field.options?.slice(0, places.length) ?? []
  if (picks.some((pick) => !options.some(({ value }) => value === pick))) warn(NO_SUCH_OPTION)
  places.forEach((slot, index) =>
    writeTick(
      patch,
      slot,
      picks.some((pick) => pick === options[index]?.value),
    ),
  )
}

function writeAnswer(patch: Patch, placing: Placing<Slot>): void {
  const {
    field,
    answer,
    places: [slot],
    warn,
  } = placing
  if (!slot) return
  if (field.source?.places) return writeMarks(patch, placing)
  if (isTick(slot)) return writeTick(patch, slot, isTicking(placing))
  const whole = answerText(field, answer)
  const text = whole.replace(/[\v\f]/g, '\n').replace(UNWRITABLE, '')
  if (text.length < whole.length)
    warn('It has control characters, which a Word file cannot hold. They are left out.')
  const held = heldDay(slot) ?? heldText(slot)
  if (held === text || held === answer || (!text && isBoxPrompt(held))) return
  const date = child(settingsOfSlot(slot), 'date')
  if (date) writeDay(patch, slot, date, text)
  else if (!entriesOf(slot)?.length) writeText(patch, slot, text)
  else if (!writeEntry(patch, slot, text ? [String(answer), text] : [])) warn(NO_SUCH_OPTION)
}

export function writeDocx(file: OfficePackage, part: string, answers: Answers): Written {
  const text = readDocument(file, part)
  const [patch, slotAt] = [new Patch(text.xml, text.root), slotFinder(text)]
  const warnings: Problem[] = []
  for (const placing of [
    ...placings(
      answers,
      ({ place, places }, { kind }) => (kind === 'file' ? [] : (places ?? [place ?? '']).map(slotAt)),
      warnings,
    ),
  ])
    writeAnswer(patch, placing)
  if (!patch.isEmpty) file.replace(part, patch.apply())
  if (!patch.isEmpty && file.relations('').some(({ type }) => type === 'origin'))
    warnings.push({ path: [], message: SIGNED })
  return { bytes: file.toBytes(), warnings }
}
