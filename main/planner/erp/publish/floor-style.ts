/** Sizes follow the screen's width, so that the page reads the same from across a hall on any display. */
export const FLOOR_STYLE = `
:root { color-scheme: dark; font: clamp(15px, 1.25vw, 48px) / 1.25 Inter, 'Segoe UI', system-ui, sans-serif; }
* { box-sizing: border-box; margin: 0; padding: 0; }
[hidden] { display: none !important; }
body { display: flex; flex-direction: column; gap: 0.7rem; min-height: 100vh; padding: 0.8rem 1rem;
  background: #11161c; color: #e7ecf2; font-variant-numeric: tabular-nums; }
header { display: flex; align-items: baseline; gap: 1rem; white-space: nowrap; }
h1 { font-size: 1.3rem; }
h1, h2 a, li span, li b { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
header p, footer, li span, .note { color: #a1aebd; }
#age { margin-left: auto; padding: 0.2rem 0.6rem; border-radius: 0.4rem; }
.stale #age { background: #f79a92; color: #11161c; font-weight: 700; }
.stale section { border-color: #f79a92; }
main { display: grid; flex: 1; gap: 0.7rem; min-height: 0;
  grid-template-columns: repeat(var(--columns, auto-fit), minmax(min(17rem, 100%), 1fr)); }
section { display: flex; flex-direction: column; min-width: 0; min-height: 0; overflow: hidden;
  border: 1px solid #2e3946; border-radius: 0.6rem; background: #1a212a; }
h2 { display: flex; align-items: center; justify-content: space-between; gap: 0.5rem; padding: 0.5rem 0.7rem;
  font-size: 1.35rem; }
h2 a { color: inherit; text-decoration: none; }
ol { flex: 1; min-height: 0; overflow: hidden; list-style: none; }
li { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: baseline; gap: 0 0.6rem;
  padding: 0.4rem 0.7rem; border-top: 1px solid #2e3946; }
li b { font-size: 1.15rem; }
li > :nth-child(even) { justify-self: end; }
li > span:nth-child(2) { color: inherit; }
.running { background: #1a3049; box-shadow: inset 0.25rem 0 #7db6f5; }
.paused { background: #392e15; box-shadow: inset 0.25rem 0 #f0bf62; }
li .late { color: #f79a92; font-weight: 600; }
.down { padding: 0.1rem 0.5rem; border-radius: 0.3rem; background: #f79a92; color: #11161c; font-size: 1rem; }
footer, .note { padding: 0.3rem 0.7rem; }
footer { min-height: 1.85rem; }
.wall { height: 100vh; }
.wall main { grid-auto-rows: minmax(0, 1fr); }
`
