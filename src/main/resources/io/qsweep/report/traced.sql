-- The settings that have a trace.
SELECT DISTINCT setting_id FROM runs WHERE trace_rows > 0
