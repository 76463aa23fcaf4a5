<script lang="ts">
  import { useShell } from '../shared/shell'
  import ClockToday from '../desk/screen/ClockToday.svelte'
  import LoadToday from '../allocation/screen/LoadToday.svelte'

  const shell = useShell()
</script>

{#if shell.clock}<ClockToday />{:else}<LoadToday />{/if}
