<!-- @component Says that part of a file would count for nothing without the clock, and offers to switch it on. -->
<script lang="ts">
  import ClockSwitchDialog from '../data/ClockSwitchDialog.svelte'
  import Button from '../shared/Button.svelte'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'

  let { what }: { what: string } = $props()

  const shell = useShell()
  let switching = $state(false)
</script>

{#if !shell.clock}
  <Notice tone="warn" title="This shop is not on the clock">
    <p class="small">{what} count only there.</p>
    {#snippet actions()}<Button onclick={() => (switching = true)}>Switch the clock on</Button>{/snippet}
  </Notice>
{/if}
{#if switching}<ClockSwitchDialog on onclose={() => (switching = false)} />{/if}
