/** What has come in from other systems. Which folders and tokens are in use is no part of a workspace. */
export const erpTables = `
-- The version of each file in the watched folder that was dealt with last.
CREATE TABLE folder_files (
  name TEXT PRIMARY KEY,
  -- The SHA-256 of its bytes, and how many there were.
  hash TEXT NOT NULL,
  size INTEGER NOT NULL,
  -- Milliseconds since 1970.
  at INTEGER NOT NULL,
  -- JSON: what came of it.
  receipt TEXT NOT NULL
) STRICT;
CREATE INDEX folder_files_by_hash ON folder_files (hash);

-- JSON: each order as a program last gave it, by the key of its id. NULL once a program has cancelled it.
CREATE TABLE api_orders (key TEXT PRIMARY KEY, given TEXT) STRICT;
`
