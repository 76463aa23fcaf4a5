export const modelsSchema = `
  CREATE TABLE models (
    -- The log names models by number, so a deleted model's number is never given again.
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    trained_at TEXT NOT NULL,
    -- JSON: the labels of the days that it learned from, and the settings.
    recipe TEXT NOT NULL,
    -- JSON: what the screens show of it.
    summary TEXT NOT NULL
  ) STRICT;

  -- Apart from the models, so that listing those reads nothing large. A gzipped model file.
  CREATE TABLE model_files (model INTEGER PRIMARY KEY, bytes BLOB NOT NULL) STRICT;

  -- JSON: the backtest and the learning curve.
  CREATE TABLE model_checks (model INTEGER PRIMARY KEY, checks TEXT NOT NULL) STRICT;

  CREATE TABLE active_model (id INTEGER PRIMARY KEY CHECK (id = 1), model INTEGER NOT NULL) STRICT;
`
