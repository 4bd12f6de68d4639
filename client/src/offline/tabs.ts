/** Long enough for a live tab to answer. Taking a slow one for closed costs nothing but a reconnect. */
const ROLL_CALL_MS = 150

const channel = new BroadcastChannel('cofill-tabs')
const ownIds = new Set<string>()

// Web Locks would say the same, but a plain-HTTP page has none.
channel.addEventListener('message', ({ data }: MessageEvent<unknown>) => {
  if (data === 'who is there') channel.postMessage([...ownIds])
})

/** Tells other tabs that a stored outbox is in use, until the returned function is called. */
export function holdOutbox(id: string): () => void {
  ownIds.add(id)
  return () => void ownIds.delete(id)
}

/** The outboxes that are in use, in this tab or in another that is awake. */
export function heldOutboxes(): Promise<Set<string>> {
  const held = new Set(ownIds)
  const listen = ({ data }: MessageEvent<unknown>): void => {
    if (Array.isArray(data)) for (const id of data) held.add(String(id))
  }
  channel.addEventListener('message', listen)
  channel.postMessage('who is there')
  return new Promise((resolve) => {
    setTimeout(() => {
      channel.removeEventListener('message', listen)
      resolve(held)
    }, ROLL_CALL_MS)
  })
}
