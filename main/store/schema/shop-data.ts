/** What the user has said of routes and families, and what imports said of shifts and changeovers. */
export const shopDataTables = `
-- JSON: the type's whole route. It lies over any that a log or rates give.
CREATE TABLE route_edits (type TEXT NOT NULL, steps TEXT NOT NULL) STRICT;

-- A NULL family makes the type a family of its own, whatever a log says.
CREATE TABLE family_edits (type TEXT NOT NULL, family TEXT) STRICT;

-- JSON: the rows of shifts or changeovers that an import brought and those that they replaced, to undo it by.
CREATE TABLE shop_imports (import_id INTEGER PRIMARY KEY, brought TEXT NOT NULL, replaced TEXT NOT NULL) STRICT;

-- JSON: the shifts that the starts and ends of an imported work log suggest.
CREATE TABLE suggested_shifts (import_id INTEGER PRIMARY KEY, shifts TEXT NOT NULL) STRICT;
`
