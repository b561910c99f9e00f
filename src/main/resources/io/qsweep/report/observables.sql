-- Each observable at up to about 100 times, as percentiles over the seeds that finished, with its exact value.
WITH spread AS (
  SELECT setting_id, name, t, percentile(value, array(0.5, 0.1, 0.9)) AS value, min(exact) AS exact,
    row_number() OVER (PARTITION BY setting_id, name ORDER BY t DESC) - 1 AS frame,
    count(*) OVER (PARTITION BY setting_id, name) AS frames
  FROM observables JOIN (SELECT run_id, setting_id FROM runs WHERE setting_id IN (${settings}) AND status = 'ok') USING (run_id)
  GROUP BY setting_id, name, t
)
SELECT setting_id, name, t, value[0] AS median, value[1] AS p10, value[2] AS p90, exact
FROM spread
WHERE frame % (1 + frames div 100) = 0
ORDER BY name, t
