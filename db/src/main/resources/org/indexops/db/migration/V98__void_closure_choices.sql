-- A row with no choice takes back the one before it, whose closure has been withdrawn.
alter table closure_choice alter column choice drop not null;
