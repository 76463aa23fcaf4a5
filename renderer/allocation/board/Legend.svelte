<script lang="ts">
  import { capitalised } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import './looks.css'

  let { axis, bound, backlog }: { axis: string; bound: string; backlog: boolean } = $props()

  const { words } = useShell()
  const looks = $derived([
    ...(backlog ? [['backlog', 'Backlog']] : []),
    ...(words.kind === 'shop'
      ? [
          ['done', 'Done'],
          ['next', 'Next'],
          ['waiting', 'Waiting'],
        ]
      : [['waiting', capitalised(words.jobs)]]),
    ['coming', 'Proposed'],
    ['bound', bound],
  ])
</script>

<p class="muted">
  <span class="axis">{axis}</span>
  {#each looks as [look, name] (look)}<span><i data-look={look}></i>{name}</span>{/each}
</p>

<style>
  p,
  span {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  p {
    gap: var(--space-3);
    padding: var(--space-1) var(--space-1) 0;
    font-size: var(--text-xs);
  }
  .axis {
    flex: 1;
  }
  i {
    width: 0.9rem;
    height: 0.75rem;
    border-radius: 2px;
  }
  i[data-look='bound'] {
    width: 0;
    border-radius: 0;
  }
</style>
