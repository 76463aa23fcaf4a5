import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'

/** A loopback port that the test holds, until it closes it to let the app have it. */
export async function heldPort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { port: (server.address() as AddressInfo).port, release: () => once(server.close(), 'close') }
}

export async function freePort() {
  const { port, release } = await heldPort()
  await release()
  return port
}
