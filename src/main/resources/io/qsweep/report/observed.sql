-- The settings that have observables.
SELECT DISTINCT setting_id FROM runs WHERE observable_rows > 0
