<script lang="ts">
  import { useShell } from '../../shared/shell'
  import ClockToday from '../clock/screen/ClockToday.svelte'
  import LoadToday from './LoadToday.svelte'

  const shell = useShell()
</script>

{#if shell.clock}<ClockToday />{:else}<LoadToday />{/if}
