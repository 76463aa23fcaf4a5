<!-- @component Brings pasted rows and files into the queue, asking for the times of unknown types. -->
<script lang="ts">
  import TypeTimesDialog from '../../data/TypeTimesDialog.svelte'
  import Button from '../../shared/Button.svelte'
  import { upload } from '../../shared/client'
  import Field from '../../shared/Field.svelte'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { messageOf } from '../../shared/message'
  import { useShell } from '../../shared/shell'
  import { inDialog, isTaken, onCommands } from '../keys'
  import { withHeader } from './pasted-rows'

  interface Props {
    /** The types or nodes by which pasted rows without a header are recognised. */
    names: string[]
    /** Queues an upload, unless it has types without run times. Gives those. */
    send: (file: { request: string; upload: string }, wasPasted: boolean) => Promise<string[]>
    /** A file is on its way into the queue. */
    loading: boolean
  }
  let { names, send, loading = $bindable() }: Props = $props()

  const PASTED = 'Pasted rows.tsv'

  const shell = useShell()
  const words = $derived(shell.words)
  const columns = $derived(
    {
      shop: 'Columns: an optional job ID, the type and the quantity. Or, under a header row, job and the minutes on each machine.',
      network: 'Columns: an optional request ID, from, to and the amount.',
      share:
        "Start with a header row: item, then each person's name. The cells hold what an item is worth to them.",
    }[words.kind],
  )
  let pasted = $state<string>()
  let waiting = $state.raw<{ file: File; type: string }>()

  let picker: HTMLInputElement

  async function queue(file: File, request: string = crypto.randomUUID()): Promise<void> {
    const [type] = await send({ request, upload: await upload(file) }, file.name === PASTED)
    if (type !== undefined) waiting = { file, type }
  }

  function queuePasted(request: string): Promise<void> {
    const network = words.kind === 'network'
    return queue(new File([withHeader(pasted ?? '', names, network)], PASTED), request)
  }

  async function load(file: File | undefined): Promise<void> {
    picker.value = ''
    if (!file || loading) return
    loading = true
    // The Import screen can ask about columns and skip bad rows, and then queue the file.
    const action = { label: 'Go to Import', run: () => shell.go('import') }
    await queue(file).catch((failure) => shell.toast(messageOf(failure), { tone: 'bad', action }))
    loading = false
  }

  /** Cells of a spreadsheet are meant for the queue even when a field has the focus. */
  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    const cells = /[\t\n]/.test(text.trim()) && !inDialog()
    if (!text.trim() || (isTaken(event) && !cells)) return
    event.preventDefault()
    pasted = text
  }

  function timesGiven(saved: boolean): void {
    const file = waiting?.file
    waiting = undefined
    if (saved) void load(file)
  }
</script>

<svelte:window
  {onpaste}
  ondrop={({ dataTransfer }) => inDialog() || load(dataTransfer?.files[0])}
  onkeydown={onCommands({ o: () => picker.click() })}
/>

<Button small label="Paste rows" onclick={() => (pasted = '')}>Paste</Button>
<Button small label="Load a file" onclick={() => picker.click()}>{loading ? 'Loading…' : 'Load'}</Button>
<input
  type="file"
  hidden
  aria-label="File of arrivals"
  accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
  bind:this={picker}
  onchange={() => load(picker.files?.[0])}
/>

{#if pasted !== undefined}
  <FormDialog
    title="Paste rows"
    confirm="Add to the queue"
    wide
    disabled={!pasted.trim()}
    send={(_, request) => queuePasted(request)}
    onclose={() => (pasted = undefined)}
  >
    <Field label="Rows from a spreadsheet" hint={columns}>
      <textarea
        rows="10"
        spellcheck="false"
        bind:value={pasted}
        onkeydown={({ key, ctrlKey, metaKey, currentTarget }) =>
          key === 'Enter' && (ctrlKey || metaKey) && currentTarget.form?.requestSubmit()}></textarea>
    </Field>
  </FormDialog>
{:else if waiting}
  {#key waiting}<TypeTimesDialog type={waiting.type} onclose={timesGiven} />{/key}
{/if}

<style>
  textarea {
    white-space: pre;
    tab-size: 16;
    resize: vertical;
  }
</style>
