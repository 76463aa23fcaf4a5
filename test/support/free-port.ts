import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'

/** Below the ports that a system hands out by itself, so that no other socket gets one between its release and its use. */
const PORTS = { from: 20_000, to: 32_000 }

/** A loopback port that the test holds, until it closes it to let the app have it. */
export async function heldPort() {
  for (;;) {
    const port = randomInt(PORTS.from, PORTS.to)
    const server = createServer().listen(port, '127.0.0.1')
    try {
      await once(server, 'listening')
      return { port, release: () => once(server.close(), 'close') }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    }
  }
}

export async function freePort() {
  const { port, release } = await heldPort()
  await release()
  return port
}
