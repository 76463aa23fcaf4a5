/** Run times that come from no work log: imported rates, and types that are timed like others. */
export const ratesTables = `
-- Later imports lie over earlier ones, so that any of them can be taken out again.
CREATE TABLE rates (
  import_id INTEGER NOT NULL,
  type TEXT NOT NULL,
  step REAL,
  machine TEXT NOT NULL,
  minutes_each REAL NOT NULL,
  setup REAL
) STRICT;

CREATE TABLE like_types (type TEXT NOT NULL, known TEXT NOT NULL) STRICT;
`
