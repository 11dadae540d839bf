-- A bus in revision 1, to load after format-1.sql.
INSERT INTO hey_pubsub.buses (bus, version) VALUES ('revised', 'b310f9eb-99c0-4c96-90bd-529d0f45cfb0');
INSERT INTO hey_pubsub.buses (bus, version) VALUES ('revised:1:deleted:deleted', '2026-12-21T05:13:13.609Z ');
INSERT INTO hey_pubsub.buses (bus, version) VALUES ('revised:1:group:mailer	copy:7', '2026-12-21T05:13:13.636Z 7');
INSERT INTO hey_pubsub.buses (bus, version) VALUES ('revised:1:group:mailer	member:one', '2526-08-21T05:13:13.646Z still here');
INSERT INTO hey_pubsub.buses (bus, version) VALUES ('revised:1:group:mailer	member:two', '2026-12-20T05:13:13.649Z gone');
INSERT INTO hey_pubsub.buses (bus, version) VALUES ('revised:1:lineage', 'first second');
INSERT INTO hey_pubsub.groups (bus, name, definition, removed) VALUES ('revised', 'mailer', '{}', '0');
INSERT INTO hey_pubsub.deliveries (seq, stored_at, due_at, attempts, backfilled, bus, group_name, member, event) OVERRIDING SYSTEM VALUE VALUES ('-4611686018427387897', '2026-12-20 05:13:13.636311+00', '-infinity', '0', 't', 'revised', 'mailer', NULL, '"copied"');
INSERT INTO hey_pubsub.deliveries (seq, stored_at, due_at, attempts, backfilled, bus, group_name, member, event) OVERRIDING SYSTEM VALUE VALUES ('10', '2026-12-20 05:13:13.605936+00', '-infinity', '0', 'f', 'revised', 'deleted', NULL, '"late"');
INSERT INTO hey_pubsub.deliveries (seq, stored_at, due_at, attempts, backfilled, bus, group_name, member, event) OVERRIDING SYSTEM VALUE VALUES ('11', '2026-12-20 05:13:13.629159+00', '1969-12-31 23:59:59.999995+00', '0', 'f', 'revised', 'mailer', NULL, '"waiting"');
INSERT INTO hey_pubsub.deliveries (seq, stored_at, due_at, attempts, backfilled, bus, group_name, member, event) OVERRIDING SYSTEM VALUE VALUES ('12', '2026-12-20 05:13:13.629159+00', '1827-04-16 00:06:12.629504+00', '2', 'f', 'revised', 'mailer', 'one', '"held"');
INSERT INTO hey_pubsub.history (seq, stored_at, bus, event) OVERRIDING SYSTEM VALUE VALUES ('6', '2026-12-20 05:13:13.564996+00', 'revised', '"handled"');
INSERT INTO hey_pubsub.history (seq, stored_at, bus, event) OVERRIDING SYSTEM VALUE VALUES ('7', '2026-12-20 05:13:13.564996+00', 'revised', '"copied"');
INSERT INTO hey_pubsub.history (seq, stored_at, bus, event) OVERRIDING SYSTEM VALUE VALUES ('8', '2026-12-20 05:13:13.564996+00', 'revised', '"not yet copied"');
SELECT pg_catalog.setval('hey_pubsub.deliveries_seq_seq', 12, true);
SELECT pg_catalog.setval('hey_pubsub.history_seq_seq', 8, true);
