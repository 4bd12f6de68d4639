import { realPlatform, type Platform } from '@cofill/shared/model/platform.ts'

export const nodePlatform: Platform = {
  ...realPlatform,
  after(ms, task) {
    if (ms >= 1) return realPlatform.after(ms, task)
    // A timer waits a millisecond at least, which is most of a keystroke's way in a small room.
    const immediate = setImmediate(task)
    return () => clearImmediate(immediate)
  },
}
