<!-- @component The recommendation and its runners-up. Nothing is committed until it is accepted. -->
<script lang="ts">
  import { tick } from 'svelte'
  import Button from '../../shared/Button.svelte'
  import Notice from '../../shared/Notice.svelte'
  import { useShell } from '../../shared/shell'
  import Candidates from '../Candidates.svelte'
  import { jobName } from '../../shared/job-name'
  import { dropSecondClick } from '../../today/keys'
  import type { ProposedOption, AllocationProposal } from '../../today/types'

  interface Props {
    proposal: AllocationProposal
    /** Without an option, the recommendation stands. */
    onaccept: (option: number | undefined, reason: string) => void
    onback: () => void
    onpreview: (preview?: ProposedOption) => void
    /** The card went while it had the focus. */
    onlost: () => void
  }

  let { proposal, onaccept, onback, onpreview, onlost }: Props = $props()

  const shell = useShell()
  const id = $derived(proposal.job.id)
  // A pick and its reason outlast a fresh proposal for the same job, but not the job.
  let picked = $derived<number | undefined>(void id)
  let reason = $derived(id && '')
  const best = $derived(proposal.split ? undefined : proposal.candidates[0])
  const other = $derived(
    proposal.candidates.find((candidate) => candidate !== best && candidate.option === picked),
  )
  const chosen = $derived(other ?? best)
  const confirm = $derived.by(() => {
    if (other) return 'Override'
    if (!best) return 'Split it'
    return { shop: `Assign to ${best.label}`, network: 'Route it', share: `Give it to ${best.label}` }[
      shell.words.kind
    ]
  })
  let form: HTMLFormElement
  let reasonField = $state<HTMLInputElement>()

  $effect(() => {
    onpreview(chosen)
    return () => onpreview(undefined)
  })
  $effect(() => () => queueMicrotask(() => document.activeElement === document.body && onlost()))

  export function focus(): void {
    form.querySelector<HTMLInputElement>(':checked')?.focus()
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    onaccept(other?.option, other ? reason : '')
    form.querySelector('input')?.focus()
  }

  async function pick(option: number | undefined): Promise<void> {
    picked = option
    await tick()
    if (reasonField) reasonField.focus()
    else focus()
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, target, repeat, altKey, ctrlKey, metaKey } = event
    const rows = [...(proposal.split ? [undefined] : []), ...proposal.candidates.map(({ option }) => option)]
    const digit = /^[1-9]$/.test(key) && target !== reasonField && !(altKey || ctrlKey || metaKey)
    if (digit && Number(key) <= rows.length) void pick(rows[Number(key) - 1])
    else if (key === 'Escape' && other) void pick(undefined)
    else if (key === 'Escape') onback()
    // A key that is held down must not run through the queue.
    else if (key !== 'Enter' || !repeat) return
    event.preventDefault()
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys work on all of its controls) -->
<form
  class="panel stack"
  aria-label="Recommendation"
  bind:this={form}
  {onsubmit}
  {onkeydown}
  onclickcapture={dropSecondClick}
>
  <header>
    <h2 class="truncate" title={jobName(proposal.job)}>{jobName(proposal.job)}</h2>
    {#if proposal.entry.kind === 'queued'}<span class="small muted">Next in the queue</span>{/if}
  </header>
  {#each proposal.warnings as warning (warning)}<Notice tone="warn">{warning}</Notice>{/each}
  <Candidates
    candidates={proposal.candidates}
    split={proposal.split}
    option={chosen?.option}
    onpick={(option) => (picked = option)}
  />
  <p class="small why" aria-live="polite">
    <strong>Why {shell.words.kind === 'network' ? 'the first path' : (best?.label ?? 'split')}:</strong>
    {proposal.why}
  </p>
  <footer>
    {#if other}
      <input
        aria-label="Reason (optional)"
        placeholder="Reason (optional)"
        maxlength="1000"
        bind:this={reasonField}
        bind:value={reason}
      />
    {/if}
    <Button type="submit" variant="primary" key="Enter">
      <span class="truncate">{confirm}</span>
    </Button>
  </footer>
</form>

<style>
  form {
    gap: var(--space-2);
    min-height: 12rem;
  }
  header,
  footer {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-2);
  }
  header span {
    flex: none;
  }
  h2 {
    font-size: var(--text-md);
  }
  .why {
    flex: none;
    min-height: 2.9em;
    overflow-wrap: anywhere;
  }
  footer input,
  footer :global(button:only-child) {
    flex: 1;
    min-width: 0;
  }
</style>
