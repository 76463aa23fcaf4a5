<!-- @component Where a job could go, best first, as a group of radio buttons. -->
<script lang="ts">
  import { capitalised, formatCount } from '../shared/format'
  import { useShell } from '../shared/shell'
  import type { ProposedOption } from '../today/types'

  interface Props {
    candidates: readonly Omit<ProposedOption, 'machines'>[]
    /** A split that comes before them, and is chosen when no option is. */
    split?: string | null
    option: number | undefined
    onpick: (option: number | undefined) => void
  }

  let { candidates, split, option, onpick }: Props = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const name = $props.id()
  const rows = $derived([
    ...(split ? [{ option: undefined, label: split, figures: [] }] : []),
    ...candidates.map(({ option, label, amount, loadAfter }) => ({
      option,
      label,
      figures: [
        ...(words.kind === 'network' ? [] : [words.formatAmount(amount)]),
        words.formatLoad(loadAfter),
      ],
    })),
  ])
</script>

<div class="group small" role="radiogroup" aria-label={capitalised(words.options)}>
  <div class="heads muted" aria-hidden="true">
    <span class="name">{formatCount(candidates.length, words.option, words.options)}</span>
    {#if words.kind === 'network'}
      <span>Busiest link after</span>
    {:else}
      <span class="number">{capitalised(words.amount)}</span>
      <span class="number">{capitalised(words.load)} after</span>
    {/if}
  </div>
  <div class="rows">
    <!-- By rank, so that the focus stays put from one job to the next. -->
    {#each rows as row, rank (rank)}
      <label>
        <input type="radio" {name} checked={row.option === option} onchange={() => onpick(row.option)} />
        <kbd aria-hidden="true" class:none={rank > 8}>{rank + 1}</kbd>
        <span class="name" class:best={rank === 0}>{row.label}</span>
        {#each row.figures as figure, column (column)}<span class="number">{figure}</span>{/each}
      </label>
    {/each}
  </div>
</div>

<style>
  .group {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .heads,
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-2);
  }
  .heads {
    font-size: var(--text-xs);
  }
  .rows {
    min-height: 1.9rem;
    max-height: 16rem;
    overflow-y: auto;
    /* A shadow at the lower edge, for as long as there are rows beneath it. */
    background:
      linear-gradient(var(--surface), var(--surface)) bottom / 100% 0.75rem no-repeat local,
      linear-gradient(transparent, var(--line)) bottom / 100% 0.75rem no-repeat;
  }
  label {
    position: relative;
    min-height: 1.9rem;
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:hover {
    background: var(--sunken);
  }
  label:has(:checked) {
    background: var(--accent-soft);
  }
  label:has(:checked) kbd {
    background: var(--accent);
    color: var(--on-accent);
  }
  label:has(:focus) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: inherit;
  }
  .none {
    border-color: transparent;
  }
  .name {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .best {
    font-weight: 600;
  }
  .number {
    min-width: 4.4rem;
  }
</style>
