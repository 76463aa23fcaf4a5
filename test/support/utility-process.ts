import type * as Electron from 'electron'
import { fork, type ChildProcess, type Serializable } from 'node:child_process'
import { EventEmitter } from 'node:events'

/** Gives a Node process the `process.parentPort` of a utility process. */
const PARENT_PORT = `process.parentPort = {
  on: (_, listener) => process.on('message', (data) => listener({ data, ports: [] })),
  postMessage: (message) => process.send(message),
}`

/** A real process with a real heap limit. As in Electron, it cannot be killed before it has spawned. */
export class StandInUtilityProcess
  extends EventEmitter
  implements Pick<Electron.UtilityProcess, 'pid' | 'postMessage' | 'kill'>
{
  pid: number | undefined
  private readonly child: ChildProcess

  constructor(script: string, heapMegabytes: number) {
    super()
    const port = `data:text/javascript,${encodeURIComponent(PARENT_PORT)}`
    this.child = fork(script, {
      execArgv: [`--max-old-space-size=${heapMegabytes}`, '--import', port],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    this.child.on('message', (message) => this.emit('message', message))
    this.child.on('spawn', () => {
      this.pid = this.child.pid
      this.emit('spawn')
    })
    this.child.on('exit', (status) => {
      this.pid = undefined
      this.emit('exit', status ?? 1)
    })
  }

  /** Electron drops a message to a process that has gone. */
  postMessage = (message: Serializable) => void this.child.send(message, () => undefined)
  kill = () => this.pid !== undefined && this.child.kill()
}
