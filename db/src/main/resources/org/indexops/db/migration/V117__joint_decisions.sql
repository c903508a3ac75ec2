-- Each word given on a decision that takes two people. The latest row of a subject waits, unless it is agreed.
create table joint_decision (
  number bigint generated always as identity primary key,
  subject text not null,
  decision_id identifier not null,
  terms text not null,
  summary text not null,
  agreed boolean not null
);

call make_append_only('joint_decision');
