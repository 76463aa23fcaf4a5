/** What a shop on the clock keeps beside its events. */
export const clockTables = `
-- 1 if the desk runs on the clock, -1 if someone has switched it off, and 0 if nobody has chosen.
ALTER TABLE workspace ADD COLUMN clock INTEGER NOT NULL DEFAULT 0;
-- The wall time at which a controlled clock stands. NULL while the shop follows the computer's clock.
ALTER TABLE workspace ADD COLUMN stands_at INTEGER;

-- Rows are only added, because work that ran before an edit is timed by the shifts that held then.
CREATE TABLE shop_settings (
  id INTEGER PRIMARY KEY,
  -- The instant, in seconds since 1970, from which the row holds.
  since INTEGER NOT NULL,
  -- JSON: the objective, moves, frozen minutes, zone, shifts and changeovers.
  settings TEXT NOT NULL
) STRICT;

-- What it is set up for.
ALTER TABLE machines ADD COLUMN family TEXT;

-- For a day on the clock: the step that opened it. NULL for a day without a clock.
ALTER TABLE desk_days ADD COLUMN opening INTEGER;
-- The label under which a closed day on the clock joined the history, so that undoing can take it out again.
ALTER TABLE desk_days ADD COLUMN past_day TEXT;

-- The way the event came in: screen, file, folder or api. NULL if it was recorded before ways were.
ALTER TABLE events ADD COLUMN via TEXT
`
