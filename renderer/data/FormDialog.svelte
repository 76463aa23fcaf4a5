<!-- @component A dialog that sends one request. It stays open, and says why, if that is refused. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Button from '../shared/Button.svelte'
  import { wasCancelled } from '../shared/client'
  import Dialog from '../shared/Dialog.svelte'
  import { messageOf } from '../shared/message'
  import Notice from '../shared/Notice.svelte'

  interface Props {
    title: string
    confirm: string
    danger?: boolean
    wide?: boolean
    /** Closing the dialog aborts the signal. */
    send: (signal: AbortSignal) => Promise<unknown>
    onclose: (done: boolean) => void
    children: Snippet
  }

  let { title, confirm, danger = false, wide, send, onclose, children }: Props = $props()

  const stop = new AbortController()
  let busy = $state(false)
  let error = $state<string>()

  async function submit(): Promise<void> {
    if (busy) return
    busy = true
    try {
      await send(stop.signal)
      onclose(true)
    } catch (failure) {
      if (!wasCancelled(failure)) error = messageOf(failure)
    } finally {
      busy = false
    }
  }

  function cancel(): void {
    stop.abort()
    onclose(false)
  }
</script>

<Dialog {title} {wide} onclose={cancel} onsubmit={submit}>
  {@render children()}
  {#if error}<Notice tone="bad">{error}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={cancel}>Cancel</Button>
    <Button type="submit" variant={danger ? 'danger' : 'primary'} disabled={busy}>
      {busy ? 'Working…' : confirm}
    </Button>
  {/snippet}
</Dialog>
