-- Running counts, kept by triggers, so that statistics never scan the rows that they count.
CREATE TABLE tallies (
  name TEXT NOT NULL,
  bucket TEXT NOT NULL,
  count INTEGER NOT NULL,
  PRIMARY KEY (name, bucket)
) WITHOUT ROWID;
