<!-- @component The fallback's status, in view on every screen. -->
<script lang="ts">
  import type { ClockGuardView } from '../../core/desk/views/overview'
  import { call } from '../shared/client'
  import { formatTime } from '../shared/format'
  import Icon from '../shared/Icon.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import GuardDialog from './GuardDialog.svelte'
  import { GUARD_LOOKS, ALLOCATION_GUARD_LOOKS } from './guard-look'
  import AllocationGuardDialog from './AllocationGuardDialog.svelte'
  import { onCommands } from './keys'
  import type { AllocationGuardView } from './types'

  const shell = useShell()
  const guard = query<AllocationGuardView | ClockGuardView>(() =>
    shell.clock ? call('clock.guard') : call('today.guard'),
  )
  let open = $state(false)
</script>

<svelte:window onkeydown={onCommands({ g: () => (open = true) })} />

{#if guard.value}
  {@const { state, reason } = guard.value}
  {@const since = 'since' in guard.value && guard.value.since}
  {@const look = (shell.clock ? GUARD_LOOKS : ALLOCATION_GUARD_LOOKS)[state]}
  <span role="status" aria-label="Fallback status">
    <button
      type="button"
      class="small"
      data-tone={look.tone}
      title={reason}
      aria-haspopup="dialog"
      onclick={() => (open = true)}
    >
      <Icon name={look.icon} />
      {look.name}{since ? ` at ${formatTime(since)}` : ''}
      {#if shell.clock}<span class="phrase">· {look.phrase}</span>{/if}
    </button>
  </span>
  {#if open && shell.clock}<GuardDialog
      guard={guard.value}
      onclose={() => (open = false)}
    />{:else if open}<AllocationGuardDialog
      guard={guard.value as AllocationGuardView}
      onclose={() => (open = false)}
    />{/if}
{/if}

<style>
  button {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    height: 1.75rem;
    padding: 0 var(--space-3) 0 var(--space-2);
    border: 1px solid transparent;
    border-radius: 1rem;
    background: var(--tone-soft);
    color: var(--tone);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--tone);
  }

  @media (width < 80rem) {
    .phrase {
      display: none;
    }
  }
</style>
