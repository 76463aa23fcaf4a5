/** The dispatch desk's days, their jobs, and everything that happened to them. */
export const eventsTables = `
-- The last row is the open day. Its date is that of its first assignment.
CREATE TABLE desk_days (id INTEGER PRIMARY KEY, date TEXT NOT NULL) STRICT;

-- JSON: a job as it arrived, with every option.
CREATE TABLE desk_jobs (number INTEGER PRIMARY KEY, job TEXT NOT NULL) STRICT;

CREATE TABLE events (
  id INTEGER PRIMARY KEY,
  day INTEGER NOT NULL,
  -- The id of the first event of the action that this one belongs to.
  step INTEGER NOT NULL,
  at TEXT NOT NULL,
  kind TEXT NOT NULL,
  job INTEGER,
  -- JSON: the event's other fields.
  detail TEXT NOT NULL,
  -- What was in charge at the time.
  policy TEXT NOT NULL,
  model INTEGER,
  guard TEXT NOT NULL,
  -- For finding it: the keys of its machines' names between spaces, and its text in lower case.
  machines TEXT NOT NULL,
  text TEXT NOT NULL
) STRICT;
CREATE INDEX events_by_day ON events (day);

CREATE TRIGGER events_never_change BEFORE UPDATE ON events
  BEGIN SELECT RAISE(ABORT, 'Events are only ever added.'); END;
CREATE TRIGGER events_never_go BEFORE DELETE ON events
  BEGIN SELECT RAISE(ABORT, 'Events are only ever added.'); END;
`
