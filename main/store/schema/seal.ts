/** Room for the file's checksum, which is filled in once the database has become bytes. */
export const sealColumn = 'ALTER TABLE snapshot ADD COLUMN seal BLOB'
