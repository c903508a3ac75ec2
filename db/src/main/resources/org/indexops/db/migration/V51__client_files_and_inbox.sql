-- The text is kept, so that any worker can write the file, and writes the same bytes.
create table client_file (
  file_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  business_date date not null,
  name identifier not null,
  content text not null,
  unique (family_id, business_date, name)
);

-- Working state: the files that are not yet in the clients' folder.
create table unwritten_file (
  file_id bigint primary key references client_file
);

-- What became of a file taken from the inbox. It has a report if it was set aside.
create table inbox_receipt (
  arrival identifier not null,
  name identifier not null,
  batch_id bigint references batch,
  report text,
  primary key (arrival, name),
  check (num_nulls(batch_id, report) = 1)
);

call make_append_only('client_file', 'inbox_receipt');
