import { setFlagsFromString } from 'node:v8'

/** Starting up would grow V8's young heap, which an idle server then keeps for nothing. */
export function holdYoungHeap(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
}

/** From here on it grows with the load, as usual. */
export function releaseYoungHeap(): void {
  setFlagsFromString('--semi-space-growth-factor=2')
}
