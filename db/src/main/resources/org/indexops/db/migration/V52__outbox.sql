-- A row is added in the transaction that issues its notice or raises its alert.
create table outbox (
  message_id uuid primary key,
  audience text not null check (audience in ('clients', 'alerts', 'private', 'provider')),
  portfolio identifier check ((portfolio is not null) = (audience = 'provider')),
  family_id identifier references index_identity,
  name identifier not null,
  subject text not null,
  plain_text text not null,
  html text,
  not_before timestamptz not null
);

-- Working state: the messages that have not been given their destinations.
create table unrouted_message (
  message_id uuid primary key references outbox
);

-- Working state: one message on its way to one destination. It is over when it has no next attempt.
create table delivery (
  delivery_id bigint generated always as identity primary key,
  message_id uuid not null references outbox,
  channel text not null check (channel in ('folder', 'mail', 'webhook')),
  address identifier not null,
  state text not null check (state in ('pending', 'delivered', 'abandoned')),
  attempts integer not null default 0,
  next_attempt_at timestamptz check ((next_attempt_at is not null) = (state = 'pending')),
  unique (message_id, channel, address)
);
create index pending_delivery on delivery (channel, next_attempt_at) where next_attempt_at is not null;

-- Stored before anything is sent, so that an attempt which a crash cut short is on record too.
create table delivery_attempt (
  delivery_id bigint not null references delivery,
  number integer not null,
  started_at timestamptz not null,
  primary key (delivery_id, number)
);

create table delivery_outcome (
  delivery_id bigint not null,
  number integer not null,
  finished_at timestamptz not null,
  failure text,
  primary key (delivery_id, number),
  foreign key (delivery_id, number) references delivery_attempt
);

call make_append_only('outbox', 'delivery_attempt', 'delivery_outcome');
