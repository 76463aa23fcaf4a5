import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request as send } from 'node:http'
import { createInterface } from 'node:readline'
import { pipeline } from 'node:stream'

/** The app's own browser host in a child process, which is started anew after each build. */
export class Backend {
  #cli
  #stop = async () => undefined
  /** Gives the host's address once it listens, or undefined if it stopped before that. */
  #address = Promise.resolve(undefined)

  constructor(cli) {
    this.#cli = cli
  }

  /** The old process must have let go of the workspace before the new one opens it. */
  restart() {
    return (this.#address = this.stop().then(() => this.#start()))
  }

  stop() {
    return this.#address.then(() => this.#stop())
  }

  /** Passes a call of the page on to the host. One that comes during a restart waits for it. */
  async forward(request, response) {
    const address = await this.#address
    if (!address) return void response.writeHead(502).end()
    const headers = { ...request.headers, host: address.host }
    // Only the page's own origin is translated, so the host still refuses every other site.
    if (headers.origin === `http://${request.headers.host}`) headers.origin = address.origin
    const onward = send(address.href + request.url.slice(1), { method: request.method, headers }, (reply) => {
      response.writeHead(reply.statusCode, reply.headers).flushHeaders()
      pipeline(reply, response, () => undefined)
    })
    request.pipe(onward).on('error', () => response.destroy())
  }

  #start() {
    const child = spawn(process.execPath, ['--enable-source-maps', this.#cli, '--browser', '--no-open'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const closed = once(child, 'close')
    this.#stop = () => {
      child.kill()
      return closed
    }
    return new Promise((resolve) => {
      createInterface(child.stdout).on('line', (line) => {
        const [, address] = /^Loadline is at (\S+)/.exec(line) ?? []
        if (address) resolve(new URL(address))
        else if (!line.startsWith('Keep this window open')) console.log(line)
      })
      void closed.then(() => resolve(undefined))
    })
  }
}
