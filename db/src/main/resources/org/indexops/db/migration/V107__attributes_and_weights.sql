-- One row for each cell of attributes that is not empty, so that files may bring any columns.
create table attribute_value (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  security_id identifier not null,
  name identifier not null,
  day date not null,
  value identifier not null,
  primary key (security_id, name, day, batch_id),
  foreign key (batch_id, file) references batch_file
);
call make_append_only('attribute_value');

-- A weight of 0 takes back an earlier batch's row.
create table supplied_weight (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  index_id identifier not null,
  day date not null,
  security_id identifier not null,
  weight not_negative not null,
  primary key (index_id, day, security_id, batch_id),
  foreign key (batch_id, file) references batch_file
);
call make_append_only('supplied_weight');

alter table security_state alter gics drop not null;
