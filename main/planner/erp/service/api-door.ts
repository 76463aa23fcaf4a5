import { failureOf } from '../../failure'
import { Repeater } from '../repeater'

/** How a host lets programs in. */
export interface ApiHost {
  /** The port on which it answers the API anyway, as the browser host does beside the page. */
  ownPort?: number
  /** Opens another port on loopback, and gives the function that closes it. */
  listen(port: number): Promise<() => void>
}

const RETRY_MS = 3000
const IDLE_MS = 3_600_000

/** Keeps the wanted port open. One that is in use is tried again, since its holder may be a Loadline that is closing. */
export class ApiDoor {
  trouble: string | null = null
  readonly repeater = new Repeater(() => this.adjust())
  private wanted?: number
  private open?: { port: number; close(): void }

  constructor(
    readonly host: ApiHost,
    private readonly onChange: () => void,
  ) {}

  /** Where programs can reach the API. */
  get port(): number | undefined {
    return this.open?.port ?? this.host.ownPort
  }

  want(port: number | undefined): Promise<void> {
    this.wanted = port === this.host.ownPort ? undefined : port
    return this.repeater.runNow()
  }

  close(): void {
    this.repeater.stop()
    this.open?.close()
  }

  private async adjust(): Promise<number> {
    const port = this.wanted
    let trouble: string | null = null
    if (port !== this.open?.port) {
      this.open?.close()
      this.open = undefined
      try {
        if (port !== undefined) this.open = { port, close: await this.host.listen(port) }
      } catch (error) {
        trouble = failureOf(error).message
      }
      if (this.repeater.isStopped) this.open?.close()
    }
    if (trouble !== this.trouble) {
      this.trouble = trouble
      this.onChange()
    }
    return trouble ? RETRY_MS : IDLE_MS
  }
}
