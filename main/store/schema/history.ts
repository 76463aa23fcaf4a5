/** Machines, past days, run times and the imports that brought them. */
export const historyTables = `
CREATE TABLE machines (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  -- A JSON list. Past days, models and events keep the name that they were made with.
  former_names TEXT NOT NULL DEFAULT '[]',
  capacity REAL NOT NULL CHECK (capacity > 0),
  backlog REAL NOT NULL DEFAULT 0 CHECK (backlog >= 0),
  retired INTEGER NOT NULL DEFAULT 0,
  -- 0 for a machine that only past days name; it goes when the last of them does.
  listed INTEGER NOT NULL DEFAULT 0,
  -- Only a network's links have these.
  from_node TEXT,
  to_node TEXT,
  length REAL
) STRICT;

CREATE TABLE imports (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  at INTEGER NOT NULL,
  file TEXT NOT NULL,
  sheet TEXT,
  layout TEXT NOT NULL,
  added INTEGER NOT NULL,
  changed INTEGER NOT NULL,
  same INTEGER NOT NULL,
  skipped INTEGER NOT NULL,
  -- For a file of machines or links: JSON of each row before and after, to undo it by.
  machine_changes TEXT
) STRICT;

-- What one import said about one day. Imports that say the same share a batch.
CREATE TABLE batches (
  digest TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  jobs INTEGER NOT NULL,
  machines TEXT NOT NULL,
  data BLOB NOT NULL
) STRICT;

CREATE TABLE past_days (
  id INTEGER PRIMARY KEY,
  label TEXT NOT NULL UNIQUE,
  jobs INTEGER NOT NULL,
  excluded INTEGER NOT NULL DEFAULT 0
) STRICT;

-- A day is its parts laid over one another, so that any import can be taken out again.
CREATE TABLE day_parts (
  day TEXT NOT NULL,
  position INTEGER NOT NULL,
  import_id INTEGER,
  digest TEXT NOT NULL,
  replaces INTEGER NOT NULL,
  PRIMARY KEY (day, position)
) STRICT;

CREATE TABLE run_time_edits (
  id INTEGER PRIMARY KEY,
  type TEXT NOT NULL,
  machine TEXT NOT NULL,
  setup REAL,
  rate REAL,
  allowed INTEGER
) STRICT;

CREATE TABLE import_mappings (headers TEXT PRIMARY KEY, choices TEXT NOT NULL) STRICT;

-- Empty until something is set.
CREATE TABLE history_settings (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  day_start REAL NOT NULL DEFAULT 0,
  -- Which machines a work log's days may use: worked, in-service or all. NULL leaves it to a guess.
  available TEXT,
  -- JSON: the run times as last estimated from the stored work logs, without the user's edits.
  estimate TEXT
) STRICT;
`
