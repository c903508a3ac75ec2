create index audit_by_time on audit_entry (written_at, seq);
-- audit_by_subject serves a subject's beginning, but its order is not the collation's.
create index audit_in_subject_order on audit_entry (subject, seq);

-- Finds any piece of an entry's text. AuditQuery must search exactly this expression.
-- A server without pg_trgm gives the same answers, by reading the whole trail.
do $$
begin
  if not exists (select from pg_extension where extname = 'pg_trgm') then
    create schema if not exists trigrams;
    create extension pg_trgm schema trigrams;
  end if;
  execute format(
    'create index audit_by_text on audit_entry using gin
       ((actor || chr(10) || action || chr(10) || subject || chr(10) || detail::text) %s.gin_trgm_ops)',
    (select extnamespace::regnamespace from pg_extension where extname = 'pg_trgm'));
exception
  when insufficient_privilege or feature_not_supported or undefined_file then
    null;
end
$$;
