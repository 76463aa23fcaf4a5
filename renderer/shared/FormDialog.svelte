<!-- @component A dialog that sends one request. It stays open, and says why, if that is refused. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Button from './Button.svelte'
  import { wasCancelled } from './client'
  import Dialog from './Dialog.svelte'
  import { messageOf } from './message'
  import Notice from './Notice.svelte'

  interface Props {
    title: string
    confirm: string
    dismiss?: string
    danger?: boolean
    disabled?: boolean
    wide?: boolean
    /** Closing the dialog aborts the signal. `request` is the same on every attempt. */
    send: (signal: AbortSignal, request: string) => Promise<unknown>
    onclose: (done: boolean) => void
    children: Snippet
  }

  let {
    title,
    confirm,
    dismiss = 'Cancel',
    danger,
    disabled,
    wide,
    send,
    onclose,
    children,
  }: Props = $props()

  const stop = new AbortController()
  const request = crypto.randomUUID()
  let busy = $state(false)
  let error = $state<string>()

  async function submit(): Promise<void> {
    if (busy || disabled) return
    busy = true
    try {
      await send(stop.signal, request)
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
    <Button onclick={cancel}>{dismiss}</Button>
    <Button type="submit" variant={danger ? 'danger' : 'primary'} {disabled}>
      {busy ? 'Working…' : confirm}
    </Button>
  {/snippet}
</Dialog>
