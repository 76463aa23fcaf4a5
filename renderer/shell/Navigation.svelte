<script lang="ts">
  import Icon from '../shared/Icon.svelte'
  import type { Screen } from '../shared/shell'
  import { SCREENS } from './screens'
  import { keysLabel } from '../shared/keys-label'

  let { current, go }: { current: string; go: (screen: Screen) => void } = $props()
</script>

<nav aria-label="Screens">
  {#each SCREENS as { id, label }, index (id)}
    <button
      type="button"
      aria-current={id === current ? 'page' : undefined}
      title="{label} ({keysLabel(`Alt+${index + 1}`)})"
      onclick={() => go(id)}
    >
      <Icon name={id} />{label}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    gap: 2px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    height: var(--control-height);
    padding: 0 0.65rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--muted);
    font-weight: 500;
    cursor: pointer;
  }
  button:hover {
    background: var(--sunken);
    color: var(--text);
  }
  button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
