export const workspaceTables = `
  -- The last journal record that this file includes.
  CREATE TABLE snapshot (id INTEGER PRIMARY KEY CHECK (id = 1), head TEXT NOT NULL) STRICT;

  CREATE TABLE workspace (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    kind TEXT NOT NULL CHECK (kind IN ('shop', 'network', 'share')),
    -- 1 if it began as a generated sample.
    sample INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  INSERT INTO workspace (id, kind) VALUES (1, 'shop');

  -- The latest requests that must not take effect twice, each with its answer as JSON.
  CREATE TABLE answered_requests (id INTEGER PRIMARY KEY, request TEXT NOT NULL UNIQUE, answer TEXT) STRICT;
`
