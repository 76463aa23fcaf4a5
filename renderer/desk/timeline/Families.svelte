<!-- @component What the colours stand for, while there are few enough for that to help. -->
<script lang="ts">
  import type { Rows } from './rows.svelte'

  let { rows }: { rows: Rows } = $props()

  const MOST = 8
  const families = $derived(rows.families)
</script>

<div class="muted">
  {#if families.length > 1 && families.length <= MOST}
    {#each families as family (family)}
      {@const { colour, pattern } = rows.lookOf(family)}
      <span>
        <i
          class="look job {pattern}"
          style:--fill="var(--family-{colour})"
          style:--edge="var(--family-{colour}-edge)"
        ></i>
        {family}
      </span>
    {/each}
  {/if}
</div>

<style>
  /* Those that do not fit wrap out of sight. */
  div {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 var(--space-3);
    height: 1.25rem;
    overflow: hidden;
    font-size: var(--text-xs);
    line-height: 1.25rem;
  }

  span {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    white-space: nowrap;
  }

  i {
    width: 0.75rem;
    height: 0.75rem;
  }

  @media (width < 72rem) {
    div {
      visibility: hidden;
    }
  }
</style>
