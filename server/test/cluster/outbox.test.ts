import { expect, test } from 'vitest'
import type { Letter } from '../../src/cluster/news.ts'
import { Outbox } from '../../src/cluster/outbox.ts'

function newOutbox() {
  const letters: Letter[] = []
  const timers: (() => void)[] = []
  const carrier = { isBusy: false, send: (letter: Letter) => void letters.push(letter) }
  const outbox = new Outbox('node', carrier, { after: (_ms, task) => (timers.push(task), () => undefined) })
  return { outbox, carrier, letters, tick: () => timers.splice(0).forEach((task) => task()) }
}

test('the hints of many commits in many rooms share one letter, and wait while the last is under way', () => {
  const { outbox, carrier, letters, tick } = newOutbox()
  carrier.isBusy = true
  for (let seq = 1; seq <= 20; seq++) {
    for (let room = 0; room < 100; room++)
      outbox.put(`${room}`, () => ({ type: 'changed', room: `${room}`, seq }))
    tick()
  }
  carrier.isBusy = false
  tick()
  expect(letters).toHaveLength(1)
  expect(letters[0]?.news).toEqual(Array(100).fill(expect.objectContaining({ seq: 20 })))
})

test('news of any total size is split into numbered letters that leave room for the envelope', () => {
  for (let size = 0; size < 200; size++) {
    const { outbox, letters, tick } = newOutbox()
    for (let index = 0; index < 60; index++) {
      outbox.put(`${index}`, () => ({ type: 'left', room: '語'.repeat(size), id: `${index}` }))
    }
    tick()
    expect(letters.flatMap(({ news }) => news)).toHaveLength(60)
    expect(letters.map(({ number }) => number)).toEqual(letters.map((_, index) => index + 1))
    for (const letter of letters) expect(Buffer.byteLength(JSON.stringify(letter))).toBeLessThan(7_700)
  }
})
