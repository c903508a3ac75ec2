-- Where a file was kept: its folder, or 'inbox' or 'upload'. With its name, this tells a new version
-- of a file from another file. If it is null, the batch's source stands for it.
alter table batch_file add column place text;
