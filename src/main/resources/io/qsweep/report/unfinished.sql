-- Each setting's runs that did not finish, with the reason of one of them.
SELECT status, count(*) AS runs, min_by(message, run_id) AS message, min_by(settings, run_id) AS settings
FROM runs
WHERE status != 'ok'
GROUP BY setting_id, status
ORDER BY status = 'diverged', status, settings
