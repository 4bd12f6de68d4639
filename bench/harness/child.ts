import { fork, type ChildProcess, type Serializable } from 'node:child_process'
import type { Scope } from './scope.ts'

/** A process that the benchmark started. It answers each question with one message, in order. */
export class Child<Question extends Serializable, Answer> {
  readonly process: ChildProcess
  private readonly exited: Promise<void>
  private readonly waiting: { resolve(answer: Answer): void; reject(error: Error): void }[] = []

  constructor(scope: Scope, file: string, args: string[], execArgv: string[]) {
    // A developer's own settings must not point a server at their data.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(COFILL_|PORT$|NODE_OPTIONS$)/.test(name),
    )
    const env = { ...Object.fromEntries(inherited), NODE_ENV: 'production' }
    this.process = fork(file, args, { execArgv, env, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] })
    this.process.on('message', (answer: Answer) => this.waiting.shift()?.resolve(answer))
    this.exited = new Promise((resolve) => {
      this.process.once('exit', () => {
        for (const { reject } of this.waiting.splice(0)) reject(new Error(`${file} has ended.`))
        resolve()
      })
    })
    scope.defer(() => this.stop('SIGKILL'))
  }

  ask(question: Question): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject })
      this.process.send(question, (error) => error && reject(error))
    })
  }

  stop(signal: 'SIGTERM' | 'SIGKILL'): Promise<void> {
    this.process.kill(signal)
    return this.exited
  }
}
