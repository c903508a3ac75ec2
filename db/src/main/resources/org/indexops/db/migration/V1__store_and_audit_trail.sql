create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% is append-only: % is not allowed', tg_table_name, lower(tg_op)
    using errcode = 'integrity_constraint_violation';
end $$;

create procedure make_append_only(variadic tables regclass[]) language plpgsql as $$
declare
  target regclass;
begin
  foreach target in array tables loop
    execute format(
      'create trigger append_only before update or delete or truncate on %s
         for each statement execute function refuse_change()', target);
  end loop;
end $$;

-- The id scopes workflow ids and task queues, so that two stores can share a Temporal namespace.
create table store (
  only_row boolean primary key default true check (only_row),
  store_id uuid not null
);
insert into store (store_id) values (gen_random_uuid());

create table audit_entry (
  seq bigint primary key check (seq > 0),
  written_at timestamptz not null,
  business_date date,
  actor text not null check (actor <> ''),
  action text not null check (action <> ''),
  subject text not null,
  -- Not jsonb, which would reorder the characters that were hashed.
  detail json not null check (json_typeof(detail) = 'object'),
  previous_hash text collate "C" not null unique check (previous_hash ~ '^[0-9a-f]{64}$'),
  hash text collate "C" not null check (hash ~ '^[0-9a-f]{64}$')
);

call make_append_only('store', 'audit_entry');
