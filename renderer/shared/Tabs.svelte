<!-- @component Tabs over one panel, whose content is the children. -->
<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    tabs: readonly { id: Id; label: string }[]
    selected: Id
    children: Snippet
  }

  let { label, tabs, selected = $bindable(), children }: Props = $props()

  const id = $props.id()

  function step({ key }: KeyboardEvent, index: number): void {
    if (key !== 'ArrowRight' && key !== 'ArrowLeft') return
    selected = tabs[(index + (key === 'ArrowRight' ? 1 : tabs.length - 1)) % tabs.length].id
    document.getElementById(`${id}-${selected}`)?.focus()
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      type="button"
      role="tab"
      id="{id}-{tab.id}"
      aria-controls={id}
      aria-selected={tab.id === selected}
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => (selected = tab.id)}
      onkeydown={(event) => step(event, index)}
    >
      {tab.label}
    </button>
  {/each}
</div>
<div {id} class="stack" role="tabpanel" aria-labelledby="{id}-{selected}">{@render children()}</div>

<style>
  [role='tablist'] {
    display: flex;
    flex: none;
    gap: var(--space-5);
    border-bottom: 1px solid var(--line);
  }
  button {
    margin-bottom: -1px;
    padding: var(--space-2) 0;
    border: 0;
    border-bottom: 2px solid transparent;
    background: none;
    color: var(--muted);
    font-weight: 500;
    cursor: pointer;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    border-color: var(--accent);
  }
  [role='tabpanel'] {
    flex: 1;
    min-height: 0;
  }
</style>
