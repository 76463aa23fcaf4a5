import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

export const BUILT_CLI = fileURLToPath(new URL('../../out/main/cli.js', import.meta.url))

/** The built app as a process of its own, serving a browser. Rejects with its message if it stops first. */
export async function launchApp(
  home: string,
  workspace?: string,
  { cli = BUILT_CLI, env = {}, flags: more = [] as string[], nodeFlags = [] as string[] } = {},
) {
  const flags = ['--browser', '--no-open', ...(workspace ? ['--workspace', workspace] : [])]
  const child = spawn(process.execPath, [...nodeFlags, cli, ...flags, ...more], {
    env: { ...process.env, ...env, LOADLINE_HOME: home },
  })
  const closed = once(child, 'close')
  let [output, errors] = ['', '']
  child.stderr.on('data', (text) => (errors += text))
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const printed = /(http:\S+)\n/.exec((output += text))
      if (printed) resolve(printed[1])
    })
    void closed.then(([status]) => reject(new Error(`Exit status ${status}: ${errors}`)))
  })
  const post = async (address: string, body: string | Uint8Array) => {
    const reply = await (await fetch(url + address, { method: 'POST', body })).json()
    if (!reply.ok) throw Object.assign(new Error(reply.failure.message), { failure: reply.failure })
    return reply.value
  }
  return {
    url,
    pid: child.pid!,
    errors: () => errors,
    call: (name: string, input?: unknown) =>
      post('api/call', JSON.stringify({ id: crypto.randomUUID(), name, input })),
    upload: (name: string, content: string | Uint8Array): Promise<string> =>
      post(`api/upload?${new URLSearchParams({ name })}`, content),
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      await closed
    },
  }
}

export type AppProcess = Awaited<ReturnType<typeof launchApp>>
