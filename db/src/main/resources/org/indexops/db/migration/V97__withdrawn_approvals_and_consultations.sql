-- A version whose approval is withdrawn may be approved again.
drop index approved_once;

alter table approval
  drop constraint approval_act_check,
  add constraint approval_act_check check (act in ('amend', 'submit', 'approve', 'reject', 'withdraw'));

-- A version's last row counts. One with no approved_at withdraws the approval, and one with no
-- announce_at is announced at once.
alter table definition_approval
  drop constraint definition_approval_pkey,
  add column approval_number bigint generated always as identity primary key,
  add column announce_at timestamptz,
  alter column approved_at drop not null;

alter table freeze_act
  drop constraint freeze_act_kind_check,
  drop constraint freeze_act_check1,
  add constraint freeze_act_kind_check
    check (kind in ('stay_unfrozen', 'consult', 'respond', 'freeze', 'amend', 'withdraw')),
  add constraint freeze_act_dated check ((until is not null) = (kind in ('consult', 'freeze', 'amend')));

drop index one_outcome;
create unique index one_outcome on freeze_act (family_id, year)
  where kind in ('stay_unfrozen', 'freeze', 'withdraw');

-- A consultation's last row counts. One that proposes nothing withdraws it.
create table market_consultation_change (
  change_number bigint generated always as identity primary key,
  country country_code not null,
  year integer not null,
  proposed identifier,
  changed_by text not null,
  foreign key (country, year) references market_consultation
);

call make_append_only('market_consultation_change');
