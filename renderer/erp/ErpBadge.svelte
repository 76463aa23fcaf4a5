<!-- @component Says on every screen that a file waits, or that a folder or the port is out of reach. -->
<script lang="ts">
  import Badge from '../shared/Badge.svelte'
  import { call } from '../shared/client'
  import { formatCount } from '../shared/format'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'

  const shell = useShell()
  const concerns = query(() => call('erp.concerns'))
  const { waiting, troubles } = $derived(concerns.value ?? { waiting: [], troubles: [] })
</script>

<span aria-live="polite">
  {#if waiting.length + troubles.length > 0}
    <button type="button" title={[...troubles, ...waiting][0]} onclick={() => shell.go('erp')}>
      <Badge tone="warn" icon="warn">
        {waiting.length > 0 ? formatCount(waiting.length, 'file waits', 'files wait') : 'ERP out of step'}
      </Badge>
    </button>
  {/if}
</span>

<style>
  button {
    display: flex;
    align-items: center;
    min-height: var(--control-height);
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
</style>
