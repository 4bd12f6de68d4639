// Runs in the page, before its own scripts. It times each keystroke in the first field, typed here or received.
const control = () => document.querySelector('.field .control')
const costs = new Map()
let elsewhere = 0
let released

const lengthNow = () => control()?.value.length
const nextFrame = () => new Promise(requestAnimationFrame)

function afterThisTask() {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(0)
  return new Promise((resolve) => (port1.onmessage = () => resolve(performance.now())))
}

/** From the event to the end of the next frame's style, layout and paint, less the idle wait for that frame. */
async function time({ type }) {
  const start = performance.now()
  // After a key, Chromium holds ordinary tasks back until the frame. The key's release shows that it was idle.
  const handling = Promise.race([
    afterThisTask(),
    new Promise((resolve) => type === 'keydown' && (released = resolve)),
  ])
  await nextFrame()
  const frameStart = performance.now()
  const [handled, drawn] = await Promise.all([handling, afterThisTask()])
  const length = lengthNow()
  if (!costs.has(length)) costs.set(length, drawn - start - Math.max(0, frameStart - handled))
}

addEventListener('keydown', time, true)
addEventListener('keyup', () => released?.(performance.now()), true)
window.WebSocket = class extends WebSocket {
  constructor(...args) {
    super(...args)
    this.addEventListener('message', time)
  }
}

new MutationObserver((changes) => {
  for (const { target } of changes) {
    const around = (target.closest ? target : target.parentElement)?.closest('.field, .sync')
    if (!around?.matches('.sync') && !around?.contains(control())) elsewhere++
  }
}).observe(document, { subtree: true, childList: true, attributes: true, characterData: true })

/** The cost of the keystroke that gave the text this length, and the changes outside its field since the last call. */
window.costOf = async (length) => {
  const status = document.querySelector('[aria-label="Sync status"]')
  do await nextFrame()
  while (!costs.has(length) || status.textContent.trim() !== 'Saved')
  await nextFrame()
  const cost = { ms: costs.get(length), elsewhere }
  elsewhere = 0
  return cost
}

/** From navigation to the end of the first frame that has a box to type in. */
window.usableAt = (async () => {
  while (!control()) await nextFrame()
  return afterThisTask()
})()

window.drawingEnded = async () => {
  do {
    elsewhere = 0
    await new Promise((resolve) => setTimeout(resolve, 200))
  } while (elsewhere)
}

/** From the input event to the end of the frame that shows what was found. */
window.costOfSearch = async (query) => {
  await window.drawingEnded()
  const box = document.querySelector('[type=search]')
  const start = performance.now()
  box.value = query
  box.dispatchEvent(new Event('input'))
  await nextFrame()
  return (await afterThisTask()) - start
}
