<script lang="ts">
  import { useShell } from '../shared/shell'
  import DeskScreen from '../desk/screen/DeskScreen.svelte'
  import AllocationScreen from '../allocation/screen/AllocationScreen.svelte'

  const shell = useShell()
</script>

{#if shell.clock}<DeskScreen />{:else}<AllocationScreen />{/if}
