export type { Logger } from './log.ts'
export { serve, type RunningServer, type ServeOptions } from './serve.ts'
export { StartupError } from './startup-error.ts'
